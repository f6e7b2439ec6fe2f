import { setTimeout as sleep } from 'node:timers/promises';
import {
  bakeCpu,
  bakeMaterial,
  compare,
  fbm,
  material,
  param,
  perlin,
  remap,
  stringifyMaterial,
  variant,
  warp,
} from 'noisetile';
import { decodePng, encodeF32, encodePng } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { until, useCli } from './run.js';

const cli = useCli();
const clouds = fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 3 });
const floatFile = async (field, options) => encodeF32(await bakeCpu(field, options));
const NO_BROWSER = { env: { NOISETILE_BROWSER: 'none' } };

test('bakes a recipe to a PNG of its name, with no progress bar in a pipe', async () => {
  cli.recipe('in/clouds.noise.json', clouds);
  const { code, stdout, stderr } = await cli.run('bake in/clouds.noise.json --size 24x16 --bits 16');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^clouds.png {2}24 × 16, 16-bit data \(black is -1, white is 1\), \d+ B, [\d.]+ s on the CPU\n$/,
  );
  const expected = encodePng(await bakeCpu(clouds, { size: [24, 16] }), { bits: 16 });
  expect(decodePng(cli.read('clouds.png'))).toEqual(decodePng(expected));
});

test('with no browser, auto bakes on the CPU, and gpu fails', async () => {
  cli.recipe('a.json', clouds);
  expect(await cli.run('bake a.json --size 8', NO_BROWSER)).toMatchObject({ code: 0, stderr: '' });
  const gpu = await cli.run('bake a.json -o c.png --backend gpu', NO_BROWSER);
  expect(gpu).toMatchObject({ code: 1, stderr: expect.stringContaining('no browser found') });
  expect(cli.list()).toEqual(['a.json', 'a.png']);
});

test('--set, --seed and --param change the field', async () => {
  const field = (frequency, hash) => fbm(perlin({ frequency, hash }), { persistence: param('gain', 0.5) });
  cli.recipe('a.json', field(4));
  await cli.run(
    'bake a.json -o a.f32 --size 8 --set source.frequency=2,3 --set source.hash=pcg --seed -5 --param gain=.8',
  );
  const expected = variant(field([2, 3], 'pcg'), { seed: -5 });
  expect(cli.read('a.f32')).toEqual(await floatFile(expected, { size: 8, params: { gain: 0.8 } }));
});

test.each([
  [
    '--size 9x7 --region 2,1,5,4 --supersample 2',
    { size: [9, 7], region: { x: 2, y: 1, width: 5, height: 4 }, supersample: 2 },
  ],
  ['--size 4x4x4 --region 0,0,1,4,4,2', { size: [4, 4, 4], region: { z: 1, depth: 2 } }],
  ['--size 4 --frames 3 --along phase --slice -0.3', { size: 4, frames: 3, along: 'phase', slice: -0.3 }],
])('%s means what the library means', async (flags, options) => {
  const solid = perlin({ dimensions: 3 });
  await cli.run(`bake - -o a.f32 ${flags}`, { input: JSON.stringify(solid) });
  expect(cli.read('a.f32')).toEqual(await floatFile(solid, options));
});

test('threads share a large bake, and change no byte of its file', async () => {
  cli.recipe('a.json', clouds);
  for (const threads of [1, 3]) {
    const { stdout } = await cli.run(
      `bake a.json -o ${threads}.png --size 2300 --backend cpu --threads ${threads} --json`,
    );
    expect(JSON.parse(stdout).results).toMatchObject([{ threads }]);
  }
  expect(Buffer.from(cli.read('3.png')).equals(cli.read('1.png'))).toBe(true);
  // Read as normals, the file's integers stand for −1..1.
  const read = decodePng(cli.read('3.png'), { content: 'normal' });
  expect(compare(read, await bakeCpu(clouds, { size: 2300 })).maxError).toBeLessThan(1.001 / 255);
});

test('threads share the strips of occlusion, which join into that of the whole tile', async () => {
  const stones = material({ maps: { height: remap(clouds, { to: [0, 1] }) }, relief: 0.2 });
  cli.write('a.json', stringifyMaterial(stones));
  const { stdout } = await cli.run(
    'bake a.json --format f32 --size 4kx0.5k --maps occlusion,normal --threads 3 --json',
  );
  expect(JSON.parse(stdout).results).toMatchObject([{ threads: 3 }, { threads: 3 }]);
  const whole = await bakeMaterial(stones, { size: [4096, 512], maps: ['occlusion', 'normal'] });
  for (const [map, image] of Object.entries(whole)) {
    expect(Buffer.from(cli.read(`a-${map}.f32`)).equals(encodeF32(image))).toBe(true);
  }
});

