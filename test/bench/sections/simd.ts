import { bakeCpu, fbm, perlin, simplex, voronoi, type Field } from 'noisetile';
import { time, times } from '../cells.js';
import { race } from '../measure.js';
import type { Job, Section } from '../section.js';

export default {
  title: 'WebAssembly SIMD',
  columns: ['Work', 'With SIMD', 'JavaScript alone', 'Gain'],
  jobs: () => [
    compare('Perlin fBm, 6 octaves, 1024²', fbm(perlin(), { octaves: 6 }), [1024, 1024]),
    compare('Perlin fBm, 4 octaves, 128³', fbm(perlin({ dimensions: 3 })), [128, 128, 128]),
    compare('Simplex fBm, 6 octaves, 1024²', fbm(simplex(), { octaves: 6 }), [1024, 1024]),
    compare('Exact Voronoi F1, 16 cells, 1024²', voronoi({ frequency: 16 }), [1024, 1024]),
  ],
} satisfies Section;

function compare(work: string, field: Field, size: number[]): Job {
  return async () => {
    const bakeWith = (wasm: boolean) => () => bakeCpu(field, { size, wasm });
    const { simd, plain } = await race({ simd: bakeWith(true), plain: bakeWith(false) });
    return { rows: [[work, time(simd), time(plain), times(plain / simd)]] };
  };
}
