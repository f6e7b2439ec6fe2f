import { fail, show } from '../../error.js';
import { stretched } from '../../filter/rules/moves.js';
import { code, factor, float, literal, product, sum } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType, type GraphNode, type Place } from '../../graph/kind.js';
import type { Option, Terms } from '../../graph/option-types.js';
import { input, number, perAxis, spread } from '../../graph/options.js';
import { axis, commonAxis, type AxisPeriod } from '../../graph/period.js';
import { periodic, sharedPeriod } from '../../graph/wrap-params.js';
import { perlin } from '../noise/perlin.js';
import { normalTurn, turnedFacts, turnGlsl, turnMatrix, turnNormal } from '../normals.js';
import { clockNumber } from '../phase.js';
import { diagonal, multiply, rotation, snap, type Matrix } from './matrix.js';

const row = perAxis(number(0, -1e6, 1e6, ''));

const matrixOption: Option<Matrix | undefined, Matrix> = {
  kind: 'custom',
  optional: true,
  doc: 'Rows of a square matrix that acts after `rotate`. Whole numbers keep the tile, so it can skew.',
  schema: {
    type: 'array',
    minItems: 1,
    maxItems: 4,
    items: { type: 'array', minItems: 1, maxItems: 4, items: { type: 'number' } },
  },
  parse(rows, path) {
    if (
      !Array.isArray(rows) ||
      rows.length > 4 ||
      !rows.every((each) => Array.isArray(each) && each.length === rows.length)
    ) {
      fail(path, `${show(rows)} is not a square matrix; use rows such as [[1, 1], [0, 1]]`);
    }
    return rows.map((each, i) => row.parse(each, `${path}[${i}]`));
  },
};

const options = {
  source: input('The field to sample.'),
  scale: perAxis(
    number(1, -1e6, 1e6, 'Multiplies the coordinates: 2 fits two of the source in a tile, −1 flips it.'),
  ),
  rotate: perAxis(
    number(0, -3600, 3600, 'Degrees by which the coordinates turn from x to y; in 3D also [about x, y, z].'),
  ),
  matrix: matrixOption,
  translate: perAxis(periodic(clockNumber('Is added to the coordinates last.'), translationPeriod)),
};

const kind = nodeKind({
  type: 'transform',
  options,
  moves: true,
  describe(values, { at }) {
    const source = values.source.facts;
    const matrix = matrixOf(values, at);
    spread(values.translate, matrix.length, at('translate'));
    const stretch = Math.max(...matrix.map((each) => Math.hypot(...each)));
    const columns = matrix.map((_, j) => matrix.map((each) => Math.abs(each[j])));
    const facts = {
      ranges: source.ranges,
      content: source.content,
      dimensions: matrix.length,
      axes: columns.map((column) => movedAxis(column, source.axes, values, at)),
      cells: source.cells * stretch,
      grain: source.grain * stretch || 1,
      steepness: source.steepness * Math.max(...columns.map((column) => column.reduce((a, b) => a + b))) || 0,
      cost: source.cost + 0.1,
      smooth: source.smooth,
      analytic: source.analytic,
    };
    return normalTurn(values.source, matrix) ? turnedFacts(facts) : facts;
  },
  glsl(values, g) {
    const matrix = matrixOf(values);
    const scales = matrix.map((each, i) => each[i]);
    const onlyScales = matrix.every((each, i) => each.every((entry, j) => i === j || !entry));
    const byColumn = matrix.flatMap((_, j) => matrix.map((each) => literal(each[j])));
    const linear = onlyScales ? factor(scales) : `mat${matrix.length}(${byColumn.join(', ')})`;
    const point = onlyScales ? g.point(scales) : code`${linear} * ${g.point()}`;
    const frame = g.at(sum(point, factor(spread(values.translate, matrix.length))));
    const turn = normalTurn(values.source, matrix);
    const turned = (value: string) => (turn ? turnGlsl(value, turnMatrix(turn), values.source) : value);
    if (!g.wantsGradient) return turned(g.value(values.source, frame));
    const { value, gradient } = g.withGradient(values.source, frame);
    return { value: turned(value), gradient: float(product(gradient, linear)) };
  },
  sample(values, s) {
    const { p, out, slope } = s;
    const matrix = matrixOf(values);
    const size = matrix.length;
    const translate = spread(values.translate, size);
    const frame = s.at((q) => {
      for (let i = 0; i < size; i++) {
        q[i] = translate[i];
        for (let j = 0; j < size; j++) q[i] += matrix[i][j] * p[j];
      }
    });
    const gradient = slope && s.withGradient(values.source, frame).gradient;
    const value = s.value(values.source, frame);
    const turn = normalTurn(values.source, matrix);
    return () => {
      out.set(value);
      if (turn) turnNormal(out, turn);
      for (let j = 0; slope && gradient && j < size; j++) {
        slope[j] = 0;
        for (let i = 0; i < size; i++) slope[j] += gradient[i] * matrix[i][j];
      }
    };
  },
  filter: (values, f) => stretched(f, matrixOf(values)),
});

