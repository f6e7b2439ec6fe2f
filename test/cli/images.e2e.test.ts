import { symlinkSync } from 'node:fs';
import { decodePng, encodePng } from 'noisetile/formats';
import { loadRecipe } from 'noisetile/node';
import { expect, test } from 'vitest';
import { lopsided } from '../formats/images.js';
import { until, useCli } from './run.js';

const cli = useCli();
const photo = encodePng(lopsided(8, 8, 3, { content: 'color' }));

test.each(['cpu', 'gpu'])('a PNG beside its recipe comes back unchanged from the %s', async (backend) => {
  cli.write('in/images/photo.png', photo);
  cli.recipe('in/a.json', { type: 'image', src: 'images\\photo.png' });
  await cli.run(`bake in/a.json --size 8 --backend ${backend}`);
  expect(decodePng(cli.read('a.png'))).toEqual(decodePng(photo));
});

test('loadRecipe reads a PNG once, as what the node says it is', async () => {
  const image = { type: 'image', src: 'photo.png', content: 'data' };
  cli.write('photo.png', photo);
  cli.recipe('a.json', { type: 'add', source: image, with: image });
  const field = await loadRecipe(cli.path('a.json'));
  expect(field.source.src.data).toEqual(decodePng(photo, { content: 'data' }).data);
  expect(field.with.src.data).toBe(field.source.src.data);
});

test('a missing or broken PNG is reported at its line', async () => {
  cli.recipe('a.json', { type: 'abs', source: { type: 'image', src: 'photo.png' } });
  await expect(loadRecipe(cli.path('a.json'))).rejects.toThrow(
    /^source.src: .*photo.png: there is no such file \(line 7/,
  );
  cli.write('photo.png', photo.slice(0, 50));
  await expect(loadRecipe(cli.path('a.json'))).rejects.toThrow(
    /^source.src: this PNG is cut short.*\(line 7/,
  );
});

test.each([
  ['photo.png', 'bake photo.json', 'photo.png'],
  ['photo-mip2.png', 'bake photo.json --size 8 --mips', 'photo-mip2.png'],
  ['photo-0001.png', 'bake photo.json --size 8 --frames 2 --sequence', 'photo-0001.png'],
  ['photo.png', 'bake photo.json -o link/photo.png', 'link/photo.png'],
  ['photo.png', 'glsl photo.json -o photo.json', 'photo.json'],
])('with the image %s, %s replaces no input', async (src, line, refused) => {
  cli.write(src, photo);
  cli.recipe('photo.json', { type: 'multiply', source: { type: 'image', src }, with: { type: 'perlin' } });
  symlinkSync('.', cli.path('link'));
  const before = cli.read(refused);
  const { code, stderr } = await cli.run(line);
  expect([code, stderr]).toEqual([
    1,
    `noisetile: photo.json: ${refused} is an input; choose another --output\n`,
  ]);
  expect(cli.read(refused)).toEqual(before);
});

test('a sequence may be named after its input', async () => {
  cli.write('a.png', photo);
  cli.recipe('a.json', {
    type: 'multiply',
    source: { type: 'image', src: 'a.png' },
    with: { type: 'perlin' },
  });
  await cli.run('bake a.json --size 8 --frames 2 --sequence');
  expect(cli.list()).toEqual(['a-0000.png', 'a-0001.png', 'a.json', 'a.png']);
});

test('--watch waits for an image that is not there yet', async () => {
  cli.recipe('a.json', { type: 'image', src: 'photo.png' });
  const { output } = cli.start('bake a.json --size 8 --watch');
  await until(() => output.stderr.includes('watching'));
  cli.write('photo.png', photo);
  await until(() => output.stdout);
  expect(decodePng(cli.read('a.png'))).toEqual(decodePng(photo));
});
