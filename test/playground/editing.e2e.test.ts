import {
  compare,
  fbm,
  multiply,
  normal,
  parseMaterial,
  perlin,
  ramp,
  stringifyRecipe,
  variant,
  voronoi,
} from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { presets } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { stored, storedAt, storedBake } from './pixels.js';
import { linkTo, usePlayground } from './use-playground.js';

const open = usePlayground();
const hills = fbm(perlin(), { octaves: 2 });

test('a new user picks a preset, changes it, undoes, reloads the link and exports', async () => {
  const user = await open();
  await user.choose('Tile');
  expect(await user.page.$$('.cards button')).toHaveLength(Object.keys(presets).length + 1);
  await user.click('Clouds');
  const main = await user.file();
  expect(parseMaterial(main).maps).toEqual(presets.clouds.maps);

  await (await user.find('slider', 'Cloud cover')).press('PageUp');
  await user.click('Roll a new seed');
  const [file, picture] = [await user.file(), await user.picture()];
  const edited = parseMaterial(file).maps.color;
  expect(file.maps.color.seed).toBe(Number(await user.valueOf('textbox', 'Seed of the whole texture')));
  expect(file.params.cover.default).toBeGreaterThan(main.params.cover.default);

  await user.click('Undo');
  await user.chord('Control', 'z');
  expect(await user.file()).toEqual(main);
  expect(await user.picture()).not.toBe(picture);
  await user.click('Redo');
  await user.chord('Control', 'Shift', 'Z');

  await user.page.waitForFunction(`location.hash.includes('seed=${file.maps.color.seed}&')`);
  await user.page.reload();
  expect(compare(storedAt(await user.picture()), storedAt(picture)).maxError).toBe(0);
  expect(await user.file()).toEqual(file);

  await user.click('Export');
  await user.choose('256');
  const png = await user.download('Clouds.png');
  expect(compare(stored(png), await storedBake(edited, { size: 256 })).maxError).toBeLessThan(1.01 / 255);
});

test('nodes are added, wrapped, replaced and removed, each with a thumbnail', async () => {
  const user = await open({ hash: await linkTo({ height: perlin() }) });
  const pick = async (action: string, type: string) => {
    await user.click(action);
    await user.page.keyboard.type(`${type}\n`);
  };
  await pick('Wrap', 'fbm');
  await pick('Add', 'dots');
  await user.selectNode('perlin');
  await pick('Replace', 'voronoi');
  expect(await user.nodes()).toEqual(['add', 'fbm', 'voronoi', 'multiply', 'dots']);

  await user.selectNode('dots');
  await user.click('Remove');
  await user.selectNode('fbm');
  await user.page.keyboard.press('Delete');
  expect(await user.nodes()).toEqual(['voronoi']);

  await user.page.waitForSelector('.tree canvas:not([data-pending])');
  const thumbnail = await user.page.$eval('.tree canvas', (canvas) => canvas.toDataURL());
  const { data, width } = storedAt(thumbnail);
  const reds = { width, height: width, data: data.filter((_, i) => i % 4 === 0) };
  expect(compare(reds, await storedBake(await user.recipe(), { size: width })).maxError).toBe(0);
});

test('a map is added, a shared node is unlinked, and a node is shown alone', async () => {
  const user = await open({ hash: await linkTo({ height: hills }) });
  const height = await user.picture();
  await user.page.select('.map-menu', 'color');
  expect(await user.nodes()).toEqual(['ramp', 'remap', 'fbm', 'perlin']);
  await user.selectNode('remap');
  await user.click('Show this node alone');
  expect(compare(storedAt(await user.picture()), storedAt(height)).maxError).toBeLessThan(1.01 / 255);

  await user.see('.sharing', 'edits apply in 2 places');
  await user.click('Unlink');
  await user.type('To high, exact value', '0.5');
  const { maps } = parseMaterial(await user.file());
  expect([maps.color.source.to, maps.height.source.to]).toEqual([[0, 0.5], undefined]);
  await user.page.select('.map-menu', 'remove');
  expect((await user.file()).maps).toEqual({ height: { type: 'remap', source: hills } });
});

