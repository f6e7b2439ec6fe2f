import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bakeCpu, fbm, perlin } from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/main.js';
import { BIN, useCli } from '../cli/run.js';
import { CHECKOUT } from '../support/project.js';
import { pages, proseOf, samples } from './pages.js';

const cli = useCli();
const field = fbm(perlin(), { octaves: 2 });
const png = encodePng(await bakeCpu(field, { size: 64 }));

const fenced = samples('sh')
  .flatMap(({ code }) => code.replace(/(^| +)#.*/gm, '').split(/\n| && /))
  .filter(Boolean);
const quoted = pages.flatMap((page) => proseOf(page).match(/(?<=`)[^`\n]+(?=`)/g) ?? []);

/** A command with operands; the tables of docs/cli.md leave out its first word. */
const CALL = new RegExp(
  `^(npx noisetile |noisetile )?(${COMMANDS.map(({ name }) => name).join('|')}) (?!--)\\S`,
);
const calls = [
  ...fenced.filter((line) => !line.startsWith('npm ')),
  ...quoted.filter((text) => CALL.test(text)).map((text) => text.replace(/^(?!npx|noisetile)/, 'noisetile ')),
  ...COMMANDS.flatMap(({ examples }) => examples),
].map((line) => line.replace(/^npx /, ''));

test.each([...new Set(calls)])('%s runs', (line) => {
  for (const name of ['clouds', 'hills', 'recipes/a']) cli.recipe(`${name}.json`, field);
  for (const name of ['photo', 'rock', 'horizon', 'textures/a']) cli.write(`${name}.png`, png);
  // Bakes are made tiny and do not watch, and `verify` goes as far as it can without a browser.
  const size = /--size (\S+)/.exec(line)?.[1].replace(/\d+k?/gi, '4') ?? '4';
  const quick = line.startsWith('noisetile bake ')
    ? `${line.replace(/ (--watch|-w)\b/, '')} --size ${size}`
    : line;
  expect(line).toMatch(/^noisetile /);
  const { status, stderr } = spawnSync(
    'sh',
    ['-c', quick.replace('noisetile', 'exec "$0" "$1"'), process.execPath, BIN],
    {
      cwd: cli.path(),
      env: { ...process.env, NOISETILE_BROWSER: 'none' },
      encoding: 'utf8',
      timeout: 60_000,
    },
  );
  if (line.startsWith('noisetile verify ')) expect(stderr).toMatch(/^noisetile: no browser found.*\n$/);
  else expect(status, stderr).toBe(0);
});

test('every npm command names a script of the package', () => {
  const { scripts } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  const names = [...fenced, ...quoted].flatMap((line) => /^npm (?:run )?([\w:]+)/.exec(line)?.[1] ?? []);
  expect(names).toContain('start');
  expect(names.filter((name) => !['ci', 'install', ...Object.keys(scripts)].includes(name))).toEqual([]);
});
