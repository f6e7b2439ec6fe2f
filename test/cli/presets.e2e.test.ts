import { bakeCpu, variant } from 'noisetile';
import { encodeF32 } from 'noisetile/formats';
import { marble, presets } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { useCli } from './run.js';

const cli = useCli();

test('list names every preset', async () => {
  const { stdout } = await cli.run('list');
  expect(stdout.match(/^\S+/gm)).toEqual(Object.keys(presets));
});

test('a folder gets every map of a material, the height in 16 bits', async () => {
  const { stdout } = await cli.run('bake marble clouds -o marble --size 8 --json');
  expect(
    JSON.parse(stdout).results.map(({ files, bits, content }) => [files[0].path, bits, content]),
  ).toEqual([
    ['marble/marble-color.png', 8, 'color'],
    ['marble/marble-height.png', 16, 'data'],
    ['marble/marble-normal.png', 8, 'normal'],
    ['marble/marble-roughness.png', 8, 'data'],
    ['marble/clouds.png', 8, 'color'],
  ]);
  // The folder does not hide the preset.
  expect((await cli.run('bake marble --size 1 --maps color')).code).toBe(0);
});

test.each([
  ['-o m.f32', { 'm.f32': 'color' }],
  ['-o m.f32 --maps height', { 'm.f32': 'height' }],
  ['-o m.f32 --maps height,Normal', { 'm-height.f32': 'height', 'm-normal.f32': 'normal' }],
  ['-o {map}_{name}.f32 --maps roughness', { 'roughness_marble.f32': 'roughness' }],
])('marble %s', async (flags, files) => {
  await cli.run(`bake marble --size 6 --seed 3 ${flags}`);
  expect(cli.list()).toEqual(Object.keys(files));
  for (const [name, map] of Object.entries(files)) {
    expect(cli.read(name)).toEqual(
      encodeF32(await bakeCpu(variant(marble.maps[map], { seed: 3 }), { size: 6 })),
    );
  }
});

test('an unknown preset or map suggests the one meant', async () => {
  const { code, stderr } = await cli.run('bake marbel marble --maps colour');
  expect([code, cli.list()]).toEqual([1, []]);
  expect(stderr).toMatch(/did you mean "marble"\?\n.*did you mean "color"\?\n$/);
});
