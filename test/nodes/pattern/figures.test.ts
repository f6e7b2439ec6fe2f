import { describe, expect, test } from 'vitest';
import {
  bricks,
  checker,
  createSampler,
  cross,
  dots,
  hexagons,
  lines,
  stairs,
  waves,
  weave,
} from 'noisetile';

/** The centres of a tile's cells as text, top row first: `#` for 1, `.` for 0. `tile` moves to another tile. */
function picture(field, count, tile = 0) {
  const sample = createSampler(field);
  const centres = Array.from({ length: count }, (_, i) => (i + 0.5) / count + tile);
  return centres
    .toReversed()
    .map((v) => centres.map((u) => ({ 0: '.', 1: '#' })[+sample(u, v).toFixed(9)] ?? '?').join(''));
}

const at = (field, ...point) => createSampler(field)(...point);

describe.each([0, -3])('in tile %i', (tile) => {
  test('a checker starts dark at the origin', () => {
    expect(picture(checker(), 4, tile)).toEqual(['#.#.', '.#.#', '#.#.', '.#.#']);
  });

  test('stairs climb to the right', () => {
    expect(picture(stairs({ frequency: 4 }), 4, tile)).toEqual(['.##.', '##..', '#..#', '..##']);
  });

  test('a cross has arms of its span and width', () => {
    const field = cross({ frequency: 1, span: 0.6, width: 0.2 });
    expect(picture(field, 5, tile)).toEqual(['.....', '..#..', '.###.', '..#..', '.....']);
  });

  test('a twill shows its vertical threads in diagonals', () => {
    const field = weave({ over: 3, under: 1, output: 'vertical' });
    expect(picture(field, 4, tile)).toEqual(['###.', '##.#', '#.##', '.###']);
  });
});

test('a diagonal checker has diamonds that touch at their corners', () => {
  const options = { frequency: 1, diagonal: true };
  expect([at(checker(options), 0.5, 0), at(checker(options), 0, 0.5)]).toEqual([1, 0]);
  expect(at(checker(options), 0.25, 0.25)).toBe(0.5);
  expect(at(checker({ ...options, output: 'edge' }), 0.5, 0)).toBeCloseTo(Math.SQRT2 / 4, 12);
});

test.each([
  ['sine', [0.5, 0.5 + Math.SQRT2 / 4, 1, 0.5, 0]],
  ['triangle', [0.5, 0.75, 1, 0.5, 0]],
  ['saw', [0.5, 0.125, 0.25, 0.5, 0.75]],
])('%s waves follow their direction', (shape, values) => {
  const field = waves({ shape, frequency: 2, direction: [3, -1] });
  [0, 0.125, 0.25, 0.5, 0.75].forEach((turns, i) => {
    expect(at(field, turns / 6, 0)).toBeCloseTo(values[i], 12);
    expect(at(field, -1, -turns / 2)).toBeCloseTo(values[i], 12);
    expect(at(waves({ shape, phase: turns - 2 }), 0, 0.3)).toBeCloseTo(values[i], 12);
  });
});

test('bricks are shifted by the bond, and their joints are as wide on both axes', () => {
  const edge = bricks({ frequency: [2, 6], bond: 3, gap: 0.2, output: 'edge' });
  for (const row of [-2, -1, 0, 1, 2]) {
    const joint = row / 6;
    expect(at(edge, joint, (row + 0.5) / 6)).toBeCloseTo(-0.1, 12);
    expect(at(edge, joint + 0.05, (row + 0.5) / 6)).toBeCloseTo(0.2, 12);
    expect(at(edge, joint + 0.25, row / 6 + 0.05)).toBeCloseTo(0.2, 12);
  }
});

test('hexagons have six corners, and are nearly regular by default', () => {
  const edge = createSampler(hexagons({ gap: 0, output: 'edge' }));
  const corners = [-1, 1].flatMap((side) => [
    [0, (side * 2) / 3],
    [0.5, side / 3],
    [-0.5, side / 3],
  ]);
  for (const [x, y] of corners) expect(edge((0.5 + x) / 7, (0.5 + y) / 8)).toBeCloseTo(0, 12);
  for (let side = 0; side < 6; side++) {
    const [x, y] = [Math.cos((side * Math.PI) / 3), Math.sin((side * Math.PI) / 3)];
    expect(Math.abs(edge(0.5 / 7 + x / 14, 0.5 / 8 + y / 14))).toBeLessThan(0.006);
  }
});

test('dots stay round in long cells, and stagger', () => {
  const edge = createSampler(dots({ frequency: [2, 4], stagger: true, radius: 0.4, output: 'edge' }));
  expect([edge(0.25, 0.125), edge(0, 0.375), edge(0, -0.125)]).toEqual([0.4, 0.4, 0.4]);
  expect(edge(0.25 + 0.06, 0.125 - 0.08)).toBeCloseTo(0, 12);
});

test('the edge of a cross is a true distance, inside and outside', () => {
  const edge = createSampler(cross({ frequency: 1, span: 0.6, width: 0.2, output: 'edge' }));
  expect(edge(0.5, 0.5)).toBeCloseTo(0.1 * Math.SQRT2, 12);
  expect(edge(0.5, 0.75)).toBeCloseTo(0.05, 12);
  expect(edge(0.83, 0.64)).toBeCloseTo(-0.05, 12);
});

test('a woven thread is highest over a crossing, and the holes are at 0', () => {
  const height = createSampler(weave({ frequency: 2 }));
  expect([height(0.25, 0.25), height(0.75, 0.25), height(0.5, 0.5)]).toEqual([1, 1, 0]);
  expect(height(0.5, 0.25)).toBeCloseTo(0.65, 12);
});

describe('softness', () => {
  test('is the width of the transition, in cells', () => {
    const field = checker({ softness: 0.2 });
    const values = [0.9, 0.95, 1, 1.1].map((x) => +at(field, x / 4, 0.125).toFixed(9));
    expect(values).toEqual([0, 0.15625, 0.5, 1]);
  });

  test.each([0, 0.02, 0.3, 1])('leaves a line of width %f its weight', (width) => {
    for (const softness of [0, 0.25, 1]) {
      const sample = createSampler(lines({ frequency: 1, width, softness }));
      let mean = 0;
      for (let i = 0; i < 1000; i++) mean += sample((i + 0.5) / 1000, 0) / 1000;
      expect(mean).toBeCloseTo(width, 5);
    }
  });

  test('draws no joint where there is no gap', () => {
    expect(at(bricks({ gap: 0, softness: 0.5 }), 0, 0)).toBe(1);
  });
});
