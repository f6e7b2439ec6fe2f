// Loops that move numbers between arrays, and calculate nothing.
import { forEachPoint } from '../simd/control.js';
import { loop } from '../simd/loop.js';

export const widen = loop(
  { count: 'uniform', values: 'float32[]', out: 'float64[]' },
  ({ count, values, out }) => forEachPoint(count, (i) => out.store(i, values.load(i).to('float64'))),
);

export const narrow = loop(
  { count: 'uniform', values: 'float64[]', out: 'float32[]' },
  ({ count, values, out }) => forEachPoint(count, (i) => out.store(i, values.load(i).to('float32'))),
);

/** `order` has the index in `values` of each element of `out`. */
export const reorder = loop(
  { count: 'uniform', values: 'float32[]', order: 'int[]', out: 'float32[]' },
  ({ count, values, order, out }) => forEachPoint(count, (i) => out.store(i, values.gather(order.load(i)))),
);
