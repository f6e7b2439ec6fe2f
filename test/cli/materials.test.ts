import {
  bakeCpu,
  bricks,
  composeMaterial,
  material,
  mix,
  param,
  parseMaterial,
  perlin,
  remap,
  seedFrom,
  stringifyMaterial,
  variant,
  withParams,
} from 'noisetile';
import { decodePng, encodeF32 } from 'noisetile/formats';
import { brickWall, marble, presets } from 'noisetile/presets';
import { composeWgsl } from 'noisetile/wgsl';
import { expect, test } from 'vitest';
import { largestGap } from '../formats/images.js';
import { useCliInProcess } from './in-process.js';

const cli = useCliInProcess();
const joints = bricks({ frequency: [4, param('rows', 8, { min: 2, max: 64, step: 2, label: 'Rows' })] });
const wall = material({
  nodes: { joints },
  maps: {
    color: mix('#999', param('clay', '#a5482f'), joints),
    height: joints,
    roughness: remap(perlin({ frequency: 2 }), { to: [0.7, 0.9] }),
  },
});
const writeWall = () => cli.write('wall.json', stringifyMaterial(wall));

/** Holds a float file to a field that is baked by itself. */
async function expectBake(name, field, size) {
  const files = [cli.read(name), encodeF32(await bakeCpu(field, { size }))];
  expect(largestGap(...files.map(({ buffer }) => new Float32Array(buffer)))).toBeLessThan(1e-6);
}

test('list names every preset', async () => {
  const { stdout } = await cli.run('list');
  expect(stdout.match(/^\S+/gm)).toEqual(Object.keys(presets));
});

test('list shows the maps and controls of a preset or a file', async () => {
  writeWall();
  expect((await cli.run('list @wall.json')).stdout).toMatch(
    /Maps: color, height, normal, roughness\n.*--param:\n.*clay=#a5482f +a colour\n +rows=8 +from 2 to 64 in steps of 2 +Rows\n$/,
  );
  const { results } = JSON.parse((await cli.run('list brick-wall --json')).stdout);
  expect(results).toMatchObject([{ params: brickWall.params }]);
});

test('recipe prints a file that is the preset', async () => {
  const { stdout } = await cli.run('recipe brick-wall --param rows=20');
  expect(parseMaterial(stdout).params.rows.default).toBe(20);
  cli.write('mine.json', stdout);
  await cli.run('bake @mine.json -o @a.f32 --size 12');
  await expectBake('a.f32', withParams(brickWall, { rows: 20 }).maps.color, 12);
});

test('a folder gets every map of a material, the height in 16 bits', async () => {
  const { stdout } = await cli.run('bake marble clouds -o @out --size 8 --json');
  expect(
    JSON.parse(stdout).results.map(({ map, files, bits, content }) => [map, files[0].path, bits, content]),
  ).toEqual([
    ['color', 'out/marble-color.png', 8, 'color'],
    ['height', 'out/marble-height.png', 16, 'data'],
    ['normal', 'out/marble-normal.png', 8, 'normal'],
    ['roughness', 'out/marble-roughness.png', 8, 'data'],
    [undefined, 'out/clouds.png', 8, 'color'],
  ]);
});

test('a roughness of 0.8 is stored as 0.8, whatever the range of its field', async () => {
  writeWall();
  const { stderr } = await cli.run('bake @wall.json -o @ --size 1');
  expect([stderr, Math.round(255 * decodePng(cli.read('wall-roughness.png')).data[0])]).toEqual(['', 204]);
});

test.each([
  ['-o @m.f32', { 'm.f32': 'color' }],
  ['-o @m.f32 --maps height', { 'm.f32': 'height' }],
  ['-o @m.f32 --maps height,Normal', { 'm-height.f32': 'height', 'm-normal.f32': 'normal' }],
  ['-o @{map}_{name}.f32 --maps roughness', { 'roughness_marble.f32': 'roughness' }],
])('marble %s', async (flags, files) => {
  await cli.run(`bake marble --size 6 --seed 3 ${flags}`);
  expect(cli.list()).toEqual(Object.keys(files));
  for (const [name, map] of Object.entries(files))
    await expectBake(name, variant(marble.maps[map], { seed: 3 }), 6);
});

test.each([
  ['--param rows=20', { rows: 20 }],
  ['--set params.rows.default=20', { rows: 20 }],
  ['--param clay=rebeccapurple', { clay: '#663399' }],
  ['--param clay=rgb(102,51,153)', { clay: '#663399' }],
  ['--param clay=663399', { clay: '#663399' }],
  ['--param clay=639', { clay: '#663399' }],
  ['--param clay=0x663399', { clay: '#663399' }],
  ['--set params.clay.default=663399', { clay: '#663399' }],
])('%s sets a control', async (flags, params) => {
  writeWall();
  await cli.run(`bake @wall.json -o @a.f32 --size 10 ${flags}`);
  await expectBake('a.f32', withParams(wall, params).maps.color, 10);
});

