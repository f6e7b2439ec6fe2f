import { afterEach, expect, it, vi } from 'vitest';
import { batchesOf } from '../../../src/bake/gpu/batches.js';
import { workPerDraw } from '../../../src/bake/gpu/tiles.js';

afterEach(() => void vi.restoreAllMocks());

const tiles = Array.from({ length: 20 }, (_, layer) => ({ x: 0, y: 0, layer, width: 8, height: 8 }));

it.each([
  ['slow', 100, [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]],
  ['quick', 0.1, [2, 5, 5, 5, 3]],
])('on a %s GPU, batches hold every tile once and fit their buffer', (_, tileMs, lengths) => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const batches = batchesOf(tiles, 5 * 8, workPerDraw / (2 * 64));
  const sent = [];
  for (const batch of batches) {
    sent.push(batch);
    now += tileMs * batch.length;
    batches.arrived(64 * batch.length);
  }
  expect(sent.map((batch) => batch.length)).toEqual(lengths);
  expect(sent.flat()).toEqual(tiles);
});
