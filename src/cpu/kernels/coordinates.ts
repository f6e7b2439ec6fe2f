import type { BatchScope, Coordinate, Samples, Stages } from './batch.js';
import { scaled, weightedSum } from './operations.js';

/** The coordinate that has just these values. */
export function coordinateOf(s: Stages, varies: Coordinate['varies'], values: Samples): Coordinate {
  return s.shared(['coordinate', varies, values], () => ({ varies, values, scale: 1, offset: 0 }));
}

export function constantCoordinate(s: Stages, value: number): Coordinate {
  return s.shared(['constant', value], () => coordinateOf(s, 'row', s.floats(1).fill(value)));
}

/** A weighted sum of coordinates, plus `offset`. It stays on the grid unless it mixes columns with rows. */
export function affine(
  s: Stages,
  coordinates: readonly Coordinate[],
  weights: readonly number[],
  offset = 0,
): Coordinate {
  const terms = weights
    .map((weight, k) => [coordinates[k], weight] as const)
    .filter(([each, weight]) => weight && each !== constantCoordinate(s, 0));
  if (!terms.length) return constantCoordinate(s, offset);
  const [[first, scale]] = terms;
  if (terms.length === 1 && scale === 1 && !offset) return first;

  return s.shared(['affine', ...terms.flat(), offset], () => {
    if (terms.length === 1) return { varies: first.varies, values: valuesOf(s, first), scale, offset };
    const varies = terms.every(([each]) => each.varies === first.varies) ? first.varies : 'point';
    const samples = terms.map(([each]) => (varies === 'row' ? valuesOf(s, each) : samplesOf(s, each)));
    const factors = terms.map(([, weight]) => weight);
    return coordinateOf(s, varies, weightedSum(stagesFor(s, varies), samples, factors, offset));
  });
}

/** Any function of one coordinate, which `key` names. It stays on the grid. */
export function derived(
  s: Stages,
  key: readonly unknown[],
  coordinate: Coordinate,
  make: (s: Stages, values: Samples) => Samples,
): Coordinate {
  const { varies } = coordinate;
  return s.shared([...key, coordinate], () =>
    coordinateOf(s, varies, make(stagesFor(s, varies), valuesOf(s, coordinate))),
  );
}

/** A coordinate's values with its scale and offset worked in. One that varies by row has only one. */
function valuesOf(s: Stages, coordinate: Coordinate): Samples {
  const { varies, values, scale, offset } = coordinate;
  return s.shared(['values', coordinate], () => scaled(stagesFor(s, varies), values, scale, offset));
}

/** A coordinate's value at every point. */
export function samplesOf(s: Stages, coordinate: Coordinate): Samples {
  if (coordinate === constantCoordinate(s, 0)) return s.zeros;
  const values = valuesOf(s, coordinate);
  if (coordinate.varies !== 'row') return values;
  return s.shared(['spread', values], () => {
    const out = s.floats(s.count);
    s.add(() => out.fill(values[0]));
    return out;
  });
}

/** The points' coordinates in the cells of a lattice. */
export function inCells(s: BatchScope, frequency: readonly number[]): Samples[] {
  return frequency.map((cells, axis) => samplesOf(s, affine(s, [s.p[axis]], [cells])));
}

/** Columns never change, so their stages run now, once. A row's coordinate is one number. */
function stagesFor(s: Stages, varies: Coordinate['varies']): Stages {
  if (varies === 'point') return s;
  const shared: Stages['shared'] = (_, make) => make();
  return varies === 'row' ? { ...s, shared, count: 1 } : { ...s, shared, add: (stage) => stage() };
}
