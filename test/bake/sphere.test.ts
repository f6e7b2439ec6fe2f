import { describe, expect, it } from 'vitest';
import {
  bakeCpu,
  checkParity,
  compare,
  createSampler,
  fbm,
  normal,
  perlin,
  transform,
  variant,
} from 'noisetile';
import { sampled } from './support.js';

const planet = fbm(perlin({ dimensions: 3, frequency: 2 }), { octaves: 2 });
const unit = (vector) => vector.map((each) => each / Math.hypot(...vector));
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const pointAt = (direction) => unit(direction).map((each) => 0.5 + each / 2);

/** The directions of OpenGL ES 3.0, table 3.21. */
function cubeDirection(size, x, y, face) {
  const [s, t] = [x, y].map((texel) => (2 * texel + 1) / size - 1);
  return unit(
    [
      [1, -t, -s],
      [-1, -t, s],
      [s, 1, t],
      [s, -1, -t],
      [s, -t, 1],
      [-s, -t, -1],
    ][face],
  );
}

function equirectDirection(u, v) {
  const [around, down] = [2 * Math.PI * u, Math.PI * (1 - v)];
  return [-Math.cos(around) * Math.sin(down), Math.cos(down), -Math.sin(around) * Math.sin(down)];
}

describe('projection', () => {
  it('gives an equirect map of n × n/2 texels', async () => {
    const image = await bakeCpu(planet, { size: 24, projection: 'equirect' });
    expect(image).toMatchObject({ width: 24, height: 12, depth: 1, projection: 'equirect' });
    const expected = sampled(planet, [24, 12], (x, y) =>
      pointAt(equirectDirection((x + 0.5) / 24, (y + 0.5) / 12)),
    );
    expect(compare(image, expected).maxError).toBeLessThan(1e-5);
  });

  it("gives a cube in WebGL's order, and a loop of cubes", async () => {
    const field = perlin({ dimensions: 4 });
    const image = await bakeCpu(field, { size: 5, projection: 'cube', frames: 2, slice: 0.1 });
    expect(image).toMatchObject({ width: 5, height: 5, depth: 12, projection: 'cube' });
    const pointOf = (x, y, layer) => [...pointAt(cubeDirection(5, x, y, layer % 6)), layer < 6 ? 0.1 : 0.6];
    expect(compare(image, sampled(field, [5, 5, 12], pointOf)).maxError).toBeLessThan(1e-5);
  });

  it('takes a field that does not tile, since a sphere has no border', async () => {
    const image = await bakeCpu(transform(planet, { scale: 1.37 }), { size: 2, projection: 'cube' });
    expect(image.depth).toBe(6);
  });

  it("gives the normals of the displaced sphere: in tangent space, or on a cube in the sphere's", async () => {
    const height = variant(planet, { seed: 5 });
    const normals = variant(normal(planet, { strength: 0.1 }), { seed: 5 });
    const sample = createSampler(height);
    /** The normal, times a step along the surface, is 0. */
    const expectSquare = (n, direction, tangent) => {
      const heightAt = (step) => sample(...pointAt(direction.map((each, i) => each + step * tangent[i])));
      // A step of 1e-4 in direction is half that on a sphere of radius ½.
      const slope = (0.1 * (heightAt(1e-4) - heightAt(-1e-4))) / 1e-4;
      expect(dot(n, tangent) + slope * dot(n, direction)).toBeCloseTo(0, 4);
      expect([Math.hypot(...n), dot(n, direction) > 0]).toEqual([expect.closeTo(1, 5), true]);
    };

    const cube = await bakeCpu(normals, { size: 3, projection: 'cube' });
    for (let i = 0; i < 54; i++) {
      const [x, y, z] = cubeDirection(3, i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9));
      for (const tangent of [
        [y - z, z - x, x - y],
        [2 * y - z, z - 2 * x, x - y],
      ])
        expectSquare([...cube.data.subarray(3 * i, 3 * i + 3)], [x, y, z], unit(tangent));
    }

    const map = await bakeCpu(normals, { size: [6, 4], projection: 'equirect' });
    for (let i = 0; i < 24; i++) {
      const [u, v] = [((i % 6) + 0.5) / 6, (Math.floor(i / 6) + 0.5) / 4];
      const out = equirectDirection(u, v);
      const [east, north] = [equirectDirection(u + 1e-7, v), equirectDirection(u, v + 1e-7)].map((next) =>
        unit(next.map((each, axis) => each - out[axis])),
      );
      const n = out.map((_, axis) => dot(map.data.subarray(3 * i), [east[axis], north[axis], out[axis]]));
      for (const tangent of [east, north]) expectSquare(n, out, tangent);
    }
  });

  it.each(['equirect', 'cube'])('gives %s normals that the reference gives too', async (projection) => {
    const options = { size: 6, projection };
    const image = await bakeCpu(normal(planet), options);
    expect((await checkParity(normal(planet), image, options)).ok).toBe(true);
  });

  it.each([
    [perlin(), { projection: 'cube' }, /^projection: .* this field is 2D; give its noises dimensions: 3/],
    [planet, { projection: 'sphere' }, /^projection: "sphere"/],
    [planet, { projection: 'cube', size: [4, 2] }, /^size: \[4, 2\] is no cube/],
    [planet, { projection: 'equirect', size: [4, 2, 2] }, /^size: .* has a depth/],
    [planet, { projection: 'equirect', edges: 'shared' }, /^edges: /],
    [planet, { projection: 'cube', frames: 2, along: 'z' }, /^along: a sphere spans z/],
    [planet, { projection: 'cube', slice: [0, 1] }, /^slice: .* the w of a sphere/],
    [
      transform(normal(planet), { scale: 2 }),
      { projection: 'cube' },
      /apply it to the height, and normal last/,
    ],
  ])('refuses bad input %#', async (field, options, message) => {
    await expect(bakeCpu(field, options)).rejects.toThrow(message);
  });
});
