import { compose, type Range, type Shader, type Uniform } from 'noisetile';
import { factsOf } from '../model/design.js';
import { phaseOf, type State } from '../model/state.js';
import { SHAPES, type Shape } from '../model/view.js';
import type { Part } from './cast.js';
import { hoistNumbers } from './hoist.js';
import { liveField } from './live-field.js';
import { mapSources, type Sources } from './shaders.js';

export type ImageUniform = Extract<Uniform, { type: 'sampler2D' }>;

/** How to draw one map into a texture. */
export interface Layer {
  readonly sources: Sources;
  readonly uniforms: Readonly<Record<string, unknown>>;
  readonly images: readonly (readonly [name: string, image: ImageUniform])[];
  /** Equal for layers that give the same picture, even by different programs. */
  readonly picture: readonly unknown[];
  readonly madeAt: number;
}

/** The layer of a field of the design. With `solid`, the field is sampled on the surface of that shape. */
export function layerOf(part: Part, state: State, solid?: Shape): Layer {
  const { good, view } = state;
  const { field } = part;
  const facts = factsOf(field);
  const phase = phaseOf(field, view);
  const cut = [facts.dimensions > 2 ? view.z : 0, facts.dimensions > 3 ? view.w : 0];
  const shader = compose(liveField(part, state));
  const { glsl, numbers } = hoistNumbers(shader.glsl, shader.name);
  const ranges = [0, 1, 2, 3].map((i): Range => {
    const range = facts.ranges[facts.channels === 1 && i < 3 ? 0 : i];
    return !range || facts.content === 'color' || range[0] === range[1] ? [0, 1] : range;
  });
  return {
    sources: mapSources(glsl, shader),
    uniforms: {
      ...shader.uniformValues(),
      u_numbers: numbers,
      u_cut: cut,
      u_low: ranges.map(([low]) => low),
      u_extent: ranges.map(([low, high]) => high - low),
      u_isColor: facts.content === 'color',
      u_solid: !!solid,
      u_shape: solid ? SHAPES.indexOf(solid) : 0,
    },
    images: imagesOf(shader),
    picture: [field, good.seed, phase, ...cut, solid, state.images],
    madeAt: performance.now(),
  };
}

export function imagesOf({ uniforms }: Pick<Shader, 'uniforms'>): Layer['images'] {
  return Object.entries(uniforms).flatMap(([name, uniform]) =>
    uniform.type === 'sampler2D' ? [[name, uniform] as const] : [],
  );
}
