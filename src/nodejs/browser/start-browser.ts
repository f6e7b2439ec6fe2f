import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, LaunchOptions } from 'puppeteer-core';
import { atExit } from '../at-exit.js';
import { unpackBundledChromium } from './bundled-chromium.js';
import type { FoundBrowser } from './find-browser.js';
import type { Setup } from './stacks.js';

const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const FIREFOX_PREFS = { 'webgl.force-enabled': true, 'webgl.sanitize-unmasked-renderer': false };

/** Starts one headless browser on a fresh profile. Neither outlives `close()` or this process. */
export async function startBrowser(
  found: FoundBrowser,
  setup: Setup,
  overrides: LaunchOptions = {},
): Promise<{ browser: Browser; close(): Promise<void> }> {
  const [{ launch }, options] = await Promise.all([import('puppeteer-core'), launchOptions(found, setup)]);
  const profile = mkdtempSync(join(tmpdir(), 'noisetile-'));
  const killer = new AbortController();
  const kill = () => {
    killer.abort();
    withdraw();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  };
  const withdraw = atExit(kill);

  try {
    const browser = await launch({
      ...options,
      ...overrides,
      args: [...(options.args ?? []), ...(overrides.args ?? [])],
      env: { ...options.env, ...temporaryFolder(profile), ...overrides.env },
      userDataDir: profile,
      signal: killer.signal,
    });
    // The profile is thrown away, so there is nothing that a slow, orderly shutdown would save.
    const child = browser.process()!;
    const exited = new Promise((resolve) => child.once('exit', resolve));
    const close = async () => {
      killer.abort();
      await exited;
      kill();
    };
    return { browser, close };
  } catch (error) {
    kill();
    throw error;
  }
}

/** Keeps the browser's temporary files in its profile, unless its socket's path would grow too long there. */
function temporaryFolder(profile: string): { TMPDIR?: string } {
  return profile.length <= 56 ? { TMPDIR: profile } : {};
}

async function launchOptions({ family, executable }: FoundBrowser, setup: Setup): Promise<LaunchOptions> {
  const bundled = executable === 'bundled' ? await unpackBundledChromium() : undefined;
  const common: LaunchOptions = {
    executablePath: bundled?.executable ?? executable,
    env: { ...process.env, ...bundled?.env, ...setup.env },
    timeout: 120_000,
    protocolTimeout: 0,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  };
  if (family === 'firefox') return { ...common, browser: 'firefox', extraPrefsFirefox: FIREFOX_PREFS };
  return {
    ...common,
    headless: bundled || /headless[-_]shell/.test(executable) ? 'shell' : true,
    // Chromium quits when its pipe closes, even if this process had no chance to clean up.
    pipe: true,
    args: [...QUIET_FLAGS, ...setup.args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  };
}
