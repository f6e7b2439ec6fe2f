import chunk from '../../../glsl/noise/gabor.glsl';
import { fadesLive } from '../../filter/rules/live-mean.js';
import { code, float, quotient, vector } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { live, number } from '../../graph/options.js';
import { commonAxis } from '../../graph/period.js';
import { multiply } from '../math/arithmetic.js';
import { checkScalar, operand } from '../math/operand.js';
import { unturn } from '../math/unturn.js';
import { sampledLattice } from './lattice-reference.js';
import { latticeArguments, latticeFacts, phaseOption } from './lattice.js';
import { perlin } from './perlin.js';
import { checkInputDimensions, onPlane, planeOptions } from './plane.js';
import { writeRandoms } from './randoms.js';

/** The radius of a patch of waves, in cells. */
export const GABOR_RADIUS = 1.5;
/** The weights start at this, so that the noise fades out where patches barely reach. */
export const GABOR_LEAST_WEIGHT = 0.05;

const options = {
  ...planeOptions(8),
  ...phaseOption,
  waves: number(
    2,
    0.25,
    16,
    'Waves in each cell. With more, the streaks are finer and stay in step for longer.',
  ),
  angle: operand('Degrees counter-clockwise from x along which the streaks run. Any angle tiles.', 0),
  angleJitter: live(
    number(0, 0, 90, 'Degrees by which a patch may be turned either way; 90 allows any angle.'),
  ),
};

const kind = nodeKind({
  type: 'gabor',
  options,
  describe(values, place) {
    const angle = values.angle.facts;
    checkScalar(values.angle, place.at('angle'));
    checkInputDimensions(values.angle, 2, place.at('angle'));
    const grid = latticeFacts(onPlane(values), place);
    // Perlin noise takes about two cells for one wave.
    const grain = grid.cells * Math.max(1, 2 * values.waves);
    return {
      ...grid,
      axes: grid.axes.map((axis, i) => commonAxis([axis, ...angle.axes.slice(i, i + 1)])),
      cells: Math.max(grain, angle.cells),
      grain,
      span: Math.max(grid.span, angle.span),
      ranges: [[-1, 1]],
      content: 'data',
      cost: 10,
      turns: true,
      smooth: angle.smooth,
    };
  },
  glsl(values, g) {
    const { position, period, seed, phase } = latticeArguments(onPlane(values), g);
    const turns = vector([code`${g.value(values.angle)} / 360.0`, quotient(values.angleJitter, 360)]);
    return `${g.use(chunk, values.hash)}(${[position, period, seed, phase, float(values.waves), turns].join(', ')})`;
  },
  sample(values, s) {
    const lattice = sampledLattice(onPlane(values), s.context);
    const phase = values.phase + s.context.phase;
    const angle = s.value(values.angle);
    const random = new Float64Array(8);
    return () => {
      const x = s.p[0] * lattice.frequency[0];
      const y = s.p[1] * lattice.frequency[1];
      let total = 0;
      let weights = GABOR_LEAST_WEIGHT;
      for (let i = 0; i < 16; i++) {
        const column = Math.floor(x - GABOR_RADIUS) + (i % 4);
        const row = Math.floor(y - GABOR_RADIUS) + Math.floor(i / 4);
        writeRandoms(lattice, column, row, 0, random);
        const offsetX = x - column - random[0];
        const offsetY = y - row - random[1];
        const fade = 1 - (offsetX ** 2 + offsetY ** 2) / GABOR_RADIUS ** 2;
        if (fade <= 0) continue;
        const degrees = angle[0] + values.angleJitter * (2 * random[2] - 1);
        const [, across] = unturn(offsetX, offsetY, degrees / 360);
        const weight = fade * fade * fade;
        total += weight * Math.cos(2 * Math.PI * (values.waves * across + random[3] + phase));
        weights += weight;
      }
      s.out[0] = total / weights;
    };
  },
  filter: fadesLive,
});

/** Gabor noise in 2D, in −1..1: streaks of one width that run at any angle, or follow a field of angles. */
export const gabor = builder(kind);

export const gaborNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'Streaks of one width that run at any angle, or follow a field of angles, in −1..1.',
  examples: () => [
    gabor({ frequency: 6, angle: 30, angleJitter: 10 }),
    gabor({ frequency: [3, 5], angle: multiply(perlin({ frequency: 2 }), 90) }),
  ],
});
