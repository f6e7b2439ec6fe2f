import { createSampler, fbm, perlin } from 'noisetile';
import { versus, VERSUS_COLUMNS } from '../cells.js';
import { fastNoiseFbm, simplexSampler } from '../cpu-peers.js';
import { race } from '../measure.js';
import type { Job, Section } from '../section.js';

const SIDE = 512;
const POINTS = SIDE * SIDE;

/** The x, y and z of point i. Multiples of irrational numbers scatter without a pattern that a cache could use. */
const ORDERS = {
  'in rows': (i: number) => [((i % SIDE) + 0.5) / SIDE, (Math.floor(i / SIDE) + 0.5) / SIDE, 0.3],
  scattered: (i: number) => [2, 3, 5].map((n) => ((((i * i) % 1_000_003) * Math.sqrt(n)) % 20) - 10),
};

export default {
  title: 'The sampler',
  columns: VERSUS_COLUMNS,
  jobs: () =>
    [2, 3].flatMap((dimensions) => [
      sample(dimensions, 'in rows'),
      sample(dimensions, 'scattered'),
      sampleMany(dimensions, Float32Array),
      sampleMany(dimensions, Float64Array),
    ]),
} satisfies Section;

function sample(dimensions: number, order: keyof typeof ORDERS): Job {
  return async () => {
    const points = Array.from({ length: POINTS }, (_, i) => ORDERS[order](i));
    const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(points, (point) => point[axis]));
    const out = new Float64Array(POINTS);
    const sampler = createSampler(fbm(perlin({ frequency: 4, dimensions, seed: 7 }), { octaves: 6 }));
    const noise = fastNoiseFbm({ frequency: 4, octaves: 6, lacunarity: 2 });
    // A loop for each, so that every call has one target.
    const { ours, peer } = await race({
      ours() {
        if (dimensions === 2) for (let i = 0; i < POINTS; i++) out[i] = sampler(x[i], y[i]);
        else for (let i = 0; i < POINTS; i++) out[i] = sampler(x[i], y[i], z[i]);
      },
      peer() {
        if (dimensions === 2) for (let i = 0; i < POINTS; i++) out[i] = noise.GetNoise(x[i], y[i]);
        else for (let i = 0; i < POINTS; i++) out[i] = noise.GetNoise(x[i], y[i], z[i]);
      },
    });
    const work = `${dimensions}D Perlin fBm, 6 octaves, ${SIDE}² points ${order}, one a call`;
    return { rows: [[work, 'fastnoise-lite', ...versus(ours, peer)]] };
  };
}

function sampleMany(dimensions: number, Out: typeof Float32Array | typeof Float64Array): Job {
  return async () => {
    const points = Float64Array.from(
      Array.from({ length: POINTS }, (_, i) => ORDERS.scattered(i).slice(0, dimensions)).flat(),
    );
    const out = new Out(POINTS);
    const { many } = createSampler(fbm(perlin({ frequency: 4, dimensions, seed: 7 }), { octaves: 6 }));
    const simplex = simplexSampler({ frequency: 4, octaves: 6, lacunarity: 2 }, dimensions);
    const { ours, peer } = await race({ ours: () => many(points, out), peer: () => simplex(points, out) });
    const work = `${dimensions}D Perlin fBm, 6 octaves, ${SIDE}² points scattered, \`many\` into a ${Out.name}`;
    return { rows: [[work, 'simplex-noise', ...versus(ours, peer)]] };
  };
}
