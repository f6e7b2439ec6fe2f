import type { Body } from '../../../compose/body.js';
import type { GlslFrame, GlslResult } from '../../../graph/glsl-scope.js';
import type { GraphNode, GlslScope } from '../../../graph/kind.js';

/**
 * Sums a fractal's octaves for the four samples of a quad, and names the `vec4`. The fractal writes its own GLSL,
 * into `body`, as it would for a source of four channels. `octave` gives each of them in turn.
 */
export function fractalQuad(
  body: Body,
  { kind, facts }: GraphNode,
  options: Record<string, unknown>,
  g: GlslScope,
  octave: (index: number, g: GlslScope) => string,
): string {
  let index = 0;
  const scope: GlslScope = {
    ...g,
    ...body,
    facts: { ...facts, ranges: Array(4).fill(facts.ranges[0]) },
    each: (count, _, pass) => body.each(count, 0, pass),
    at: (_, changes) => g.at(1, changes),
    value: (_, frame) => octave(index++, { ...g, context: (frame as GlslFrame).context }),
  };
  return (kind.glsl(options, scope) as GlslResult).value;
}
