/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT } from '../support/project.js';

const scratch = mkdtempSync(join(tmpdir(), 'noisetile-install-'));
const { version, devDependencies } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, stdio: 'inherit' });

try {
  run(CHECKOUT, 'npm', 'pack', '--loglevel=warn', '--pack-destination', scratch);
  use('packed', join(scratch, `noisetile-${version}.tgz`));
  use('git', `git+${pathToFileURL(commitWorkingTree())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function use(name: string, source: string): void {
  console.log(`\n-- ${source}`);
  const project = join(scratch, name);
  const install = (...packages: string[]) =>
    run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  const noisetile = (...args: string[]) => run(project, 'npx', '--no', 'noisetile', ...args);
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');

  // First with none of the optional peers.
  install(source);
  run(
    project,
    'node',
    'no-dom.js',
    ...['', '/formats', '/presets', '/node', '/vite'].map((entry) => `noisetile${entry}`),
  );
  noisetile('bake', 'marble', '-o', 'marble.png', '--size', '64', '--backend', 'cpu');

  const tools = ['@sparticuz/chromium', 'glslify', 'vite', 'vite-plugin-glsl'];
  install(...tools.map((tool) => `${tool}@${devDependencies[tool]}`));
  noisetile('verify', 'clouds.noise.json');
  run(project, 'node', 'main-job.js');
}

/** A repository of the files as they are now, so that uncommitted work is tested too. */
function commitWorkingTree(): string {
  const repository = join(scratch, 'repository');
  const git = (...args: string[]) =>
    run(CHECKOUT, 'git', `--git-dir=${repository}/.git`, `--work-tree=${CHECKOUT}`, ...args);
  run(scratch, 'git', 'init', '--quiet', repository);
  git('add', '--all');
  git('-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '--quiet', '--message=Test');
  return repository;
}
