import { NoisetileError, describe, param, parseField } from 'noisetile';
import type { Field, NodeType, Option, ParamValues } from 'noisetile';

export interface Variation {
  readonly label: string;
  readonly field: Field;
  readonly params?: ParamValues;
  /** The option that differs from the example's. */
  readonly option?: string;
}

/** Each example of a node, and each again with every option changed in turn. Refused combinations are left out. */
export function variationsOf({ kind, examples }: NodeType): Variation[] {
  return examples().flatMap((example, index) => {
    const changed = Object.entries(kind.options).flatMap(([option, spec]) => {
      const attempt = (value: unknown, params?: ParamValues): Variation[] => {
        try {
          const field = parseField({ ...example, [option]: value });
          describe(field, { params });
          return [
            {
              label: `example ${index} with ${option}: ${JSON.stringify(params ?? value)}`,
              field,
              params,
              option,
            },
          ];
        } catch (error) {
          if (error instanceof NoisetileError) return [];
          throw error;
        }
      };
      const values = valuesOf(spec, describe(example).dimensions).filter(
        (value) => value !== (example[option] ?? spec.default),
      );
      const plain = values.flatMap((value) => attempt(value));
      // A parameter gets a value other than its default, so that a uniform which is ignored shows.
      const [first, second = first] = plain
        .map(({ field }) => field[option])
        .filter((value) => typeof value === 'number');
      const live = spec.live && first !== undefined ? attempt(param('knob', second), { knob: first }) : [];
      return index === 0 || spec.choices ? [...plain, ...live] : plain.slice(0, 1);
    });
    return [{ label: `example ${index}`, field: example }, ...changed];
  });
}

/** Values to try: ordinary ones first, then the limits where those are not far out. */
function valuesOf(spec: Option, dimensions: number): unknown[] {
  const ends = [spec.min, spec.max].filter(
    (end) => Math.abs(end ?? Infinity) <= 16 && (end === 0 || Math.abs(end!) >= 0.05),
  );
  const singles = {
    choice: spec.choices ?? [],
    boolean: [true, false],
    seed: [12345, -(2 ** 31), 2 ** 32 - 1],
    integer: [3, 6, ...ends],
    number: [0.37, 3, -0.6, 0.05, ...ends],
    field: [],
    custom: [],
  }[spec.kind];
  const perAxis = spec.kind === 'boolean' ? [true, false, true, false] : [6, 2, 5, 1];
  return [...new Set(singles), ...(spec.perAxis ? [perAxis.slice(0, dimensions)] : [])];
}
