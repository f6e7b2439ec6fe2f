import { execFile } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const PACKAGE = '@sparticuz/chromium';

const FONTS_CONF = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

/** Whether @sparticuz/chromium is installed, on the one platform that it runs on. */
export function hasBundledChromium(): boolean {
  return process.platform === 'linux' && process.arch === 'x64' && packageEntry() !== undefined;
}

/** Unpacks the bundled browser into the user's cache, once, with the libraries and fonts that a bare machine lacks. */
export async function unpackBundledChromium(): Promise<{ executable: string; env: Record<string, string> }> {
  const entry = packageEntry()!;
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'noisetile');
  const folder = join(cache, `chromium-${releaseOf(entry)}`);
  if (!existsSync(folder)) await unpack(entry, folder);
  const libraries = [join(folder, 'al2023', 'lib'), process.env.LD_LIBRARY_PATH];
  return {
    executable: join(folder, 'chromium'),
    env: { LD_LIBRARY_PATH: libraries.filter(Boolean).join(':'), FONTCONFIG_PATH: folder },
  };
}

/** The package as this module sees it, or as the current project does. */
function packageEntry(): string | undefined {
  for (const from of [import.meta.url, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(from).resolve(PACKAGE);
    } catch {
      // Not installed there.
    }
  }
}

/** Tells releases apart by the size of their archive, since the package exports no version. */
function releaseOf(entry: string): number {
  let folder = dirname(entry);
  while (!existsSync(join(folder, 'bin')) && folder !== dirname(folder)) folder = dirname(folder);
  return statSync(join(folder, 'bin', 'chromium.br')).size;
}

/**
 * The package unpacks into the temporary folder, where a second process would find half a file, and adds its
 * libraries only on AWS Lambda. So it runs in a process that is told both, and the result is renamed into place.
 */
async function unpack(entry: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const staging = await mkdtemp(`${folder}-`);
  try {
    const script = 'const found = require(process.argv[1]); (found.default ?? found).executablePath();';
    const env = { TMPDIR: staging, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' };
    await promisify(execFile)(process.execPath, ['-e', script, entry], { env });
    await writeFile(join(staging, 'fonts.conf'), FONTS_CONF);
    await rename(staging, folder);
  } catch (error) {
    await rm(staging, { recursive: true, force: true });
    const anotherProcessWon = existsSync(folder);
    if (!anotherProcessWon) throw error;
  }
}
