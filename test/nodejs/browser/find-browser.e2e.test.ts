import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findBrowsers, launchBrowser, NoBrowserError } from '../../../src/nodejs/index.js';
import { installPlaces } from '../../../src/nodejs/browser/install-places.js';

const folder = mkdtempSync(join(tmpdir(), 'browsers-'));
const [chrome, firefox] = ['google-chrome-stable', 'firefox'].map((name) => join(folder, name));
for (const file of [chrome, firefox]) writeFileSync(file, '#!/bin/sh\nexit 1\n', { mode: 0o755 });
symlinkSync(chrome, join(folder, 'google-chrome'));
const executables = (options) => findBrowsers(options).map(({ executable }) => executable);

beforeEach(() => {
  vi.stubEnv('PATH', folder).stubEnv('NOISETILE_BROWSER', undefined).stubEnv('NOISETILE_STACK', undefined);
});
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

test('lists each installed browser once, Chromium first and the bundled one last', () => {
  const found = executables().filter((path) => path.startsWith(folder) || path === 'bundled');
  expect(found).toEqual([chrome, firefox, 'bundled']);
  expect(executables({ stack: 'firefox' })).toEqual([firefox]);
  expect(executables({ stack: 'swiftshader' })).not.toContain(firefox);
});

test('the option comes before the variable, and either ends the search', () => {
  vi.stubEnv('NOISETILE_BROWSER', 'firefox');
  expect(findBrowsers()).toEqual([{ family: 'firefox', executable: firefox }]);
  expect(executables({ browser: chrome })).toEqual([chrome]);
  expect(executables({ browser: 'none' })).toEqual([]);
});

test('names a wrong setting', () => {
  expect(() => findBrowsers({ browser: folder })).toThrow(`browser: ${folder} is no program`);
  expect(() => findBrowsers({ browser: chrome, stack: 'firefox' })).toThrow('cannot run the stack "firefox"');
  vi.stubEnv('NOISETILE_STACK', 'metal');
  expect(() => findBrowsers()).toThrow('NOISETILE_STACK: "metal" is unknown');
});

test('knows the usual places on macOS and Windows', () => {
  expect(installPlaces('darwin', { HOME: '/Users/a' }).slice(0, 2)).toEqual([
    { family: 'chrome', place: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' },
    { family: 'chrome', place: '/Users/a/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' },
  ]);
  expect(installPlaces('win32', { 'PROGRAMFILES(X86)': 'C:\\Apps' })).toEqual(
    expect.arrayContaining([
      { family: 'chrome', place: 'C:\\Apps\\Microsoft\\Edge\\Application\\msedge.exe' },
      { family: 'firefox', place: 'C:\\Apps\\Mozilla Firefox\\firefox.exe' },
    ]),
  );
});

test('says when there is no browser, or one that does not start', async () => {
  await expect(launchBrowser({ browser: 'none' })).rejects.toBeInstanceOf(NoBrowserError);
  await expect(launchBrowser({ browser: chrome })).rejects.toThrow(`on the stack "auto":\n  ${chrome}: `);
});

test('shows the last output of a browser that dies, and how to go without its sandbox', async () => {
  const browser = join(folder, 'confined');
  const script = 'echo starting >&2; echo "FATAL: No usable sandbox!" >&2; exit 1';
  writeFileSync(browser, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  await expect(launchBrowser({ browser })).rejects.toThrow(
    /last output was:\n +\| starting\n +\| FATAL: No usable sandbox!\n.*NOISETILE_SANDBOX=0[^\n]*$/,
  );
});

test.each([
  [{}, undefined, false],
  [{}, '0', true],
  [{ sandbox: false }, undefined, true],
  [{ sandbox: true }, '0', false],
])(
  'with %j and NOISETILE_SANDBOX=%s, a user goes without the sandbox: %s',
  async (options, value, without) => {
    const browser = join(folder, 'echo');
    writeFileSync(browser, '#!/bin/sh\ncase "$*" in *--no-sandbox*) echo off;; *) echo on;; esac >&2\n', {
      mode: 0o755,
    });
    vi.stubEnv('NOISETILE_SANDBOX', value);
    vi.spyOn(process, 'getuid').mockReturnValue(1000);
    await expect(launchBrowser({ browser, ...options })).rejects.toThrow(without ? '| off' : '| on');
  },
);

test('passes over browsers that do not start', async () => {
  const { renderer, close } = await launchBrowser({ stack: 'swiftshader' });
  await close();
  expect(renderer).toContain('SwiftShader');
});

test('takes no other renderer for the one asked for, and no page without WebGL2', async () => {
  const launch = (stack, ...args) => launchBrowser({ browser: 'bundled', stack, puppeteer: { args } });
  await expect(launch('gpu', '--use-angle=swiftshader')).rejects.toThrow(/it draws with .*SwiftShader/);
  await expect(launch('swiftshader', '--disable-webgl2')).rejects.toThrow('it has no WebGL2');
});
