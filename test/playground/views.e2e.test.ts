import { clamp, constant, createSampler, normal, perlin, ramp, transform, value } from 'noisetile';
import { expect, test } from 'vitest';
import { stageReader } from './pixels.js';
import { linkTo, usePlayground } from './use-playground.js';

const open = usePlayground();
const slow = perlin({ frequency: [2, 1], seed: 3 });
const POINTS = [
  [-0.4, 0.3],
  [0.1, -0.35],
  [0.25, 0.2],
  [-0.15, -0.1],
];

/** The flat views fill this share of the stage's shorter side. */
const FILL = 0.94;

async function expectFlat(user, field, tiles: number, shift: number, z = 0) {
  const read = await stageReader(user);
  for (const [x, y] of POINTS) {
    const expected = createSampler(field)(0.5 + shift + x * tiles, 0.5 + shift + y * tiles, z) / 2 + 0.5;
    // The point is known to half a pixel, and a tile of 3 × 3 is about 100 pixels wide.
    expect(Math.abs(read(x * FILL, y * FILL)[0] - expected)).toBeLessThan(0.01 * tiles + 0.005);
  }
}

/** The numbers under “Under the cursor”: the value, then the point. */
async function probed(user) {
  await user.settle();
  await user.page.waitForSelector('.probe output');
  return (await user.page.$eval('.probe', ({ innerText }) => innerText)).match(/-?\d+\.\d+/g).map(Number);
}

test('the flat views show the field upright, and pan, zoom and draw borders', async () => {
  const user = await open({ hash: await linkTo({ height: slow }) });
  await expectFlat(user, slow, 1, 0);
  await user.choose('Shifted');
  await expectFlat(user, slow, 1, 0.5);
  await user.choose('3 × 3');
  await expectFlat(user, slow, 3, 0);

  const plain = await user.picture();
  const canvas = (await user.page.$('.picture canvas'))!;
  await user.drag(canvas, 30, 20);
  expect(await user.picture()).not.toBe(plain);
  await canvas.press('0');
  await canvas.press('+');
  await expectFlat(user, slow, 3 / 1.25, 0);
  await user.click('Reset the view');
  expect(await user.picture()).toBe(plain);
  await (await user.find('switch', 'Borders')).click();
  expect(await user.picture()).not.toBe(plain);
});

test('the panel gives the periods, a histogram, the value under the cursor and the GPU’s difference', async () => {
  const field = transform(slow, { scale: [3, 1.5] });
  const user = await open({ hash: await linkTo({ height: field }) });
  expect(await user.textOf('.periods .good')).toBe('xSeamless, period 1/3');
  expect(await user.textOf('.periods .bad')).toMatch(/^ySeam.*scale: \[3, 1.5\] cannot tile/);
  await user.page.waitForSelector('[aria-label^="Histogram: values from −0."]');

  const { x, y, width, height } = (await (await user.page.$('.picture canvas'))!.boundingBox())!;
  await user.page.mouse.move(x + width / 2 + 0.25 * FILL * height, y + height / 2 + 0.3 * FILL * height);
  const [found, u, v] = await probed(user);
  expect([u, v]).toEqual([expect.closeTo(0.75, 2), expect.closeTo(0.2, 2)]);
  expect(found).toBeCloseTo(createSampler(field)(u, v), 2);

  await user.click('Compare');
  await user.page.waitForSelector('.verdict canvas');
  expect(await user.textOf('.verdict')).toMatch(/^They agreemax \d(\.\d)?e−[678]/);
});

test('the lit shapes orbit, and follow the displacement’s sign and the normal map', async () => {
  const maps = { height: clamp(constant(1)), normal: normal(value(), { strength: 0.1 }) };

  const user = await open({ hash: await linkTo(maps, { mode: 'sphere', displacement: 0 }) });
  const covers = async (x: number) => (await stageReader(user))(x, 0)[3];
  expect([await covers(0.41), await covers(0.46)]).toEqual([1, 0]);
  await user.type('Displacement, exact value', '0.1');
  expect(await covers(0.46)).toBe(1);
  await user.type('Displacement, exact value', '-0.1');
  expect(await covers(0.41)).toBe(0);

  const pictures = [await user.picture()];
  await user.choose('Torus');
  pictures.push(await user.picture());
  await user.choose('Plane');
  pictures.push(await user.picture());
  await (await user.page.$('.picture canvas'))!.press('ArrowLeft');
  pictures.push(await user.picture());
  await (await user.find('switch', 'Normal map')).click();
  pictures.push(await user.picture());
  expect(new Set(pictures).size).toBe(5);
});

test('a 3D field is sliced, plays in a loop, and is a solid on a shape', async () => {
  const field = perlin({ frequency: [2, 1, 2] });
  const user = await open({ hash: await linkTo({ height: field }, { displacement: 0 }) });
  await user.type('Slice, exact value', '0.9');
  await expectFlat(user, field, 1, 0, 0.9);
  await user.click('Play');
  await user.page.waitForFunction("document.querySelector('[aria-label=Slice]').valueAsNumber < 0.9");
  await user.click('Pause');
  await expectFlat(user, field, 1, 0, Number(await user.valueOf('textbox', 'Slice, exact value')));

  const halves = ramp(field, [
    [0.5, '#f00'],
    [0.5, '#00f'],
  ]);
  const solid = await open({ hash: await linkTo({ height: halves }, { mode: 'sphere' }) });
  const read = await stageReader(solid);
  const box = (await (await solid.page.$('.picture canvas'))!.boundingBox())!;
  for (const [x, y] of POINTS.map((point) => point.map((each) => each / 2))) {
    await solid.page.mouse.move(
      box.x + box.width / 2 + x * box.height,
      box.y + box.height / 2 - y * box.height,
    );
    const [red, , , ...point] = await probed(solid);
    expect(Math.hypot(...point.map((each) => each - 0.5))).toBeCloseTo(0.5, 2);
    expect(read(x, y)[0] > read(x, y)[2], `${red} at ${point}, drawn as ${read(x, y)}`).toBe(red === 1);
  }
});

test.each([
  ['OES_texture_float_linear'],
  ['OES_texture_float_linear EXT_color_buffer_float EXT_color_buffer_half_float'],
])('it draws without %s, and again after a lost context', async (missing) => {
  const before = `{
      const { getExtension } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.getExtension = function (name) {
        return '${missing}'.split(' ').includes(name) ? null : getExtension.call(this, name);
      };
    }`;
  const user = await open({ hash: await linkTo({ height: slow }), before });
  await expectFlat(user, slow, 1, 0);
  const context = await user.page.evaluateHandle(() =>
    document.querySelector('.picture canvas').getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await context.evaluate((extension) => extension.loseContext());
  await user.see('.trouble', 'Your work is safe');
  await user.type('Seed', '8');
  await context.evaluate((extension) => extension.restoreContext());
  await user.page.waitForSelector('.trouble[hidden]');
  await expectFlat(user, { ...slow, seed: 8 }, 1, 0);
  // The browser itself reports the loss.
  user.complaints.splice(
    0,
    Infinity,
    ...user.complaints.filter((text) => !/context.lost|was lost/i.test(text)),
  );
});
