import { unzipSync } from 'fflate';
import {
  add,
  bakeCpu,
  compare,
  dots,
  fbm,
  material,
  multiply,
  param,
  parseMaterial,
  perlin,
  ramp,
  withParams,
} from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { presets } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { stageReader, stored, storedBake } from './pixels.js';
import { linkTo, usePlayground } from './use-playground.js';

const open = usePlayground();
const tile = material({
  name: 'test',
  maps: {
    color: ramp(perlin(), ['#666', '#aaa']),
    height: dots({ frequency: param('count', 4, { min: 2, max: 8, step: 1, label: 'Count' }) }),
  },
});

test('fewer, larger cobbles take one control, and Save writes that material', async () => {
  const user = await open({ hash: await linkTo({ height: perlin() }) });
  await user.click('Cobblestone');
  await user.type('Stones across, exact value', '4');
  const saved = parseMaterial(await user.save('Cobblestone.noise.json'));
  const expected = withParams(presets.cobblestone, { stones: 4 });
  expect(saved.maps).toEqual(expected.maps);

  await user.type('Stones across, exact value', '4.5');
  expect(await user.textOf('.controls-view .error')).toMatch(/4.5 does not work.*use 4 or 5/);
});

test('the rivets of a height become a colour mask, and stay one node', async () => {
  const maps = { color: ramp(perlin(), ['#666', '#aaa']), height: add(multiply(perlin(), 0.1), dots()) };
  const user = await open({ hash: await linkTo(material({ name: 'test', maps })) });
  await user.click('Add');
  await user.click('dots in height');
  await user.type('With, as text', 'hsl(0 100% 50%)');
  expect((await stageReader(user))(0.94 / 8, 0.94 / 8).slice(0, 3)).toEqual([1, 0, 0]);

  await user.selectNode('dots');
  await user.see('[aria-selected=true] .shared', 'shared ×2');
  await user.type('Name of the node', 'rivets');
  await user.click('Make frequency a control');
  await user.page.keyboard.press('Enter');
  await user.choose('Controls');
  await user.type('Rivets frequency, exact value', '6');
  const file = await user.file();
  expect(file.params).toEqual({
    rivetsFrequency: { default: 6, min: 1, max: 32, step: 1, label: 'Rivets frequency' },
  });
  expect([file.maps.color.by.source, file.maps.height.with]).toEqual([{ ref: 'rivets' }, { ref: 'rivets' }]);

  await user.choose('Nodes');
  await user.selectNode('dots');
  await user.chord('Control', 'c');
  await user.selectNode('perlin');
  await user.chord('Control', 'v');
  expect((await user.file()).maps.color.source.source).toEqual({ ref: 'rivets' });
});

test('pebbles, leaves and scratches are each one pick away', async () => {
  const user = await open({ hash: await linkTo({ height: perlin() }) });
  for (const word of ['gravel', 'leaf', 'scratches']) {
    await user.click('Replace');
    await user.page.keyboard.type(`${word}\n`);
    expect(await user.nodes()).toEqual(expect.arrayContaining(['scatter', 'shape']));
  }
  expect((await user.recipe()).source.form).toBe('line');
});

test('metalness, occlusion, emissive and opacity are added, and each changes the lit view', async () => {
  const user = await open({ hash: await linkTo(tile, { mode: 'plane' }) });
  const pictures = [await user.picture()];
  for (const map of ['metalness', 'occlusion', 'emissive', 'opacity']) {
    await user.page.select('.map-menu', map);
    pictures.push(await user.picture());
  }
  expect(new Set(pictures).size).toBe(5);
});

