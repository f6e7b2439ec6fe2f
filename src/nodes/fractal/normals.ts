import { vectorType } from '../../glsl/terms.js';
import type { ForThisPass } from '../../graph/glsl-scope.js';
import type { GlslScope, GraphNode } from '../../graph/kind.js';
import { normalTurn, turnedFacts, turnGlsl, turnMatrix, turnNormal } from '../normals.js';

type Rotated = { readonly turn: readonly [number, number] };

/** How the normals in `source` turn with a fractal's octaves. Undefined if it holds none, or they stay as they are. */
export function octaveNormals(source: GraphNode, octaves: readonly Rotated[]) {
  const turns = octaves.map(({ turn: [c, s] }) =>
    normalTurn(source, [
      [c, s],
      [-s, c],
    ]),
  );
  if (!turns.some(Boolean)) return undefined;
  return {
    facts: turnedFacts(source.facts),
    /** The source's value in this pass, turned. */
    glsl(value: string, g: GlslScope, pick: ForThisPass): string {
      const matrix = pick('mat2', turns.map(turnMatrix), 'normalTurn');
      return g.let(vectorType(source.facts.ranges.length), turnGlsl(value, matrix, source), 'normal');
    },
    /** Turns an octave's value in place. */
    apply(value: Float64Array, octave: number): void {
      const turn = turns[octave];
      if (turn) turnNormal(value, turn);
    },
  };
}
