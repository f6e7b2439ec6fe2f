import { posix, win32 } from 'node:path';

/** How a browser is driven. Chromium, Edge and Brave count as `'chrome'`. */
export type Family = 'chrome' | 'firefox';

const LINUX = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'brave-browser',
  '/opt/google/chrome/chrome',
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  'firefox-esr',
  'firefox',
];

const MACOS = [
  'Google Chrome.app/Contents/MacOS/Google Chrome',
  'Chromium.app/Contents/MacOS/Chromium',
  'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'Brave Browser.app/Contents/MacOS/Brave Browser',
  'Firefox.app/Contents/MacOS/firefox',
];

const WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'BraveSoftware/Brave-Browser/Application/brave.exe',
  'Mozilla Firefox/firefox.exe',
];

/** Where browsers are usually installed, best first: paths, and commands to look for on the PATH. */
export function installPlaces(
  platform: string,
  env: Readonly<Record<string, string | undefined>>,
): { family: Family; place: string }[] {
  let places = LINUX;
  if (platform === 'darwin') {
    places = under(['/Applications', env.HOME && `${env.HOME}/Applications`], MACOS, posix.join);
  } else if (platform === 'win32') {
    places = under([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS, win32.join);
  }
  return places.map((place) => ({ family: /firefox[^/\\]*$/.test(place) ? 'firefox' : 'chrome', place }));
}

/** Every file in every folder that is known. */
function under(folders: (string | undefined)[], files: string[], join: typeof posix.join): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? [join(folder, file)] : [])));
}
