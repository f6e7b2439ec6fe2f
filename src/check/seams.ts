import { fail, show } from '../error.js';
import type { Pixels } from '../image/image.js';
import { type Layout, layoutOf } from '../image/layout.js';
import { shapeOf } from './compare.js';
import { seamProfile } from './seam-profile.js';
import { dipScore, peakScore } from './seam-scores.js';

export type Axis = 'x' | 'y' | 'z';

/** The border across one axis. Each score is the worst channel's; above 1, or NaN, is a seam. */
export interface AxisSeam {
  readonly axis: Axis;
  readonly seamless: boolean;
  /** The largest of the three scores below. */
  readonly score: number;
  /** A jump in value. */
  readonly step: number;
  /** A jump in slope: a crease, which shows in lighting. */
  readonly kink: number;
  /** A band of lost contrast, as a cross-fade leaves. */
  readonly fade: number;
}

export interface SeamReport {
  readonly seamless: boolean;
  /** The largest score of any axis. */
  readonly score: number;
  readonly axes: readonly AxisSeam[];
}

export interface SeamOptions {
  /** The axes to judge. Default: each that is at least 8 texels long. */
  readonly axes?: readonly Axis[];
}

export const AXES: readonly Axis[] = ['x', 'y', 'z'];

/** A shorter axis has too little inside to compare its border with. */
const SHORTEST_AXIS = 8;

/** Judges from the texels alone whether an image tiles: is its border, wrapped around, like its inside? */
export function measureSeams(image: Pixels, options: SeamOptions = {}): SeamReport {
  const layout = layoutOf(image);
  const axes = chooseAxes(layout, options.axes).map((axis) => measureAxis(image, layout, axis));
  const score = Math.max(...axes.map((axis) => axis.score));
  return { seamless: score <= 1, score, axes };
}

/** An axis's verdict and scores on one line. */
export function formatSeam({ axis, seamless, step, kink, fade }: AxisSeam): string {
  const scores = Object.entries({ step, kink, fade }).map(([name, score]) => `${name} ${score.toFixed(2)}`);
  return `${axis}: ${seamless ? 'seamless' : 'seam'} (${scores.join(', ')}; above 1 is a seam)`;
}

function chooseAxes(layout: Layout, wanted?: readonly Axis[]): readonly Axis[] {
  const sizes = [layout.width, layout.height, layout.depth];
  const long = AXES.filter((_, index) => sizes[index] >= SHORTEST_AXIS);
  const need = `a seam shows only on an axis of at least ${SHORTEST_AXIS} texels`;
  if (long.length === 0) fail('image', `${shapeOf(layout)} are too few; ${need}`);
  if (
    wanted &&
    !(Array.isArray(wanted) && wanted.length > 0 && wanted.every((axis) => long.includes(axis)))
  ) {
    fail('axes', `${show(wanted)} cannot be judged; list some of ${show(long)}, since ${need}`);
  }
  return wanted ?? long;
}

function measureAxis({ data }: Pixels, layout: Layout, axis: Axis): AxisSeam {
  let [step, kink, fade] = [0, 0, 0];
  for (let channel = 0; channel < layout.channels; channel++) {
    const profile = seamProfile(data, layout, AXES.indexOf(axis), channel);
    step = Math.max(step, peakScore(profile.change, profile), peakScore(profile.jump, profile));
    kink = Math.max(kink, peakScore(profile.bend, profile));
    fade = Math.max(fade, dipScore(profile));
  }
  const score = Math.max(step, kink, fade);
  return { axis, seamless: score <= 1, score, step, kink, fade };
}
