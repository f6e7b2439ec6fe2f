/** Bad input. The message names the place, the cause and the mend. */
export class NoisetileError extends Error {
  override readonly name = 'NoisetileError';
  /** Where the fault is, such as `source.frequency`; empty for the input as a whole. */
  declare readonly path: string;
  /** The message without the path. */
  declare readonly problem: string;

  constructor(path: string, problem: string, options?: ErrorOptions) {
    super(path ? `${path}: ${problem}` : problem, options);
    this.path = path;
    this.problem = problem;
  }
}

/** Refuses the input at `path`. */
export function fail(path: string, problem: string): never {
  throw new NoisetileError(path, problem);
}

/** A value as an error message quotes it: short, and safe for any input. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value) && value.length < 10 && depth < 2) {
    return `[${value.map((item) => show(item, depth + 1)).join(', ')}]`;
  }
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

/** The path of `key` inside `path`. */
export function join(path: string, key: string): string {
  return path && key ? `${path}.${key}` : path || key;
}
