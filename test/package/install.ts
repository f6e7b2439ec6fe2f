/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT } from '../support/project.js';

const ENTRIES = ['', '/formats', '/presets', '/node', '/vite'].map((entry) => `noisetile${entry}`);
const scratch = mkdtempSync(join(tmpdir(), 'noisetile-install-'));
const { version, devDependencies } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, stdio: 'inherit' });

try {
  run(CHECKOUT, 'npm', 'pack', '--loglevel=warn', '--pack-destination', scratch);
  useSmall(join(scratch, `noisetile-${version}.tgz`));
  use('packed', join(scratch, `noisetile-${version}.tgz`));
  use('git', `git+${pathToFileURL(commitWorkingTree())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** A new project that holds the consumer's files. */
function createProject(name: string) {
  console.log(`\n-- ${name}`);
  const project = join(scratch, name);
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  return {
    install: (...args: string[]) =>
      run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args),
    noisetile: (...args: string[]) => run(project, 'npx', '--no', 'noisetile', ...args),
    node: (...args: string[]) => run(project, 'node', ...args),
  };
}

function useSmall(source: string): void {
  const { install, noisetile, node } = createProject('small');
  install('--omit=optional', source);
  node('no-dom.js', ...ENTRIES);
  node('small-install.js');
  noisetile('bake', 'marble', '-o', 'textures', '--size', '64');
  noisetile('glsl', 'marble', '-o', 'marble.glsl');
}

function use(name: string, source: string): void {
  const { install, noisetile, node } = createProject(name);

  // First with none of the optional peers.
  install(source);
  node('no-dom.js', ...ENTRIES);
  noisetile('bake', 'marble', '-o', 'marble.{map}.webp', '--size', '64', '--backend', 'cpu');
  noisetile('bake', 'clouds.noise.json', '-o', 'clouds.exr', '--size', '64');
  noisetile('seams', 'clouds.exr');

  const tools = ['@sparticuz/chromium', 'glslify', 'vite', 'vite-plugin-glsl'];
  install(...tools.map((tool) => `${tool}@${devDependencies[tool]}`));
  noisetile('verify', 'clouds.noise.json');
  node('main-job.js');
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
