import { coordinate, createSampler, describe as describeField, shape } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../support/random.js';

/** The corners of a star around the middle of the tile, with its first tip at the top. */
function starCorners(tips, inner, size, degrees = 0) {
  return Array.from({ length: 2 * tips }, (_, i) => {
    const radius = (size / 2) * (i % 2 ? inner * Math.cos(Math.PI / tips) : 1);
    const angle = Math.PI / 2 + (i * Math.PI) / tips + (degrees * Math.PI) / 180;
    return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
  });
}

/** The signed distance to any polygon: to its nearest edge, and negative after an odd number of crossings. */
function toPolygon(corners, x, y) {
  let nearest = Infinity;
  let inside = false;
  corners.forEach(([ax, ay], i) => {
    const [bx, by] = corners[(i + 1) % corners.length];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const t = Math.min(Math.max(along, 0), 1);
    nearest = Math.min(nearest, Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay)));
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
  });
  return inside ? -nearest : nearest;
}

describe('shape', () => {
  const box = [
    [0.1, 0.3],
    [0.9, 0.3],
    [0.9, 0.7],
    [0.1, 0.7],
  ];
  test.each([
    [{ form: 'box', size: [0.8, 0.4] }, box],
    [{ form: 'box', size: [0.4, 0.8], angle: 90 }, box],
    [{ form: 'polygon', sides: 3 }, starCorners(3, 1, 1)],
    [{ form: 'polygon', sides: 6, size: 0.7, angle: 17 }, starCorners(6, 1, 0.7, 17)],
    [{ form: 'star', size: 0.9 }, starCorners(5, 0.5, 0.9)],
    [{ form: 'star', sides: 12, inner: 0.2, angle: -40 }, starCorners(12, 0.2, 1, -40)],
  ] as const)('%j gives the distance to the nearest outline of any tile', (options, corners) => {
    const distance = createSampler(shape(options.form, { ...options, output: 'distance' }));
    const random = seeded(1);
    for (let i = 0; i < 300; i++) {
      const [x, y] = [random.next(), random.next()];
      const tiles = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => toPolygon(corners, x + dx, y + dy)));
      expect(distance(x, y)).toBeCloseTo(Math.min(...tiles), 9);
    }
  });

  test('a line has round ends, and turns counter-clockwise', () => {
    const distance = createSampler(
      shape('line', { output: 'distance', size: 0.8, thickness: 0.2, angle: 45 }),
    );
    const along = 0.4 * Math.SQRT1_2;
    expect(distance(0.5, 0.5)).toBeCloseTo(-0.1, 9);
    expect(distance(0.5 + along, 0.5 + along)).toBeCloseTo(0, 9);
    expect(distance(0.5 + along, 0.5 - along)).toBeCloseTo(0.3, 9);
  });

  test('two sizes stretch a circle into an ellipse', () => {
    const distance = createSampler(shape('circle', { output: 'distance', size: [0.8, 0.4] }));
    expect(distance(0.5 + 0.4 * Math.cos(1), 0.5 + 0.2 * Math.sin(1))).toBeCloseTo(0, 9);
  });

  test('roundness cuts the corners and leaves the sides in place', () => {
    const square = (roundness) =>
      createSampler(shape('polygon', { sides: 4, output: 'distance', roundness }));
    expect(square(0.5)(0.75, 0.75)).toBeCloseTo(0, 9);
    expect(square(0.5)(0.5, 0.99)).toBeGreaterThan(0.05);
    expect(square(1)(0.5, 0.9)).toBeCloseTo(0.4 - Math.SQRT1_2 / 2, 9);
  });

  test.each(['circle', 'box', 'polygon', 'star', 'line'] as const)(
    'the height of a %s reaches 1 in the middle, and its softest mask is 0 at the border',
    (form) => {
      expect(createSampler(shape(form, { output: 'height', profile: 'linear' }))(0.5, 0.5)).toBeCloseTo(1, 9);
      const mask = createSampler(shape(form, { softness: 0.3 }));
      for (const t of [0, 0.2, 0.5, 0.7]) expect(mask(t, 0) + mask(0, t)).toBeCloseTo(0, 9);
    },
  );

  test('a bevel rises over its share of the way to the middle', () => {
    const at = (profile) => createSampler(shape('box', { output: 'height', bevel: 0.4, profile }))(0.05, 0.5);
    expect(['linear', 'round', 'smooth'].map(at)).toEqual(
      [0.25, 0.4375, 0.15625].map((x) => expect.closeTo(x, 9)),
    );
  });
});

describe('coordinate', () => {
  test('an axis rises across the tile, holds beyond it, and says that it does not tile', () => {
    expect([-1, 0.3, 2].map((y) => createSampler(coordinate('y'))(0.9, y))).toEqual([0, 0.3, 1]);
    expect(createSampler(coordinate('z'))(0.1, 0.2, 0.7)).toBe(0.7);
    expect(describeField(coordinate('y')).tiles).toEqual([true, false]);
  });

  test('the radius is measured to the nearest centre of any tile', () => {
    const radius = createSampler(coordinate('radius', { center: [0.1, 0.5], radius: 0.4 }));
    expect([0.1, 0.3, 0.9, 0.6].map((x) => radius(x, 0.5))).toEqual(
      [0, 0.5, 0.5, 1].map((x) => expect.closeTo(x, 9)),
    );
  });

  test('the angle runs counter-clockwise from the right', () => {
    const angle = createSampler(coordinate('angle'));
    expect([angle(1, 0.5), angle(0.5, 1), angle(0, 0.5), angle(0.5, 0)]).toEqual([0, 0.25, 0.5, 0.75]);
  });
});
