import { bakeCpu, fbm, image, mirror, perlin, remap, ridged, transform, turbulence } from 'noisetile';
import { decodePng, encodePng } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { loopNote } from '../../src/cli/notes.js';
import { planOutput } from '../../src/nodejs/output/plan.js';
import { useCliInProcess } from './in-process.js';

const cli = useCliInProcess();

test('a narrow range is stretched with a note, and --range stores the values as they are', async () => {
  cli.recipe('a.json', remap(perlin({ frequency: 2 }), { to: [0.7, 0.9] }));
  // The one texel lies on a lattice point, where the field is 0.8.
  const stored = () => Math.round(255 * decodePng(cli.read('a.png')).data[0]);
  const stretched = await cli.run('bake @a.json -o @a.png --size 1');
  expect(stretched.stderr).toMatch(/stretched .*black is 0.7, white is 0.9.*--range 0,1/);
  expect(Math.abs(stored() - 127.5)).toBe(0.5);
  const plain = await cli.run('bake @a.json -o @a.png --size 1 --range 0,1');
  expect([plain.stderr, stored()]).toEqual(['', 204]);
});

test('a photo is measured before it passes for seamless', async () => {
  cli.write('photo.png', encodePng(await bakeCpu(fbm(perlin()), { size: 96, region: { height: 60 } })));
  cli.recipe('plain.json', image('photo.png'));
  cli.recipe('mended.json', mirror(image('photo.png')));
  const { code, stderr } = await cli.run('bake @plain.json @mended.json -o @out --size 8');
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/^[^\n]*plain.json: an image in it has a seam along y,.*\n$/),
  ]);
});

const solid = perlin({ dimensions: 3 });

test.each([
  ['turbulence', turbulence(perlin()), /plays twice.*one more dimension/],
  ['ridged', ridged(perlin()), /plays twice/],
  ['fbm', fbm(perlin()), /^$/],
  ['3D turbulence', turbulence(solid), /^$/],
  ['a field that repeats along z', transform(solid, { scale: [1, 1, 3] }), /plays 3 times.*only once/],
])('a loop of %s', async (_, field, note) => {
  expect((await loopNote(planOutput(field, 'a.png', { frames: 5 }), [''])) ?? '').toMatch(note);
});
