import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fail } from '../../error.js';
import { hasBundledChromium } from './bundled-chromium.js';
import { type Family, installPlaces } from './install-places.js';
import { chooseStack, type Stack } from './stacks.js';

export interface BrowserOptions {
  /**
   * The browser's executable, as a path or a command on the PATH; `'bundled'` for @sparticuz/chromium; `'none'`
   * for no browser at all. Defaults to `NOISETILE_BROWSER`, and then to a search.
   */
  readonly browser?: string;
  /** Defaults to `NOISETILE_STACK`, and then to `'auto'`. */
  readonly stack?: Stack;
  /**
   * `false` starts Chromium without its sandbox, for containers and systems on which that cannot start.
   * Default true, unless `NOISETILE_SANDBOX` is `0` or the user is root, for whom Chromium has no sandbox.
   */
  readonly sandbox?: boolean;
}

export interface FoundBrowser {
  readonly family: Family;
  /** A path, or `'bundled'`. */
  readonly executable: string;
}

const BUNDLED: FoundBrowser = { family: 'chrome', executable: 'bundled' };

/** The browsers that could run the stack, best first: the setting alone, else those installed, then the bundled one. */
export function findBrowsers(options: BrowserOptions = {}): FoundBrowser[] {
  const stack = chooseStack(options.stack);
  const suits = ({ family }: FoundBrowser) =>
    stack === 'auto' || stack === 'gpu' || (stack === 'firefox') === (family === 'firefox');

  const setting = options.browser ?? process.env.NOISETILE_BROWSER;
  if (setting === 'none') return [];
  if (!setting) return [...installedBrowsers(), ...(hasBundledChromium() ? [BUNDLED] : [])].filter(suits);

  const name = options.browser === undefined ? 'NOISETILE_BROWSER' : 'browser';
  const found = namedBrowser(setting, name);
  return suits(found)
    ? [found]
    : fail(name, `${setting} cannot run the stack "${stack}"; change one of them`);
}

/** The browser that a setting names. A wrong setting is an error, not a reason to search. */
function namedBrowser(setting: string, name: string): FoundBrowser {
  if (setting === 'bundled') {
    return hasBundledChromium() ? BUNDLED : fail(name, '"bundled" needs @sparticuz/chromium, on Linux x64');
  }
  const executable = locate(setting) ?? fail(name, `${setting} is no program; give the browser's executable`);
  return { family: /firefox/i.test(basename(executable)) ? 'firefox' : 'chrome', executable };
}

/** Each installed browser once, however many links lead to it. */
function installedBrowsers(): FoundBrowser[] {
  const found = new Map<string, FoundBrowser>();
  for (const { family, place } of installPlaces(process.platform, process.env)) {
    const executable = locate(place);
    if (!executable) continue;
    const target = `${family} ${realpathSync(executable)}`;
    if (!found.has(target)) found.set(target, { family, executable });
  }
  return [...found.values()];
}

/** The program at a path, or a bare command's place on the PATH. */
function locate(place: string): string | undefined {
  if (basename(place) !== place) return isProgram(place) ? place : undefined;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => [join(folder, place), join(folder, `${place}.exe`)]).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
