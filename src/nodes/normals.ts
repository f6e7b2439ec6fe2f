import { code, literal, type Term } from '../glsl/terms.js';
import { magnitude, type Facts } from '../graph/facts.js';
import type { GraphNode } from '../graph/kind.js';
import { choice } from '../graph/options.js';
import { inputEntries } from '../graph/walk.js';
import type { Range } from '../image/image.js';
import { snap, type Matrix } from './domain/matrix.js';

/** The option that says which way the green channel of a normal map points. */
export const conventionOption = choice(
  ['opengl', 'directx'],
  'Whether the green of a normal points up (towards higher v) or down.',
);

export type Convention = 'opengl' | 'directx';

/** The nodes whose values are normals if those of their source are, even where the content is no longer `normal`. */
const CARRIERS = ['transform', 'mirror', 'repeat', 'warp', 'variant', 'fbm'];

const conventions = /* @__PURE__ */ new WeakMap<GraphNode, Convention | undefined>();

/** The convention of a field of normals, or of a blend of such fields. Undefined for any other field. */
export function conventionOf(node: GraphNode): Convention | undefined {
  if (!conventions.has(node)) conventions.set(node, findConvention(node));
  return conventions.get(node);
}

function findConvention(node: GraphNode): Convention | undefined {
  const { kind, facts, options } = node;
  if (facts.ranges.length < 2 || facts.content === 'color') return undefined;
  if (CARRIERS.includes(kind.type)) return conventionOf(options.source as GraphNode);
  if (kind.type === 'mix') {
    // A constant, such as the flat normal [0, 0, 1], goes with either convention.
    const sides = ([options.source, options.with] as GraphNode[]).filter((side) => side.facts.dimensions);
    const found = new Set(sides.map(conventionOf));
    return found.size === 1 ? [...found][0] : undefined;
  }
  if (facts.content !== 'normal') return undefined;
  const stated = [options.convention, ...inputEntries(node).map(([, input]) => conventionOf(input))];
  return stated.find((each) => each === 'opengl' || each === 'directx') ?? 'opengl';
}

/** What happens to the x and y of a normal when its picture is turned or flipped. */
export interface NormalTurn {
  /** 2 × 2, and acts on the column (x, y). */
  readonly matrix: Matrix;
  /** Both results are kept within this, as a texel of an image need not have length 1. */
  readonly limit: number;
}

/**
 * How normals turn when `source` is sampled at `matrix · p`. Undefined if it holds no normals, or they stay as they are.
 * Only the rotation or reflection in the matrix counts (its polar decomposition in x and y), so steepness is kept.
 */
export function normalTurn(source: GraphNode, matrix: Matrix): NormalTurn | undefined {
  const convention = conventionOf(source);
  if (!convention) return undefined;
  const [[a, b = 0], [c, d] = [0, 1]] = matrix;
  const flip = a * d < b * c ? -1 : 1;
  const angle = Math.atan2(c - flip * b, a + flip * d);
  if (flip === 1 && Math.abs(angle) < 1e-12) return undefined;
  // DirectX's y points down, so its normals turn the other way.
  const [cos, sin] = [Math.cos(angle), Math.sin(convention === 'opengl' ? angle : -angle)];
  // The picture moves against the coordinates, so this is the transpose of their rotation.
  const turn = snap([
    [cos, sin],
    [-flip * sin, flip * cos],
  ]);
  return { matrix: turn, limit: limitOf(source.declared) };
}

/** The facts of normals after they are turned, which mixes x and y. */
export function turnedFacts<F extends Pick<Facts, 'ranges' | 'steepness'>>(facts: F): F {
  const limit = limitOf(facts.ranges);
  const ranges = facts.ranges.map((range, channel): Range => (channel < 2 ? [-limit, limit] : range));
  return { ...facts, ranges, steepness: facts.steepness * Math.SQRT2 };
}

function limitOf(ranges: readonly Range[]): number {
  return Math.max(1, magnitude(ranges.slice(0, 2)));
}

/** Turns a normal in place. */
export function turnNormal(normal: Float64Array, { matrix, limit }: NormalTurn): void {
  const [x, y] = [normal[0], normal[1]];
  for (let axis = 0; axis < 2; axis++)
    normal[axis] = Math.min(Math.max(matrix[axis][0] * x + matrix[axis][1] * y, -limit), limit);
}

/** The matrix of a turn as a GLSL `mat2`. */
export function turnMatrix(turn: NormalTurn | undefined): string {
  if (!turn) return 'mat2(1.0)';
  const [[a, b], [c, d]] = turn.matrix;
  return `mat2(${[a, c, b, d].map(literal).join(', ')})`;
}

/** Turns a normal in GLSL. `normal` names a value of `source`, and `matrix` is a `mat2`. */
export function turnGlsl(normal: string, matrix: Term, source: GraphNode): string {
  const limit = limitOf(source.declared);
  return withXy(normal, code`clamp(${matrix} * ${normal}.xy, ${-limit}, ${limit})`, source);
}

/** A value of `source` with its first two channels replaced. */
export function withXy(normal: string, xy: string, source: GraphNode): string {
  const channels = source.facts.ranges.length;
  return channels > 2 ? `vec${channels}(${xy}, ${normal}.${'zw'.slice(0, channels - 2)})` : xy;
}
