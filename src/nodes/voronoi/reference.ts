import type { CpuScope } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { sampledLattice } from '../noise/lattice-reference.js';
import { metrics, type Metric } from './metrics.js';
import { SMOOTH_REACH, SMOOTH_WIDTH, type VoronoiOptions } from './options.js';
import { cellValue, pointsNear, type Point } from './points.js';

/** A distance in cells, and its gradient with respect to the sample. */
interface Distance {
  readonly value: number;
  gradient(): readonly number[];
}

/** Lists the points that could lie within a distance of the sample. */
type Search = (distance: number) => Point[];

/** The CPU reference of the files in `glsl/voronoi/`. */
export function sampleVoronoi(
  options: Values<VoronoiOptions>,
  { p, out, slope, context }: CpuScope,
): () => void {
  const lattice = sampledLattice(options, context);
  const { frequency } = lattice;
  const { output, jitter, smooth } = options;
  const metric = metrics[options.metric];

  const write = ({ value, gradient }: Distance) => {
    out[0] = value;
    slope?.set(frequency.map((cells, axis) => gradient()[axis] * cells));
  };

  return () => {
    const u = frequency.map((cells, axis) => p[axis] * cells);
    const search: Search = (distance) => pointsNear(lattice, jitter, u, distance * metric.reach);
    const [first, second] = nearestTwo(search, metric);
    const offset = [first.x, first.y, first.z];
    switch (output) {
      case 'f1':
        return write(
          smooth ? metaballs(search, metric, first, smooth * SMOOTH_WIDTH) : distanceTo(first, metric),
        );
      case 'f2':
        return write(distanceTo(second, metric));
      case 'f2-f1':
        return write(difference(distanceTo(second, metric), distanceTo(first, metric)));
      case 'edge':
        return write(edge(search, first, second));
      case 'cell':
        return out.set([cellValue(first.hash)]);
      case 'position':
        return out.set(frequency.map((cells, a) => (u[a] + offset[a]) / cells).map((x) => x - Math.floor(x)));
      case 'offset':
        return out.set(frequency.map((cells, a) => offset[a] / cells));
    }
  };
}

/** Searches one cell around, and again farther if the second point turns out to lie beyond that. */
function nearestTwo(search: Search, metric: Metric, distance = 1): [Point, Point] {
  const length = ({ x, y, z }: Point) => metric.length(x, y, z);
  const points = search(distance);
  let [first, second = first] = points;
  if (length(second) < length(first)) [first, second] = [second, first];
  for (const point of points.slice(2)) {
    if (length(point) < length(first)) [first, second] = [point, first];
    else if (length(point) < length(second)) second = point;
  }
  return length(second) > distance ? nearestTwo(search, metric, length(second)) : [first, second];
}

function distanceTo({ x, y, z }: Point, metric: Metric): Distance {
  return { value: metric.length(x, y, z), gradient: () => metric.direction(x, y, z).map((each) => -each) };
}

function difference(a: Distance, b: Distance): Distance {
  return {
    value: a.value - b.value,
    gradient: () => a.gradient().map((each, axis) => each - b.gradient()[axis]),
  };
}

/** The nearest bisector between the first point and another. A point at distance r has it at least (r − f1) / 2 away. */
function edge(search: Search, first: Point, second: Point): Distance {
  let best = bisector(first, second);
  for (const point of search(Math.hypot(first.x, first.y, first.z) + 2 * best.value)) {
    if (point.x === first.x && point.y === first.y && point.z === first.z) continue;
    const next = bisector(first, point);
    if (next.value < best.value) best = next;
  }
  return best;
}

function bisector(a: Point, b: Point): Distance {
  const [x, y, z] = [b.x - a.x, b.y - a.y, b.z - a.z];
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  const value = ((a.x + b.x) * x + (a.y + b.y) * y + (a.z + b.z) * z) / (2 * length);
  return { value: Math.max(value, 0), gradient: () => [-x / length, -y / length, -z / length] };
}

/** −k log Σ exp(−distance / k), over the points up to 12 k beyond the first. */
function metaballs(search: Search, metric: Metric, first: Point, k: number): Distance {
  const f1 = distanceTo(first, metric).value;
  const distances = search(f1 + SMOOTH_REACH * k).map((point) => distanceTo(point, metric));
  const weights = distances.map(({ value }) =>
    value <= f1 + SMOOTH_REACH * k ? Math.exp((f1 - value) / k) : 0,
  );
  const total = weights.reduce((a, b) => a + b);
  const mean = (axis: number) =>
    distances.reduce((sum, each, i) => sum + weights[i] * each.gradient()[axis], 0) / total;
  return { value: f1 - k * Math.log(total), gradient: () => [mean(0), mean(1), mean(2)] };
}