test('--set reaches a named node of a preset, or an option of each chosen map', async () => {
  await cli.run('bake marble -o @dx.f32 --size 6 --maps normal --set convention=directx');
  await expectBake('dx.f32', { ...marble.maps.normal, convention: 'directx' }, 6);
  await cli.run(
    'bake brick-wall -o @a.f32 --size 6 --set nodes.brick={"type":"constant","value":1} --set maps.color={"ref":"brick"}',
  );
  expect([...new Set(new Float32Array(cli.read('a.f32').buffer))]).toEqual([1]);
});

test.each([
  ['forest', seedFrom('forest')],
  ['1.5', seedFrom(1.5)],
  ['1766286000000', seedFrom(1766286000000)],
  ['0x10', 16],
])('--seed %s', async (text, seed) => {
  cli.recipe('a.json', perlin());
  await cli.run(`bake @a.json -o @a.f32 --size 6 --seed ${text}`);
  await expectBake('a.f32', variant(perlin(), { seed }), 6);
});

test('a seam in a material is refused at its line, and no map is written', async () => {
  const nodes = { rock: { type: 'transform', scale: 1.5, source: perlin({ frequency: 3 }) } };
  cli.write(
    'a.json',
    JSON.stringify({ version: 2, nodes, maps: { color: '#fff', height: { ref: 'rock' } } }, null, 2),
  );
  const { code, stderr } = await cli.run('bake @a.json -o @ --seed 1');
  expect([code, cli.list()]).toEqual([1, ['a.json']]);
  expect(stderr).toMatch(/^noisetile: a.json: nodes.rock.scale: .*--no-tiling allows it\) \(line 6, /);
});

test('an unknown preset or map suggests the one meant', async () => {
  const { code, stderr } = await cli.run('bake marbel marble -o @ --maps colour');
  expect([code, cli.list()]).toEqual([1, []]);
  expect(stderr).toMatch(/did you mean "marble"\?\n.*did you mean "color"\?\n$/);
});

test('glsl prints a material as one function, with the controls that are live as uniforms', async () => {
  writeWall();
  const { stdout, stderr } = await cli.run(
    'glsl @wall.json --name wall --param rows=20 --live clay --filter',
  );
  const { glsl, uniforms } = composeMaterial(withParams(wall, { rows: 20 }, { live: ['clay'] }), {
    name: 'wall',
    filter: true,
  });
  expect(stdout.trimEnd()).toBe(glsl.trimEnd());
  expect(stderr).toContain(`set the uniform vec3 ${Object.keys(uniforms)} to`);
  expect((await cli.run('glsl marble')).stdout).toContain('vec3 field(');
});

test.each([
  ['-o @out --maps occlusion,curvature,orm', ['wall-curvature.png', 'wall-occlusion.png', 'wall-orm.png']],
  ['-o @out --target gltf', ['wall.glb']],
  ['-o @out/a.glb', ['a.glb']],
  ['-o @out/a.tres', ['a-color.png', 'a-height.png', 'a-normal.png', 'a-orm.png', 'a.tres']],
  ['-o @out/{map}.png --target godot', ['color.png', 'height.png', 'normal.png', 'orm.png', 'wall.tres']],
  ['-o @out --target unity', ['wall-color.png', 'wall-height.png', 'wall-mask.png', 'wall-normal.png']],
])('%s', async (flags, files) => {
  writeWall();
  const { stdout } = await cli.run(`bake @wall.json --size 8 ${flags}`);
  expect(cli.list('out')).toEqual(files);
  expect(stdout.match(/(?<=^out\/)\S+/gm).sort()).toEqual(files);
});

test('an engine without a material file gets a note on its import settings', async () => {
  const { stderr } = await cli.run('bake sand -o @ --size 4 --target unreal');
  expect(stderr).toContain('switch sRGB off for orm and height, and mark normal as a normal map');
});

test('wgsl prints the same material for WebGPU, and says what to bind', async () => {
  writeWall();
  const { stdout, stderr } = await cli.run(
    'wgsl @wall.json --name wall --param clay=red --live clay --group 2',
  );
  const { wgsl } = composeWgsl(withParams(wall, { clay: '#ff0000' }, { live: ['clay'] }), {
    name: 'wall',
    group: 2,
  });
  expect(stdout.trimEnd()).toBe(wgsl.trimEnd());
  expect(stderr).toMatch(
    /bind the uniform \w+ at group 2, binding 0\n.*set the vec3f clay, at byte 0, to 1,0,0\n$/,
  );
  expect((await cli.run('wgsl marble --maps height --gradient')).stdout).toContain('fn fieldWithGradient(');
});
