import { multiply, remap, scatter, shape, type Field } from 'noisetile';

/** A few nodes that draw an everyday thing, as a starting point. */
export interface Motif {
  readonly name: string;
  readonly summary: string;
  /** Other words that find it. */
  readonly words: string;
  /** A new object at each call, with heights from 0 to 1. */
  make(): Field;
}

export const MOTIFS: readonly Motif[] = [
  {
    name: 'pebbles',
    summary: 'Rounded stones of many sizes that lie on one another.',
    words: 'stones gravel rocks',
    make: () =>
      scatter(shape('polygon', { output: 'height', size: [1, 0.75], roundness: 0.8 }), {
        frequency: 7,
        count: 2,
        size: 1.5,
        sizeJitter: 0.5,
        angleJitter: 180,
        valueJitter: 0.3,
      }),
  },
  {
    name: 'leaves',
    summary: 'Pointed leaves with a midrib, fallen at any angle.',
    words: 'leaf foliage petals',
    make: () =>
      scatter(leaf(), {
        frequency: 5,
        count: 2,
        size: 1.4,
        sizeJitter: 0.35,
        angleJitter: 180,
        valueJitter: 0.4,
      }),
  },
  {
    name: 'scratches',
    summary: 'Thin straight lines of many lengths and directions.',
    words: 'scuffs hairs fibres wear',
    make: () =>
      scatter(shape('line', { output: 'height', thickness: 0.02 }), {
        frequency: 5,
        count: 2,
        size: 2,
        sizeJitter: 0.7,
        angleJitter: 180,
        valueJitter: 0.5,
        overlap: 'max',
      }),
  },
  {
    name: 'rivets',
    summary: 'Round heads in a regular grid.',
    words: 'studs bolts screws nails',
    make: () => scatter(shape('circle', { output: 'height' }), { frequency: 6, size: 0.35, jitter: 0 }),
  },
];

/** An oval whose ends are cut to points, with a groove along it. */
function leaf(): Field {
  const oval = shape('circle', { output: 'height', size: [1, 0.48], bevel: 0.6 });
  const points = shape('polygon', { output: 'height', sides: 4, size: [1, 0.75], bevel: 0.3 });
  const midrib = shape('line', { output: 'height', size: 0.9, thickness: 0.04 });
  return multiply(oval, points, remap(midrib, [1, 0.6]));
}
