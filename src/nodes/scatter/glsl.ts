import nextCopyChunk from '../../../glsl/scatter/next-copy.glsl';
import { code, float, product, quotient, vector, vectorType, type Term } from '../../glsl/terms.js';
import type { GlslFrame } from '../../graph/glsl-scope.js';
import type { GlslScope } from '../../graph/kind.js';
import type { Terms } from '../../graph/option-types.js';
import { spread } from '../../graph/options.js';
import { latticeArguments } from '../noise/lattice.js';
import { onPlane } from '../noise/plane.js';
import { gridOf } from '../pattern/grid.js';
import { heightOf, isOwnHeight, pileKey, showsTopCopy, TIE_BREAK } from './inputs.js';
import type { ScatterOptions } from './options.js';

type Options = Terms<ScatterOptions>;

/** What the loop knows of the copy in hand. `Copy` in placement.ts explains the numbers. */
interface LoopCopy {
  readonly frame: GlslFrame;
  /** 1 if the density keeps it, else 0. */
  readonly kept: Term;
  readonly valueScale: Term;
  readonly order: string;
}

export function scatterGlsl(options: Options, g: GlslScope): string {
  if (!showsTopCopy(options)) return allCopies(options, g);
  const { pileHeight, top } = findTopCopy(options, g);
  if (options.output === 'random') return `${top}.z`;
  if (options.output === 'local') return `${top}.xy`;
  if (isOwnHeight(options)) return pileHeight;
  // The source is evaluated once, however many copies lie below.
  return `${g.value(options.source, frameInCopy(`${top}.xyz`, g))} * ${top}.w`;
}

/** `top` holds the point in the top copy's tile, its random number and its value's scale, or zeros. */
function findTopCopy(options: Options, g: GlslScope): { pileHeight: string; top: string } {
  const key = pileKey(options) + JSON.stringify(g.at(1));
  const pileHeight = g.once(`height of ${key}`, () => g.variable('float', 'pileHeight', 0));
  const top = g.once(`top of ${key}`, () => {
    const best = g.variable('vec4', 'top', 'vec4(0)');
    const bestRank = g.variable('float', 'bestRank', 0);
    forEachCopy(options, g, ({ frame, kept, valueScale, order }) => {
      const scale = product(product(kept, valueScale), lowered(options.heightJitter, order));
      const height = g.let('float', product(heightIn(frame, options, g), scale), 'height');
      const rank = g.let('float', product(height, lowered(TIE_BREAK, order)), 'rank');
      const copy = g.let('vec4', `vec4(${frame.point}, ${float(valueScale)})`, 'copy');
      g.statement(`${best} = ${rank} > ${bestRank} ? ${copy} : ${best};`);
      g.statement(`${bestRank} = max(${bestRank}, ${rank});`);
      g.statement(`${pileHeight} = max(${pileHeight}, ${height});`);
    });
    return best;
  });
  return { pileHeight, top };
}

function allCopies(options: Options, g: GlslScope): string {
  const type = vectorType(g.facts.ranges.length);
  const total = g.variable(type, 'copies', `${type}(0)`);
  forEachCopy(options, g, ({ frame, kept, valueScale }) => {
    const exists = isOwnHeight(options) ? 1 : code`float(${heightIn(frame, options, g)} > 0.0)`;
    const value = product(g.value(options.source, frame), product(product(kept, exists), valueScale));
    g.statement(options.overlap === 'max' ? `${total} = max(${total}, ${value});` : `${total} += ${value};`);
  });
  return total;
}

/** Emits a loop that runs once for each copy whose square covers the point. */
function forEachCopy(options: Options, g: GlslScope, body: (copy: LoopCopy) => void): void {
  const { position, period, seed, frequency } = latticeArguments(onPlane(options), g);
  const cursor = g.variable('vec3', 'cursor', 'vec3(0)');
  const local = g.variable('vec2', 'local');
  const middle = g.variable('vec2', 'middle');
  const random = g.variable('vec4', 'random');
  const placement = [
    vector(gridOf(options).size),
    float(options.count),
    float(options.jitter),
    vector(spread(options.size, 2)),
    float(options.sizeJitter),
    vector([quotient(options.angle, 360), quotient(options.angleJitter, 360)]),
  ];
  const list = [
    g.let('vec2', position, 'position'),
    period,
    seed,
    ...placement,
    cursor,
    local,
    middle,
    random,
  ];

  g.loop(`${g.use(nextCopyChunk, options.hash)}(${list.join(', ')})`, () => {
    const density = g.value(options.density, g.at(code`${middle} / ${vector(frequency)}`));
    body({
      frame: frameInCopy(`vec3(${local}, ${random}.x)`, g),
      kept: density === '1.0' ? 1 : `float(${density} > ${random}.y)`,
      valueScale: lowered(options.valueJitter, `${random}.z`),
      order: `${random}.w`,
    });
  });
}

/** Inside a copy the source is a picture of its own, whose periods no fractal above may change. */
function frameInCopy(point: string, g: GlslScope): GlslFrame {
  return { ...g.at(1, { scale: 1 }), point: g.let('vec3', point, 'inCopy'), zoom: 1, dimensions: 3 };
}

function heightIn(frame: GlslFrame, options: Options, g: GlslScope): Term {
  const height = heightOf(options);
  return height ? g.value(height.node, frame) + (height.channel ? '.w' : '') : 1;
}

/** 1, less a random part of `share`. */
function lowered(share: Term, random: string): Term {
  return share === 0 ? 1 : code`1.0 - ${share} * ${random}`;
}