test('a material leaves as a zip or for an engine, at a size that is not square, and the zip opens again', async () => {
  const user = await open({ hash: await linkTo(tile) });
  await user.type('Seed of the whole texture', 'mossy rock');
  const before = await user.file();
  await user.click('Export');
  for (const choice of ['All maps', '256', '2:1']) await user.choose(choice);
  const zip = await user.download('test.zip');
  const files = unzipSync(zip);
  const { maps } = parseMaterial(files['test.noise.json']);
  for (const [name, bits] of [
    ['color', 8],
    ['height', 16],
    ['normal', 8],
  ] as const) {
    const png = files[`test-${name}.png`];
    expect(png[24], `the bit depth of ${name}`).toBe(bits);
    expect(
      compare(stored(png), await storedBake(maps[name], { size: [256, 128] }, bits)).maxError,
    ).toBeLessThan(1.01 / (2 ** bits - 1));
  }

  await user.choose('For an engine');
  expect((await user.download('test.glb')).toString('latin1', 0, 4)).toBe('glTF');
  await user.choose('Godot');
  expect(Object.keys(unzipSync(await user.download('test.zip')))).toEqual(
    expect.arrayContaining(['test.tres', 'test-height.png', 'test.noise.json']),
  );
  await user.page.keyboard.press('Escape');

  await user.click('Plain noise');
  await user.drop('test.zip', 'application/zip', zip);
  await user.find('slider', 'Count');
  expect(await user.file()).toEqual(before);
});

test('work survives Back and a closed tab', async () => {
  const user = await open({ hash: await linkTo(tile) });
  await user.type('Count, exact value', '7');
  await user.click('Plain noise');
  await user.page.waitForFunction("location.hash.includes('Plain')");
  await user.page.goBack();
  expect(await user.valueOf('textbox', 'Count, exact value')).toBe('7');

  await user.type('Seed of the whole texture', '33');
  await user.page.waitForFunction("location.hash.includes('seed=33')");
  await user.page.close();
  const later = await open();
  expect(await later.valueOf('textbox', 'Count, exact value')).toBe('7');
  expect(await later.valueOf('textbox', 'Seed of the whole texture')).toBe('33');
});

test('a photo is not called seamless, and gets a normal map with a link', async () => {
  const user = await open({ hash: await linkTo({ height: perlin() }) });
  const photo = await bakeCpu(ramp(perlin({ frequency: 1.5, tiling: false }), ['#204', '#fc6']), {
    size: 32,
    tiling: false,
  });
  await user.drop('photo.png', 'image/png', encodePng(photo));
  await user.see('.periods .bad', 'Seam in the image');
  await user.click('Wrap');
  await user.page.keyboard.type('seamless\n');
  await user.see('.periods .good', 'Seamless');

  await user.page.select('.map-menu', 'normal');
  await user.page.waitForFunction("location.hash.includes('open=normal')");
  await user.page.reload();
  await user.see('[role=treeitem]', 'luminance');
  await user.click('Export');
  await user.choose('256');
  expect(stored(await user.download('photo-normal.png')).width).toBe(256);
});

test('the ground is filtered towards the horizon, and does not repeat', async () => {
  const color = ramp(fbm(perlin({ frequency: 16 }), { octaves: 2 }), ['#000', '#fff'], { from: [-0.4, 0.4] });
  const user = await open({ hash: await linkTo({ color }, { mode: 'ground' }) });
  const read = await stageReader(user);
  const contrast = (values) => Math.max(...values) - Math.min(...values);
  const row = (y) => Array.from({ length: 100 }, (_, i) => read(i / 500 - 0.1, y)[1]);
  expect(contrast(row(-0.4))).toBeGreaterThan(0.2);
  expect(contrast(row(0.28))).toBeLessThan(0.02);
  expect(contrast(row(0.28).concat(row(0.45)))).toBeGreaterThan(0.05);

  const picture = await user.picture();
  await user.click('Roll a new seed');
  expect(await user.picture()).not.toBe(picture);
  await user.click('Undo');
  expect(await user.picture()).toBe(picture);

  // A drag by 1 / 2.25 of the picture's height moves the eye by one tile.
  const canvas = (await user.page.$('.picture canvas'))!;
  const near = row(-0.4);
  await user.drag(canvas, (await canvas.boundingBox())!.height / 2.25);
  const moved = await stageReader(user);
  expect(
    Math.max(...near.map((value, i) => Math.abs(value - moved(i / 500 - 0.1, -0.4)[1]))),
  ).toBeGreaterThan(0.2);
});