/** Samples a field at `matrix · rotate · scale · p + translate`. Normals turn and flip with the picture. */
export const transform = builder(kind, 'source');

export const transformNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Scales, turns, skews and moves the coordinates before the source is sampled.',
  examples: () => [
    transform(perlin({ frequency: [1, 6] }), { rotate: 45, scale: Math.SQRT2 }),
    transform(perlin(), { scale: [-1, 2], translate: [0.3, -0.6] }),
    transform(perlin(), {
      matrix: [
        [1, 1],
        [0, 1],
      ],
    }),
    transform(perlin({ dimensions: 3, tiling: false }), { rotate: [20, 30, 40] }),
    transform(perlin({ dimensions: 1 }), { scale: -2 }),
  ],
});

/** The linear part of a transform. */
export function matrixOf(values: Omit<Terms<typeof options>, 'translate'>, at: Place['at'] = String): Matrix {
  const { rotate, matrix } = values;
  const size = values.source.facts.dimensions || 2;
  if (size < (Array.isArray(rotate) ? 3 : rotate ? 2 : 1)) {
    fail(
      at('rotate'),
      `${show(rotate)} does not fit ${size}D; use ${size > 1 ? 'one angle' : 'a 2D source'}`,
    );
  }
  if (matrix && matrix.length !== size)
    fail(at('matrix'), `${matrix.length} rows do not fit ${size}D; give ${size}`);
  const angles = typeof rotate === 'number' ? [0, 0, rotate] : spread(rotate, 3, at('rotate'));
  const turned = angles.reduce(
    (total, degrees, about) =>
      degrees ? multiply(rotation(size, (about + 1) % 3, (about + 2) % 3, degrees), total) : total,
    diagonal(spread(values.scale, size, at('scale'))),
  );
  return snap(matrix ? multiply(matrix, turned) : turned);
}

/** The translation, along one axis or along all at once, after which the source repeats. */
function translationPeriod(
  { source }: { source: GraphNode },
  along: number | undefined,
  scale: number,
): number {
  const moved = source.facts.axes.filter((_, i) => along === undefined || i === along);
  return sharedPeriod(moved.map(({ period }) => period && period * scale));
}

/** The period along one axis. A step of 1 moves the source by `column`, and all its axes must repeat together. */
function movedAxis(
  column: readonly number[],
  source: readonly AxisPeriod[],
  { rotate, matrix, scale }: Terms<typeof options>,
  at: Place['at'],
): AxisPeriod {
  const turnsFreely = [rotate].flat().some((degrees) => degrees % 90);
  const [option, value, mend] = turnsFreely
    ? ['rotate', rotate, 'a multiple of 90, or 45 with scale: √2']
    : matrix
      ? ['matrix', matrix, 'whole numbers']
      : ['scale', scale, 'whole numbers'];
  const own = { path: at(option), problem: `${show(value)} cannot tile; use ${mend}`, intended: false };
  return commonAxis(source.map(({ period, seam }, i) => axis(column[i] && period / column[i], seam ?? own)));
}
