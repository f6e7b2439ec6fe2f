import type { MeasurerOf, Moments } from '../graph/filter-scope.js';
import type { GraphNode } from '../graph/kind.js';
import { inputEntries } from '../graph/walk.js';
import { buildTape, runTape } from '../reference/tape.js';
import { copyOf } from './copy.js';
import { channelsOf, derivedNode } from './derived.js';

/** Points for a node's statistics. Its mean is then known to about 2% of its standard deviation. */
const POINTS = 2048;
/** A node's change across a pixel is measured at several widths, and so at one point in this many. */
const CHANGE_DIVISOR = 8;
/** A costly node gets fewer points, so that its statistics take at most this many evaluations of noise. */
const BUDGET = 100_000;

/** Where nodes are measured: a square of `side` tiles, in a context that multiplies their periods by `scale`. */
export const AREAS = {
  tile: { side: 1, scale: 1 },
  /** For a field that does not tile. */
  plane: { side: 2 ** 16, scale: 1 },
  /** For an input that is used with other seeds. So many different cells stand for any seed. */
  reseeded: { side: 2 ** 16, scale: 2 ** 16 },
};

/** Samples nodes over one of the areas. */
export function createMeasurer({ side, scale }: typeof AREAS.tile): MeasurerOf<GraphNode> {
  const { points, offsets } = samplePoints();
  const recordings = new Map<GraphNode, Float64Array>();
  /** The sample point that is being evaluated. */
  let index = 0;

  /** Returns what gives four numbers for each of the first `count` points, each moved within a pixel of this width. */
  function sampler(node: GraphNode, count: number): (width: number) => Float64Array {
    const tape = buildTape(node, { context: { scale } });
    return (width) => {
      const values = new Float64Array(4 * count);
      for (index = 0; index < count; index++) {
        const at = 4 * index;
        for (let i = 0; i < 4; i++) tape.p[i] = side * points[at + i] + width * offsets[at + i];
        runTape(tape);
        for (let i = 0; i < 4; i++) values[at + i] = tape.value[i];
      }
      return values;
    };
  }

  /** A node's values at the points. Inputs that it reads at its own point are played back, and not evaluated again. */
  function record(node: GraphNode, effort = 1): Float64Array {
    let values = recordings.get(node);
    if (!values) {
      const inputs = node.kind.moves ? [] : inputEntries(node);
      const count = Math.min(pointsFor(node, effort), ...inputs.map(([, input]) => record(input).length / 4));
      const played = Object.fromEntries(inputs.map(([name, input]) => [name, playback(input)]));
      values = sampler(copyOf(node, played), count)(0);
      recordings.set(node, values);
    }
    return values;
  }

  function playback(node: GraphNode): GraphNode {
    const values = record(node);
    const step = (out: Float64Array) => () => {
      for (let i = 0; i < 4; i++) out[i] = values[4 * index + i];
    };
    return derivedNode({ ...node.kind, sample: (_, s) => step(s.out) }, node.facts, node);
  }

  return {
    statistics: (node, effort) => momentsOf(record(node, effort), channelsOf(node)),

    meanSquaredChange(node) {
      const count = Math.max(32, Math.floor(pointsFor(node) / CHANGE_DIVISOR));
      const sample = sampler(node, count);
      const centres = sample(0);
      // A pixel covers a flat patch of a solid field, and so reaches less far than a cube of its width.
      const reach = Math.sqrt(2 / Math.max(node.facts.dimensions, 2));
      return (footprint) =>
        sample(footprint * reach).reduce((total, value, i) => total + (value - centres[i]) ** 2, 0) / count;
    },
  };
}

function pointsFor({ facts }: GraphNode, effort = 1): number {
  return Math.min(POINTS, Math.max(32, Math.floor((effort * BUDGET) / facts.cost)));
}

function momentsOf(values: Float64Array, channels: number): Moments & { count: number } {
  const count = values.length / 4;
  const [mean, variance]: number[][] = [[], []];
  for (let channel = 0; channel < channels; channel++) {
    let [sum, squares] = [0, 0];
    for (let i = channel; i < values.length; i += 4) sum += values[i];
    for (let i = channel; i < values.length; i += 4) squares += (values[i] - sum / count) ** 2;
    mean.push(sum / count);
    variance.push(squares / count);
  }
  return { count, mean, variance };
}

/**
 * Points in the unit tile, and for each a random offset within a pixel of width 1. The points follow Roberts's R2
 * sequence, so that the first few of them are evenly spread too, and are jittered so that no pattern lines up with them.
 */
function samplePoints() {
  const steps = [0.7548776662466927, 0.5698402909980532, Math.SQRT2 - 1, Math.sqrt(3) - 1];
  // The Park-Miller generator, from −0.5 to 0.5.
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647 - 0.5;
  const jitter = 1 / Math.sqrt(POINTS);
  const [points, offsets] = [new Float64Array(4 * POINTS), new Float64Array(4 * POINTS)];
  for (let i = 0; i < points.length; i++) {
    points[i] = (1 + (i >> 2) * steps[i & 3] + jitter * random()) % 1;
    offsets[i] = random();
  }
  return { points, offsets };
}
