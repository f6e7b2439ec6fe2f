import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './project.js';

/** Type-checks modules, given by file name, with the project's settings. Returns the compiler's complaints. */
export function typeErrors(modules: Record<string, string>): string {
  // Inside the checkout, where its packages are found.
  mkdirSync(join(CHECKOUT, 'out'), { recursive: true });
  const folder = mkdtempSync(join(CHECKOUT, 'out', 'types-'));
  try {
    for (const [name, code] of Object.entries(modules)) writeFileSync(join(folder, name), code);
    const config = {
      extends: '../../tsconfig.json',
      compilerOptions: { jsx: 'preserve' },
      include: ['.', '../../src/**/*.d.ts'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
    return status === 0 ? '' : `tsc failed:\n${stdout}${stderr}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
