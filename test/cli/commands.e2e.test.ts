import { readFileSync } from 'node:fs';
import { bakeCpu, compose, fbm, nodeTypes, param, perlin } from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { useCli } from './run.js';

const cli = useCli();

test('glsl prints the function and nothing else, and tells which uniforms to set', async () => {
  const field = fbm(perlin(), { persistence: param('gain', 0.5) });
  cli.recipe('a.json', field);
  const { glsl, fragmentShader, uniforms } = compose(field, { name: 'clouds' });
  const { stdout, stderr } = await cli.run('glsl a.json --name clouds');
  expect(stdout.trimEnd()).toBe(glsl.trimEnd());
  expect(stderr).toBe(`noisetile: set the uniform float ${Object.keys(uniforms)} to 0.5\n`);
  await cli.run('glsl a.json --name clouds --fragment -o a.frag');
  expect(cli.text('a.frag').trimEnd()).toBe(fragmentShader.trimEnd());
});

test('seams passes a tile, fails a crop, and reports a file that is no PNG', async () => {
  const bake = async (region?) => encodePng(await bakeCpu(fbm(perlin()), { size: 128, region }));
  cli.write('tile.png', await bake());
  cli.write('crop.png', await bake({ height: 90 }));
  cli.write('text.png', 'hello');
  expect(await cli.run('seams tile.png')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^tile.png: seamless/),
  });
  expect((await cli.run('seams crop.png --axis x')).code).toBe(0);
  const { code, stdout, stderr } = await cli.run('seams crop.png text.png');
  expect(code).toBe(1);
  expect(stdout).toMatch(/^crop.png: has a seam\n {2}x: seamless.*\n {2}y: seam /);
  expect(stderr).toContain('text.png: this is not a PNG, JPEG');
});

test('list nodes follows the registry', async () => {
  const { results } = JSON.parse((await cli.run('list nodes --json')).stdout);
  expect(results.map(({ type }) => type)).toEqual(nodeTypes().map(({ kind }) => kind.type));
});

test('verify fails without a browser', async () => {
  cli.recipe('a.json', perlin());
  expect(await cli.run('verify a.json --browser none')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no browser'),
  });
});

test('the manual has every command and flag of the help', async () => {
  const manual = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
  const commands = (await cli.run('--help')).stdout.match(/(?<=^ {2}noisetile )\w+/gm);
  expect(commands).toEqual(['bake', 'verify', 'glsl', 'wgsl', 'list', 'recipe', 'seams']);
  for (const command of commands) {
    const flags = (await cli.run(`${command} --help`)).stdout.match(/--[a-z-]+/g);
    expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
  }
});

test('--version is the package’s', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect((await cli.run('--version')).stdout).toBe(`${version}\n`);
});

test('text from a recipe cannot steer the terminal', async () => {
  cli.recipe('a.json', { type: 'perlin', '\u001b[2J': 1 });
  const { stderr } = await cli.run('bake a.json');
  expect(stderr).toContain('\\u001b[2J');
  expect(stderr).not.toContain('\u001b');
});
