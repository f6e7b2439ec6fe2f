import { blend, createSampler, linearToSrgb, nodeTypes } from 'noisetile';
import { expect, test } from 'vitest';
import { usePage } from '../../support/page.js';
import { seeded } from '../../support/random.js';

const page = usePage();

const CSS_MODES = nodeTypes()
  .find(({ kind }) => kind.type === 'blend')!
  .kind.options.mode.choices!.filter((mode) => mode !== 'add' && mode !== 'subtract');

const random = seeded(1);
const randomColor = (alpha) =>
  `#${[0, 1, 2].map(() => random.integer(0, 255).toString(16).padStart(2, '0')).join('')}${alpha}`;
const EXTREMES = ['#000000ff', '#ffffffff', '#808080ff', '#ff0000ff'];
const PAIRS = [
  ...EXTREMES.flatMap((base) => EXTREMES.map((layer) => [base, layer])),
  ...Array.from({ length: 20 }, () => [randomColor('ff'), randomColor('ff')]),
  ...Array.from({ length: 10 }, () => [randomColor('cc'), randomColor('99')]),
];

/** What the browser's own 2D canvas makes of each pair, as bytes. */
function paint(mode, pairs) {
  const context = new OffscreenCanvas(pairs.length, 1).getContext('2d', { willReadFrequently: true })!;
  pairs.forEach((pair, x) =>
    pair.forEach((color, layer) => {
      context.globalCompositeOperation = layer && mode !== 'normal' ? mode : 'source-over';
      context.fillStyle = color;
      context.fillRect(x, 0, 1, 1);
    }),
  );
  return [...context.getImageData(0, 0, pairs.length, 1).data];
}

test.each(CSS_MODES)('%s gives what the browser gives', async (mode) => {
  const painted = await page.run(paint, mode, PAIRS);
  PAIRS.forEach(([base, layer], x) => {
    const ours = createSampler<number[]>(blend(base, layer, mode as never))(0, 0);
    const errors = ours.map((value, i) =>
      Math.abs(255 * (i < 3 ? linearToSrgb(value) : value) - painted[4 * x + i]),
    );
    // The canvas rounds each product to a byte, which `exclusion` then doubles, and rounds again for alpha.
    expect(Math.max(...errors), `${layer} on ${base}`).toBeLessThan(base.endsWith('ff') ? 2 : 3);
  });
});
