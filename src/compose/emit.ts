import { code, factor, float, product, resize, sum, type Term, vector, vectorType } from '../glsl/terms.js';
import { DIFFERENCE_STEP } from '../graph/facts.js';
import { isParam, type Param } from '../graph/field.js';
import type { GlslFrame, GlslResult } from '../graph/glsl-scope.js';
import type { GraphNode, GlslScope } from '../graph/kind.js';
import type { Body } from './body.js';

/** What the functions of one shader share. */
export interface Shared extends Pick<GlslScope, 'use' | 'texture' | 'mipmaps'> {
  /** The uniform of a live parameter; of a list, its components. */
  uniform(given: Param<unknown>): Term | Term[];
}

/** Writes the statements that evaluate nodes into `body`. */
export function createEmitter(body: Body, shared: Shared) {
  function emit(node: GraphNode, frame: GlslFrame, wantsGradient: boolean): Partial<GlslResult> {
    const { facts, kind } = node;
    const key = JSON.stringify([node.id, frame]);
    const known = body.results.get(key);
    if (known && (known.gradient || !wantsGradient)) return known;

    const outerPath = body.path;
    body.path = node.path;
    const result = kind.glsl(termsOf(node, shared.uniform), scope(node, frame, wantsGradient));
    const { value, gradient } = typeof result === 'string' ? { value: result, gradient: undefined } : result;
    const named = {
      value: body.let(vectorType(facts.ranges.length), value, kind.type),
      gradient: wantsGradient
        ? gradient && body.let(vectorType(facts.dimensions), gradient, 'gradient')
        : undefined,
    };
    body.path = outerPath;
    body.results.set(key, named);
    return named;
  }

  function scope({ facts }: GraphNode, here: GlslFrame, wantsGradient: boolean): GlslScope {
    return {
      ...body,
      ...shared,
      // Screen derivatives are undefined where neighbouring pixels may take different paths.
      mipmaps: shared.mipmaps && !body.diverges,
      facts,
      wantsGradient,
      context: here.context,
      point: (scale = [1]) => float(product(here.point, factor(scale.map((each) => each * here.zoom)))),
      at: (point, changes) => ({
        ...here,
        context: { ...here.context, ...changes },
        ...(typeof point === 'number'
          ? { zoom: here.zoom * point }
          : { zoom: 1, point: body.let(vectorType(here.dimensions), point, 'p') }),
      }),
      value: (input, where = here) => value(input, where),
      withGradient: (input, where = here) => withGradient(input, where),
      gradient: (input, step) =>
        input.facts.analytic && !step ? withGradient(input, here).gradient : differences(input, here, step),
    };
  }

  function value(node: GraphNode, frame: GlslFrame): string {
    return emit(node, narrow(frame, node), false).value as string;
  }

  function withGradient(node: GraphNode, frame: GlslFrame): GlslResult {
    if (!node.facts.analytic) return { value: value(node, frame), gradient: differences(node, frame) };
    const result = emit(node, narrow(frame, node), true) as GlslResult;
    return { ...result, gradient: resize(result.gradient, node.facts.dimensions, frame.dimensions) };
  }

  /** The gradient by central differences. */
  function differences(node: GraphNode, frame: GlslFrame, step = DIFFERENCE_STEP): string {
    const type = vectorType(frame.dimensions);
    const total = body.variable(type, 'rise', `${type}(0)`);
    const directions = Array.from({ length: 2 * node.facts.dimensions }, (_, tap) =>
      vector(
        Array.from({ length: frame.dimensions }, (_, axis) => (axis === tap >> 1 ? (tap & 1) * 2 - 1 : 0)),
      ),
    );
    body.each(directions.length, node.facts.cost, (pick) => {
      const direction = pick(type, directions, 'direction');
      const point = body.let(type, sum(product(frame.point, frame.zoom), product(direction, step)), 'p');
      body.statement(code`${total} += ${direction} * ${value(node, { ...frame, point, zoom: 1 })};`);
    });
    return body.let(type, product(total, 0.5 / step), 'gradient');
  }

  return { value, withGradient };
}

/** A node's options, with its parameters replaced by uniforms. */
function termsOf(node: GraphNode, uniform: Shared['uniform']): Record<string, unknown> {
  const liveTerms = (given: unknown): unknown =>
    Array.isArray(given) ? given.map(liveTerms) : isParam(given) ? uniform(given) : given;
  const options = { ...node.options };
  for (const [name, given] of Object.entries(node.live)) options[name] = liveTerms(given);
  return options;
}

/** The frame cut to a node's dimensions, spelled one way, so that a node is known again from any parent. */
function narrow(frame: GlslFrame, { facts }: GraphNode): GlslFrame {
  const dimensions = facts.dimensions || 1;
  const point = resize(frame.point, frame.dimensions, dimensions).replace(/\.[xyzw]+(?=\.)/, '');
  return { point, zoom: frame.zoom, dimensions, context: frame.context };
}