test('a refusal on a thread arrives in words', async () => {
  cli.recipe('a.json', { type: 'multiply', source: clouds, with: 1e9 });
  const { code, stderr } = await cli.run(
    'bake a.json -o a.exr --bits 16 --size 4096 --backend cpu --threads 2',
  );
  expect([code, cli.list()]).toEqual([1, ['a.json']]);
  expect(stderr).toMatch(/^noisetile: a.json: .* does not fit a half float; use bits: 32\n$/);
});

test('a bad recipe does not stop the others, and --json tells of both', async () => {
  cli.recipe('in/a.json', { type: 'perlin', frequncy: 3 });
  cli.recipe('in/b.json', clouds);
  const { code, stdout } = await cli.run('bake in -o out --format exr --size 8 --json');
  expect([code, cli.list('out')]).toEqual([1, ['b.exr']]);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    results: [
      { ok: false, input: 'in/a.json', error: { path: 'frequncy', line: 5 } },
      { ok: true, input: 'in/b.json', backend: 'cpu', bits: 32, files: [{ path: 'out/b.exr', width: 8 }] },
    ],
  });
});

test('a seam is refused with its line, also under --seed, until --no-tiling allows it', async () => {
  cli.recipe('a.json', {
    type: 'fbm',
    source: { type: 'transform', scale: 1.5, source: perlin({ frequency: 3 }) },
  });
  const { code, stderr } = await cli.run('bake a.json --seed 1');
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /^noisetile: a.json: source.scale: .*--no-tiling allows it\) \(line 7, column \d+\)\n$/,
  );
  expect((await cli.run('bake a.json --size 8 --no-tiling --quiet')).stdout).toBe('');
  expect(cli.list()).toContain('a.png');
});

test.each(['in', 'in/'])('the folder %s without recipes is said to be so', async (name) => {
  cli.write('in/notes.txt', '');
  const { code, stderr } = await cli.run(`bake ${name}`);
  expect([code, stderr]).toEqual([1, `noisetile: ${name}: this folder holds no .json or .jsonc file\n`]);
});

test('two recipes of one name do not overwrite each other', async () => {
  cli.recipe('x/a.json', clouds);
  cli.recipe('y/a.json', perlin());
  const { code, stderr } = await cli.run('bake x y --size 8 --format f32');
  expect([code, stderr]).toEqual([1, expect.stringContaining('a.f32 is the result of x/a.json')]);
  expect(cli.read('a.f32')).toEqual(await floatFile(clouds, { size: 8 }));
});

test('--watch bakes each change, and keeps the last good file through a bad one', async () => {
  cli.recipe('a.json', clouds);
  const { output } = cli.start('bake a.json -o a.f32 --size 8 --watch --json');
  const rounds = () =>
    output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line).ok);
  await until(() => rounds().length === 1);
  cli.write('a.json', '{ "type": ');
  await until(() => rounds().length === 2);
  expect(cli.read('a.f32')).toEqual(await floatFile(clouds, { size: 8 }));
  cli.recipe('a.json', perlin());
  await until(() => rounds().length === 3);
  expect(rounds()).toEqual([true, false, true]);
  expect(cli.read('a.f32')).toEqual(await floatFile(perlin(), { size: 8 }));
});

test('--watch sees a new recipe in a folder, and not the files that it writes there', async () => {
  cli.recipe('in/a.json', clouds);
  const { output } = cli.start('bake in -o in --size 8 --watch');
  const rounds = () => output.stderr.match(/watching/g)?.length;
  await until(() => rounds() === 1);
  cli.recipe('in/b.json', perlin());
  await until(() => rounds() === 2);
  await sleep(500);
  expect([rounds(), cli.list('in')]).toEqual([2, ['a.json', 'a.png', 'b.json', 'b.png']]);
});

test('--watch bakes a material again, and a folder does not hide a preset of its name', async () => {
  const wall = (roughness) => JSON.stringify({ version: 2, maps: { color: 'tan', roughness } });
  cli.write('wall.json', wall(0.25));
  cli.write('sand/other.json', '{');
  const { output } = cli.start('bake wall.json sand --size 1 --maps color,roughness --format f32 --watch');
  await until(() => output.stderr.includes('watching'));
  cli.write('wall.json', wall(0.75));
  await until(() => output.stderr.match(/watching/g).length === 2);
  expect([...new Float32Array(cli.read('wall-roughness.f32').buffer)]).toEqual([0.75]);
  expect(cli.list()).toContain('sand-color.f32');
});

test('--watch drops a bake that a change has made stale', async () => {
  cli.recipe(
    'a.json',
    fbm(fbm(warp(fbm(perlin(), { octaves: 8 }), { by: clouds }), { octaves: 6 }), { octaves: 6 }),
  );
  const { output } = cli.start('bake a.json -o a.r16 --size 1024 --backend cpu --watch');
  await until(() => cli.list().length === 2);
  cli.recipe('a.json', perlin());
  await until(() => output.stderr.includes('watching'));
  expect([cli.list(), output.stdout.match(/a.r16/g)]).toEqual([['a.json', 'a.r16'], ['a.r16']]);
});
