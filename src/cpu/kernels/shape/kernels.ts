import type { coordinateNode } from '../../../nodes/shape/coordinate.js';
import { notchRadius } from '../../../nodes/shape/distances.js';
import { formOf } from '../../../nodes/shape/forms.js';
import type { shapeNode } from '../../../nodes/shape/shape.js';
import type { BatchScope, Kernel, OptionsOf, Samples } from '../batch.js';
import { derived, samplesOf } from '../coordinates.js';
import { clamp, linearStep, smoothstep } from '../math.loops.js';
import { product, scaled } from '../operations.js';
import { compute } from '../stages.js';
import * as loops from './shape.loops.js';

type Options = OptionsOf<typeof shapeNode>;

/** The ramps along an axis. The reference gives the radial and the angular one. */
export const coordinate: Kernel<typeof coordinateNode> = ({ along }, s) => {
  const axis = ['x', 'y', 'z'].indexOf(along);
  if (axis < 0) return undefined;
  return { value: [compute(s, clamp, { x: samplesOf(s, s.p[axis]), low: 0, high: 1 })] };
};

/** The mask and the height of a figure that is not turned. For the rest, the figures of other tiles matter too. */
export const shape: Kernel<typeof shapeNode> = (options, s) => {
  const { output, profile } = options;
  if (options.angle || output === 'distance') return undefined;
  const high = output === 'mask' ? options.softness : options.bevel * formOf(options).depth;
  const slope = { x: scaled(s, distanceTo(options, s), -1), low: 0, high };
  if (output === 'mask' || profile === 'smooth') return { value: [compute(s, smoothstep, slope)] };
  const t = compute(s, linearStep, slope);
  return { value: [profile === 'round' ? product(s, t, scaled(s, t, -1, 2)) : t] };
};

function distanceTo(options: Options, s: BatchScope): Samples {
  const { size, rest } = formOf<number>(options);
  const [x, y] = [0, 1].map((axis) =>
    samplesOf(
      s,
      derived(s, [loops.fromMiddle], s.p[axis], (stages, each) =>
        compute(stages, loops.fromMiddle, { x: each }),
      ),
    ),
  );
  const figure = { x, y, width: size[0], height: size[1] };
  if (options.form === 'circle') return compute(s, loops.ellipse, figure);
  if (options.form === 'box' || options.form === 'line')
    return compute(s, loops.box, { ...figure, radius: 0.5 * rest[0] * Math.min(...size) });

  const [sides, inner, roundness] = rest;
  const notch = notchRadius(sides, inner);
  const edge = { x: notch * Math.cos(Math.PI / sides) - 0.5, y: notch * Math.sin(Math.PI / sides) };
  const length = 2 * (Math.floor(sides / 2) + 1);
  const directions = s.floats(length);
  for (let k = 0; k < length; k += 2)
    directions.set([Math.cos((Math.PI * k) / sides), Math.sin((Math.PI * k) / sides)], k);
  const out = s.floats(s.count);
  s.add(
    s.bind(loops.star, { count: s.count, figure, tips: { directions, length }, edge, roundness, notch, out }),
  );
  return out;
}
