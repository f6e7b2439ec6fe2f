import perlin1 from '../../../glsl/noise/perlin1.glsl';
import perlin2 from '../../../glsl/noise/perlin2.glsl';
import perlin3 from '../../../glsl/noise/perlin3.glsl';
import perlin4 from '../../../glsl/noise/perlin4.glsl';
import { fades } from '../../filter/rules/fades.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { nextHash } from '../../hash/hashes.js';
import { curves, interpolateCorners, type Corner } from './corners-reference.js';
import { cornerFacts, cornerGlsl, cornerOptions } from './corners.js';
import { angle, directionX, directionY, sampledLattice, spiralHeight } from './lattice-reference.js';

const kind = nodeKind({
  type: 'perlin',
  options: cornerOptions,
  // The steepest slope is 4 per cell, in linear 1D noise between opposed gradients. Other forms stay below 3.5.
  describe: (options, place) => cornerFacts(options, place, 4, 1),
  glsl: (options, g) => cornerGlsl([perlin1, perlin2, perlin3, perlin4], options, g),
  sample(options, s) {
    const lattice = sampledLattice(options, s.context);
    return interpolateCorners(
      lattice,
      curves[options.interpolation],
      perlinCorner(lattice.dimensions, lattice.turn),
      s,
    );
  },
  filter: fades,
});

/** Perlin's gradient noise in 1 to 4 dimensions, in −1..1. */
export const perlin = builder(kind);

export const perlinNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'A random gradient at each corner of a cell, interpolated, in −1..1.',
  examples: () => [2, 1, 3, 4].map((dimensions) => perlin({ dimensions, frequency: 8 })),
});

/** The true maximum in 1 to 4 dimensions: at the centre of a cell whose gradients all point there. */
export const MAXIMA = [0.5, 0.75, 0.888879, 1.125];

/** The gradients of `glsl/noise/perlin*.glsl`, divided by the maximum. */
export function perlinCorner(dimensions: number, turn: number): Corner {
  const scale = 1 / MAXIMA[dimensions - 1];
  return (h, gradient) => {
    // The length of the gradient's part in the xy plane.
    let radius = scale;
    if (dimensions === 3) {
      const z = spiralHeight(h);
      radius *= ((1 - z * z) * Math.sqrt(75)) / 8;
      gradient[2] = scale * z;
    } else if (dimensions === 4) {
      const around = angle(nextHash(h), turn);
      const share = angle(nextHash(nextHash(h)), 0);
      radius *= directionX(share);
      gradient[2] = scale * directionY(share) * directionX(around);
      gradient[3] = scale * directionY(share) * directionY(around);
    }
    gradient[0] = radius * directionX(angle(h, turn));
    gradient[1] = radius * directionY(angle(h, turn));
    return 0;
  };
}
