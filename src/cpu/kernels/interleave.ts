import { LANES } from '../simd/compiled.js';
import type { Arena } from './arena.js';
import type { Samples } from './batch.js';
import { narrow, reorder } from './layout.loops.js';

/** Returns what gives the channels' present values as texels, in float32. It gives the same array each time. */
export function createInterleaver(arena: Arena, channels: readonly Samples[]): () => Float32Array {
  const count = channels[0].length;
  const stride = count + LANES - 1;
  const planes = arena.reals('float32', channels.length * stride) as Float32Array;
  const steps = channels.map((values, channel) =>
    arena.bind(narrow, { count, values, out: planes.subarray(channel * stride) }),
  );
  let texels = planes.subarray(0, count);
  if (channels.length > 1) {
    const order = arena.integers(channels.length * count);
    for (let i = 0; i < order.length; i++)
      order[i] = (i % channels.length) * stride + Math.floor(i / channels.length);
    texels = arena.reals('float32', order.length) as Float32Array;
    steps.push(arena.bind(reorder, { count: order.length, values: planes, order, out: texels }));
  }
  return () => {
    for (const step of steps) step();
    return texels;
  };
}
