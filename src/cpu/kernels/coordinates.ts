import { staged, type BatchScope, type Coordinate, type Samples, type Stages } from './batch.js';
import { weightedSum } from './sums.js';

export function constantCoordinate(s: Stages, value: number): Coordinate {
  return s.shared(['constant', value], () => ({ varies: 'row', values: Float64Array.of(value) }));
}

export function pointCoordinate(s: Stages, values: Samples): Coordinate {
  return s.shared(['points', values], () => ({ varies: 'point', values }));
}

/** A weighted sum of coordinates, plus `offset`. It stays on the grid unless it mixes columns with rows. */
export function affine(
  s: Stages,
  all: readonly (readonly [Coordinate, number])[],
  offset: number,
): Coordinate {
  const terms = all.filter(([each, weight]) => weight && each !== constantCoordinate(s, 0));
  if (!terms.length) return constantCoordinate(s, offset);
  const [[first, weight]] = terms;
  if (terms.length === 1 && weight === 1 && !offset) return first;

  return s.shared(['affine', ...terms.flat(), offset], () => {
    const varies = terms.every(([each]) => each.varies === first.varies) ? first.varies : 'point';
    const lanes = terms.map(([each, w]) => [varies === 'row' ? each.values : samplesOf(s, each), w] as const);
    return { varies, values: weightedSum(stagesFor(s, varies), lanes, offset) };
  });
}

/** Any function of one coordinate, which `key` names. It stays on the grid. */
export function derived(
  s: Stages,
  key: readonly unknown[],
  { varies, values }: Coordinate,
  make: (s: Stages, values: Samples) => Samples,
): Coordinate {
  return s.shared([...key, values], () => ({ varies, values: make(stagesFor(s, varies), values) }));
}

/** Columns never change, so their stages run now, once. A row's coordinate is one number. */
function stagesFor(s: Stages, varies: Coordinate['varies']): Stages {
  if (varies === 'point') return s;
  const shared: Stages['shared'] = (_, make) => make();
  return varies === 'row' ? { ...s, shared, count: 1 } : { ...s, shared, add: (stage) => stage() };
}

/** A coordinate's value at every point. */
export function samplesOf(s: Stages, coordinate: Coordinate): Samples {
  const { varies, values } = coordinate;
  if (coordinate === constantCoordinate(s, 0)) return s.zeros;
  return varies === 'row'
    ? s.shared(['spread', values], () => staged(s, (out) => out.fill(values[0])))
    : values;
}

/** The points in the cells of a lattice: a lane for each of `axes`, with zeros beyond the lattice's own. */
export function inCells(s: BatchScope, frequency: readonly number[], axes = frequency.length): Samples[] {
  return s.p.slice(0, axes).map((each, axis) => samplesOf(s, affine(s, [[each, frequency[axis]]], 0)));
}
