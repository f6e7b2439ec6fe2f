/** Points on a square of texels that wraps around. A texel is given by its index. */
export interface PointSet {
  add(texel: number): void;
  remove(texel: number): void;
  /** The point with the most others near it. */
  tightestCluster(): number;
  /** The empty texel with the fewest points near it. */
  largestVoid(): number;
}

/** A point crowds the texels around it by a Gaussian of this deviation, as far as `REACH` texels. */
const DEVIATION = 1.5;
const REACH = 9;
/** Crowding is counted in whole numbers, so that sums are exact and every engine makes the same choices. */
const PEAK = 2 ** 32;
/** Is added to the crowding of a texel that holds a point, so that all of those lie above all empty ones. */
const TAKEN = 2 ** 40;

/** `bias` gives each texel a small whole number, which decides between texels that are equally crowded. */
export function createPointSet(size: number, bias: (texel: number) => number): PointSet {
  const crowding = Float64Array.from({ length: size * size }, (_, texel) => bias(texel));
  const falloff = Array.from({ length: 2 * REACH + 1 }, (_, i) =>
    Math.exp(-0.5 * ((i - REACH) / DEVIATION) ** 2),
  );
  const kernel = falloff.map((y) => Float64Array.from(falloff, (x) => Math.round(PEAK * x * y)));
  /** `wrapped[c + i]` is the coordinate that entry `i` of the kernel falls on, when its middle is at `c`. */
  const wrapped = Int32Array.from({ length: size + 2 * REACH }, (_, i) => (i + REACH * (size - 1)) % size);
  const highest = extremeFinder(crowding, size, 1);
  const lowest = extremeFinder(crowding, size, -1);

  const change = (texel: number, sign: number) => {
    const column = texel % size;
    const row = Math.floor(texel / size);
    crowding[texel] += sign * TAKEN;
    kernel.forEach((weights, j) => {
      const y = wrapped[row + j];
      for (let i = 0; i < weights.length; i++) crowding[y * size + wrapped[column + i]] += sign * weights[i];
      highest.forget(y);
      lowest.forget(y);
    });
  };
  return {
    add: (texel) => change(texel, 1),
    remove: (texel) => change(texel, -1),
    tightestCluster: highest.find,
    largestVoid: lowest.find,
  };
}

/** Finds the highest value, or with a `sign` of −1 the lowest. It remembers the best of each row until told to forget it. */
function extremeFinder(values: Float64Array, size: number, sign: number) {
  const bestOfRow = new Int32Array(size).fill(-1);
  const searchRow = (row: number) => {
    let best = row * size;
    for (let i = best + 1; i < (row + 1) * size; i++) if (sign * values[i] > sign * values[best]) best = i;
    return best;
  };
  return {
    forget(row: number): void {
      bestOfRow[row] = -1;
    },
    find(): number {
      let best = 0;
      for (let row = 0; row < size; row++) {
        if (bestOfRow[row] < 0) bestOfRow[row] = searchRow(row);
        if (sign * values[bestOfRow[row]] > sign * values[best]) best = bestOfRow[row];
      }
      return best;
    },
  };
}
