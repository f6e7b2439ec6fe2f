// `sampler.many`: a field at many scattered points, a batch at a time.
import { fail, show } from '../error.js';
import { dimensionsOf } from '../graph/describe.js';
import type { Graph } from '../graph/kind.js';
import { integer } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import type { Pipeline } from './kernels/pipeline.js';

export interface ManyOptions {
  /**
   * How many numbers each point takes in `points`, such as 3 for the vertices of a mesh. By default the field's
   * dimensions. Numbers beyond those are ignored, and coordinates that are left out are 0.
   */
  readonly stride?: number;
}

export interface SampleMany {
  (points: ArrayLike<number>, out?: undefined, options?: ManyOptions): Float64Array;
  <Out extends Float32Array | Float64Array>(points: ArrayLike<number>, out: Out, options?: ManyOptions): Out;
}

/** `build` is called when the first points come for a kind of `out`. */
export function createSampleMany(graph: Graph, build: (float64: boolean) => Pipeline): SampleMany {
  const dimensions = dimensionsOf(graph);
  const channels = graph.root.facts.ranges.length;
  const pipelines: { float32?: Pipeline; float64?: Pipeline } = {};

  return ((points: ArrayLike<number>, given?: Float32Array | Float64Array, options: ManyOptions = {}) => {
    checkKeys(options, ['stride']);
    const stride = integer(1, 1, 2 ** 16).parse(options.stride ?? dimensions, 'stride') as number;
    const total = countPoints(points, stride);
    const out = given ?? new Float64Array(total * channels);
    checkOut(out, total, stride, channels);

    const precision = out instanceof Float64Array ? 'float64' : 'float32';
    const { p, values, run } = (pipelines[precision] ??= build(precision === 'float64'));
    const count = p[0].length;
    for (let axis = stride; axis < dimensions; axis++) p[axis].fill(0);
    for (let first = 0; first < total; first += count) {
      const length = Math.min(count, total - first);
      for (let axis = 0; axis < Math.min(stride, dimensions); axis++)
        readAxis(points, first * stride + axis, stride, p[axis], length);
      run();
      for (let channel = 0; channel < channels; channel++) {
        const samples = values[0][channel];
        for (let i = 0, at = first * channels + channel; i < length; i++, at += channels)
          out[at] = samples[i];
      }
    }
    return out;
  }) as SampleMany;
}

function readAxis(
  points: ArrayLike<number>,
  start: number,
  stride: number,
  into: Float64Array,
  length: number,
): void {
  for (let i = 0, at = start; i < length; i++, at += stride) {
    const coordinate = points[at];
    if (!Number.isFinite(coordinate))
      fail(`points[${at}]`, `cannot sample at ${show(coordinate)}; pass finite numbers in one flat list`);
    into[i] = coordinate;
  }
}

function countPoints(points: ArrayLike<number>, stride: number): number {
  if (!Array.isArray(points) && !(ArrayBuffer.isView(points) && 'length' in points))
    fail(
      'points',
      `${show(points)} is not a list; pass the coordinates in one array, such as [x0, y0, x1, y1]`,
    );
  if (points.length % stride)
    fail(
      'points',
      `${points.length} numbers are not whole points of ${stride}; set stride to the numbers in a point`,
    );
  return points.length / stride;
}

function checkOut(out: unknown, total: number, stride: number, channels: number): void {
  if (!(out instanceof Float32Array || out instanceof Float64Array))
    fail(
      'out',
      `${show(out)} cannot hold the values; pass a Float32Array or a Float64Array, or leave it out`,
    );
  if (out.length !== total * channels) {
    const problem = `it holds ${out.length} numbers, but ${total} points of ${stride} numbers give ${total * channels}`;
    fail('out', `${problem}; change its length, or set stride to the numbers in a point`);
  }
}
