import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '../..');

/** A user's project in a temporary folder, with this checkout linked in as `noisetile`, beside other `packages`. */
export function createProject(files: Record<string, string | Uint8Array> = {}, packages: string[] = []) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'noisetile-project-')));
  const place = (name: string) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    return join(root, name);
  };
  const write = (name: string, contents: string | Uint8Array) => writeFileSync(place(name), contents);

  symlinkSync(CHECKOUT, place('node_modules/noisetile'), 'junction');
  for (const name of packages) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), place(`node_modules/${name}`), 'junction');
  }
  write('package.json', '{ "type": "module" }');
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  return { root, write, remove: () => rmSync(root, { recursive: true }) };
}