test('dragging a slider or a ramp’s stop redraws and compiles nothing, and is one step of undo', async () => {
  const field = ramp(multiply(hills, 1), ['#024', '#888', '#fec']);
  const user = await open({ hash: await linkTo({ color: field }), before: countLinks });
  for (const [type, slider] of [
    ['fbm', 'Persistence'],
    ['multiply', 'With'],
    ['ramp', 'Stop 2'],
  ]) {
    await user.selectNode(type);
    const [picture, links] = [await user.picture(), await user.page.evaluate('links')];
    expect(links).toBeGreaterThan(0);
    await user.drag(await user.find('slider', slider), -40);
    expect(await user.picture(), slider).not.toBe(picture);
    expect(await user.page.evaluate('links'), slider).toBe(links);
    await user.click('Undo');
    expect(await user.recipe()).toEqual(field);
  }

  await user.click('Add a stop');
  await user.type('Colour of the stop, as text', 'f00');
  await (await user.find('slider', 'Stop 1')).press('Delete');
  expect((await user.recipe()).stops).toEqual([
    [0.5, '#888888'],
    [0.75, '#ff0000'],
    [1, '#ffeecc'],
  ]);
});

test('an invalid edit shows its cause at the control, and keeps the picture and the work', async () => {
  const user = await open({ hash: await linkTo({ height: hills, normal: normal(hills) }) });
  await user.selectNode('perlin');
  const picture = await user.picture();
  await user.type('Frequency, exact value', '4.5');
  expect(await user.textOf('[data-option=frequency] .error')).toBe(
    '4.5 cannot tile; use 4 or 5, or tiling: false',
  );
  expect(await user.valueOf('textbox', 'Frequency, exact value')).toBe('4.5');
  expect(await user.picture()).toBe(picture);

  await user.type('Frequency, exact value', '5');
  await user.choose('Normal');
  expect((await user.recipe()).source.source).toEqual(perlin({ frequency: 5 }));

  await user.choose('JSON');
  const broken = '{ "type": "fbm", "persistance": 1, "source": { "type": "value" } }';
  const before = await user.picture();
  await user.type('Recipe as JSON', broken);
  expect(await user.textOf('#json-error')).toMatch(/persistence.*line 1, column \d+/);
  await user.choose('Height');
  await user.choose('Normal');
  expect(await user.valueOf('textbox', 'Recipe as JSON')).toBe(broken);
  expect(await user.picture()).toBe(before);
  await user.type('Recipe as JSON', broken.replace('persistance', 'persistence'));
  expect(await user.nodes()).toEqual(['fbm', 'value']);
});

test('a broken link says why and harms nothing, and text from a recipe stays text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const hash = await linkTo({ [markup]: hills }, {}, markup);
  const user = await open({ hash });
  const picture = await user.picture();
  expect(await user.valueOf('textbox', 'Name')).toBe(markup);
  await user.see('.tabs', markup);

  for (const [link, cause] of [
    [hash.slice(0, -9), 'cut short'],
    [hash.replace('=v1.', '=v9.'), 'version 9'],
  ]) {
    await user.page.evaluate((text) => (location.hash = text), link);
    await user.see('.notice.failed', cause);
  }
  await user.drop(`${markup}.json`, '', Buffer.from(JSON.stringify({ type: markup })));
  await user.see('.notice.failed', `"${markup}" is no node type`);
  expect(await user.page.$('img')).toBeNull();
  expect(await user.recipe()).toEqual(hills);
  expect(await user.picture()).toBe(picture);
});

test('a recipe and an image are dropped in, and the image outlives a reload', async () => {
  const user = await open({ hash: await linkTo({ height: perlin() }) });
  const recipe = variant(fbm({ type: 'image', src: 'art/cells.png' }, { octaves: 2 }), { seed: 5 });
  await user.drop('rock.noise.json', 'application/json', Buffer.from(stringifyRecipe(recipe)));
  await user.see('.inspector .error', 'does not have “cells.png”');

  const png = encodePng(await storedBake(voronoi(), { size: 16 }));
  await user.drop('cells.png', 'image/png', png);
  await user.page.waitForFunction("location.hash.includes('name=rock')");
  const picture = await user.picture();
  await user.page.reload();
  expect(await user.picture()).toBe(picture);
  expect(await user.recipe()).toEqual(recipe);

  await user.click('Export');
  await user.choose('256');
  const expected = await storedBake(
    variant(fbm({ type: 'image', src: stored(png) }, { octaves: 2 }), { seed: 5 }),
    { size: 256 },
  );
  expect(compare(stored(await user.download('rock.png')), expected).maxError).toBeLessThan(1.01 / 255);
});

function countLinks() {
  const { linkProgram } = WebGL2RenderingContext.prototype;
  globalThis.links = 0;
  WebGL2RenderingContext.prototype.linkProgram = function (program) {
    globalThis.links++;
    linkProgram.call(this, program);
  };
}
