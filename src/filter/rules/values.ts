import type { Filtered, FilterScope } from '../../graph/kind.js';
import { inputEntries } from '../../graph/walk.js';
import { shiftWithinRange } from '../calibrate.js';
import { copyOf } from '../copy.js';
import type { Expression } from '../derived.js';
import { add, multiply, named, square, squareRoot, subtract } from '../expressions.js';
import { patchesOf, withPatches } from './patches.js';

type ByInput = Readonly<Record<string, Expression>>;

/**
 * Makes the rule of a node that is linear in each input. Its mean is its value at the inputs' means.
 * `varianceOf` gets their means and variances, by the names of their options.
 */
export function linear(varianceOf: (means: ByInput, variances: ByInput, f: FilterScope) => Expression) {
  return (_: unknown, f: FilterScope): Filtered => {
    const { means, variances } = filteredInputs(f);
    return { mean: copyOf(f.node, means), variance: varianceOf(means, variances, f), patches: patchesOf(f) };
  };
}

/** The rule of a node that only picks or rearranges values: it does the same to their means and their variances. */
export function carries(_: unknown, f: FilterScope): Filtered {
  const { means, variances } = filteredInputs(f);
  return { mean: copyOf(f.node, means), variance: copyOf(f.node, variances), patches: patchesOf(f) };
}

/**
 * The rule of any other function of values. Each input in turn is moved √3 standard deviations either way, and the
 * three results are weighted 1 : 4 : 1, which is Gauss-Hermite quadrature.
 */
export function curved(_: unknown, f: FilterScope): Filtered {
  const { means, variances } = filteredInputs(f);
  const centre = copyOf(f.node, means);
  let [shift, squares]: Expression[] = [0, 0];
  for (const [name, variance] of Object.entries(variances)) {
    if (variance === 0) continue;
    const reach = named('reach', squareRoot(multiply(variance, 3)));
    const [below, above] = [subtract, add].map((move) =>
      named('change', subtract(copyOf(f.node, { ...means, [name]: move(means[name], reach) }), centre)),
    );
    shift = add(shift, add(below, above));
    squares = add(squares, add(square(below), square(above)));
  }
  return withPatches(f, {
    mean: shift === 0 ? centre : shiftWithinRange(f.node, centre, multiply(shift, 1 / 6)),
    variance: multiply(squares, 1 / 6),
  });
}

function filteredInputs(f: FilterScope): { means: ByInput; variances: ByInput } {
  const inputs = inputEntries(f.node).map(([name, input]) => [name, f.filtered(input)] as const);
  return {
    means: Object.fromEntries(inputs.map(([name, { mean }]) => [name, mean])),
    variances: Object.fromEntries(inputs.map(([name, { variance }]) => [name, variance])),
  };
}
