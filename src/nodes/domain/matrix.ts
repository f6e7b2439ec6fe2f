/** A square matrix as a list of rows. */
export type Matrix = readonly (readonly number[])[];

export function diagonal(values: readonly number[]): Matrix {
  return values.map((value, row) => values.map((_, column) => (row === column ? value : 0)));
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  return a.map((row) =>
    row.map((_, column) => row.reduce((total, entry, k) => total + entry * b[k][column], 0)),
  );
}

/** The rotation that turns axis `from` towards axis `to`. */
export function rotation(size: number, from: number, to: number, degrees: number): Matrix {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const matrix = diagonal(Array<number>(size).fill(1)).map((row) => [...row]);
  matrix[from][from] = matrix[to][to] = Math.cos(radians);
  matrix[to][from] = Math.sin(radians);
  matrix[from][to] = -Math.sin(radians);
  return matrix;
}

/** Rounds the entries that miss a whole number only by a rounding error, such as cos 90° or cos 45° × 1.41421356. */
export function snap(matrix: Matrix): Matrix {
  const largest = Math.max(...matrix.flat().map(Math.abs));
  const snapped = (entry: number) => {
    const whole = Math.round(entry) + 0;
    return Math.abs(entry - whole) < (whole ? 1e-8 * Math.abs(whole) : 1e-14 * largest) ? whole : entry;
  };
  return matrix.map((row) => row.map(snapped));
}
