import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, LaunchOptions } from 'puppeteer-core';
import { atExit } from '../at-exit.js';
import { loadPuppeteer } from '../optional-packages.js';
import { removeQuietly } from '../remove-quietly.js';
import { unpackBundledChromium } from './bundled-chromium.js';
import type { FoundBrowser } from './find-browser.js';
import { recordStderr } from './record-stderr.js';
import type { Setup } from './stacks.js';

const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const FIREFOX_PREFS = { 'webgl.force-enabled': true, 'webgl.sanitize-unmasked-renderer': false };

const SANDBOX_ADVICE =
  'Its sandbox cannot start here, which is usual in Docker and on Ubuntu 23.10 and later. To go without it, ' +
  'set NOISETILE_SANDBOX=0 or pass --no-sandbox.';

interface StartOptions {
  readonly sandbox?: boolean;
  readonly puppeteer?: LaunchOptions;
}

/** Starts one headless browser on a fresh profile. Neither outlives `close()` or this process. */
export async function startBrowser(
  found: FoundBrowser,
  setup: Setup,
  { sandbox = process.env.NOISETILE_SANDBOX !== '0', puppeteer: overrides = {} }: StartOptions,
): Promise<{ browser: Browser; close(): Promise<void> }> {
  const [{ launch }, options] = await Promise.all([loadPuppeteer(), launchOptions(found, setup, sandbox)]);
  const profile = mkdtempSync(join(tmpdir(), 'noisetile-'));
  const killer = new AbortController();
  const kill = () => {
    killer.abort();
    withdraw();
    removeQuietly(profile);
  };
  const withdraw = atExit(kill);
  const stderr = recordStderr(profile);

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
    const lines = await stderr.lastLines();
    kill();
    throw lines.length > 0 ? explainFailure(lines, error) : error;
  } finally {
    stderr.stop();
  }
}

/** Puppeteer knows only that the connection closed. The reason is in what the browser printed. */
function explainFailure(lines: readonly string[], cause: unknown): Error {
  const advice = lines.some((line) => /sandbox|namespace/i.test(line)) ? [SANDBOX_ADVICE] : [];
  const quoted = lines.map((line) => `| ${line}`);
  return new Error(['it did not start, and its last output was:', ...quoted, ...advice].join('\n'), {
    cause,
  });
}

/** Keeps the browser's temporary files in its profile, unless its socket's path would grow too long there. */
function temporaryFolder(profile: string): { TMPDIR?: string } {
  return profile.length <= 56 ? { TMPDIR: profile } : {};
}

async function launchOptions(
  { family, executable }: FoundBrowser,
  setup: Setup,
  sandbox: boolean,
): Promise<LaunchOptions> {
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
    args: [...QUIET_FLAGS, ...setup.args, ...(sandbox && process.getuid?.() !== 0 ? [] : ['--no-sandbox'])],
  };
}
