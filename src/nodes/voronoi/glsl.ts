import unit from '../../../glsl/hash/unit.glsl';
import closest from '../../../glsl/voronoi/closest.glsl';
import edge from '../../../glsl/voronoi/edge.glsl';
import measure from '../../../glsl/voronoi/measure.glsl';
import metaballs from '../../../glsl/voronoi/metaballs.glsl';
import nearest from '../../../glsl/voronoi/nearest.glsl';
import { code, factor, float, product, resize } from '../../glsl/terms.js';
import type { GlslResult } from '../../graph/glsl-scope.js';
import type { GlslScope } from '../../graph/kind.js';
import type { Terms } from '../../graph/option-types.js';
import { latticeArguments } from '../noise/lattice.js';
import { METRICS } from './metrics.js';
import { SMOOTH_WIDTH, type VoronoiOptions } from './options.js';

/** Calls the chunk of `glsl/voronoi/` that gives the output. All but `closest` work on three axes. */
export function voronoiGlsl(options: Terms<VoronoiOptions>, g: GlslScope): string | GlslResult {
  const { output, hash, jitter, smooth } = options;
  const { dimensions, frequency, position, period, seed, phase } = latticeArguments(options, g);
  const metric = METRICS.indexOf(options.metric);
  const place = `${resize(position, dimensions, 3)}, ${dimensions < 3 ? 'i' : ''}${resize(period, dimensions, 3)}`;
  const points = `${place}, ${seed}, ${dimensions}, ${float(jitter)}, ${phase}`;
  const perUv = (gradient: string) => float(product(resize(gradient, 4, dimensions), factor(frequency)));

  if (output === 'edge' || smooth !== 0) {
    const call =
      output === 'edge'
        ? `${g.use(edge, hash)}(${points})`
        : `${g.use(metaballs, hash)}(${points}, ${metric}, ${float(product(smooth, SMOOTH_WIDTH))})`;
    const result = g.let('vec4', call, output === 'edge' ? 'border' : 'blend');
    return { value: `${result}.w`, gradient: perUv(result) };
  }

  const both = output.startsWith('f2');
  const searches = both || dimensions !== 2 || options.metric === 'triangular';
  const [first, second] = (searches ? ['first', 'second'] : ['first']).map((hint) =>
    g.variable('vec4', hint),
  );
  const call = searches
    ? `${g.use(nearest, hash)}(${points}, ${metric}, ${both}, ${first}, ${second})`
    : `${g.use(closest, hash)}(${position}, ${period}, ${seed}, ${float(jitter)}, ${phase}, ${metric}, ${first})`;
  // The factor is three steps of `nextHash` at once, as in `cellValue`.
  if (output === 'cell') return `${g.use(unit)}(${call} * 0xD21F22CDu)`;
  g.statement(`${call};`);

  const offset = resize(first, 4, dimensions);
  const direction = (point: string) => `${g.use(measure)}(${point}.xyz, ${point}.w, ${metric})`;
  switch (output) {
    case 'position':
      return code`fract(${`${position} + ${offset}`} / ${factor(frequency)})`;
    case 'offset':
      return code`${offset} / ${factor(frequency)}`;
    case 'f2-f1':
      return {
        value: `${second}.w - ${first}.w`,
        gradient: perUv(`${direction(first)} - ${direction(second)}`),
      };
    default: {
      const point = output === 'f1' ? first : second;
      return { value: `${point}.w`, gradient: perUv(`-${direction(point)}`) };
    }
  }
}
