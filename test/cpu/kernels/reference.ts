import type { Field, ParamValues } from 'noisetile';
import { expect } from 'vitest';
import { resolveAny } from '../../../src/nodes/fields.js';
import { buildTape, runTape } from '../../../src/reference/tape.js';

const TOLERANCE = 1e-5;
/** How near a jump a point must lie for rounding to decide its side. */
const NUDGE = 1e-12;

/** The plain reference at a point: the field's channels, or its gradient. */
export function plainSampler(field: Field, params?: ParamValues, gradient = false) {
  const tape = buildTape(resolveAny(field, { params }).root, { gradient });
  return (point: readonly number[]) => {
    tape.p.set(point);
    runTape(tape);
    return [...(gradient ? tape.gradient : tape.value)];
  };
}

/** Values beyond ±1, such as gradients, are held to the same number of digits. */
export function expectAgreement(
  actual: ArrayLike<number>,
  plain: ReturnType<typeof plainSampler>,
  point: readonly number[],
  label: string,
): void {
  const agreesAt = (place: readonly number[]) => {
    const expected = plain(place);
    return Array.from(actual).every(
      (x, i) => Math.abs(x - expected[i]) <= TOLERANCE * Math.max(1, Math.abs(x)),
    );
  };
  if (agreesAt(point)) return;
  const nudged = Array.from({ length: 16 }, (_, sides) =>
    point.map((x, axis) => x + ((sides >> axis) & 1 ? 1 : -0.7) * NUDGE * (axis + 1)),
  );
  expect(nudged.some(agreesAt), `${label} at ${point}: ${Array.from(actual)}, not ${plain(point)}`).toBe(
    true,
  );
}
