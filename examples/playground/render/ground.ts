import { composeMaterial, material, type Field, type MaterialShader } from 'noisetile';
import { factsOf } from '../model/design.js';
import { withImages } from '../model/images.js';
import { phaseOf, type State } from '../model/state.js';
import { groundEye, type Camera, type Size } from './camera.js';
import type { Cast } from './cast.js';
import { hoistNumbers } from './hoist.js';
import { imagesOf, type Layer } from './layer.js';
import { groundSources } from './shaders.js';

/** The ground view's layer, for a camera and a canvas. */
export type Ground = (camera: Camera, size: Size) => Layer;

/**
 * Draws the material straight from its shader, with no texture between. It is filtered over each pixel's footprint
 * and does not repeat.
 */
export function groundOf(cast: Cast, state: State): Ground {
  const { good, view, images } = state;
  const fields = Object.values(cast).map(({ field }) => field);
  const phase = Math.max(...fields.map((field) => phaseOf(field, view)));
  const picture = [...fields, good.seed, phase, view.z, view.w, view.displacement, images];
  const shader = composeGround(cast, state, phase);
  const { glsl, numbers } = hoistNumbers(withoutPlainVersion(shader), `${shader.name}Filtered`);
  const sources = groundSources(glsl, shader);
  const madeAt = performance.now();
  return (camera, { width, height }) => ({
    sources,
    uniforms: {
      u_numbers: numbers,
      u_cut: [view.z, view.w],
      u_eye: groundEye(camera),
      u_canvas: [width, height],
      u_flipped: view.displacement < 0 && !!cast.normal,
    },
    images: imagesOf(shader),
    picture: [...picture, camera, width, height],
    madeAt,
  });
}

function composeGround(cast: Cast, { good, view }: State, phase: number): MaterialShader {
  const maps = Object.entries(cast).map(([role, { field }]) => [
    role,
    withImages({ type: 'variant', source: asStored(field), seed: good.seed, phase, tiling: false }),
  ]);
  const whole = material({ maps: Object.fromEntries(maps), relief: view.displacement });
  // The ground is flat. The height shows only through its normals.
  const lit = Object.keys(whole.maps).filter((role) => role !== 'height');
  return composeMaterial(whole, { name: 'ground', maps: lit, filter: true });
}

/** Data with its range on 0..1, as the other views and its file hold it. */
function asStored(field: Field): Field {
  const { content, channels, range } = factsOf(field);
  if (content !== 'data' || range[0] === range[1]) return field;
  const stretched = range[0] === 0 && range[1] === 1 ? field : { type: 'remap', source: field };
  const channel = (name: string) => ({ type: 'channel', source: stretched, channel: name });
  if (channels % 2) return stretched;
  return { type: 'pack', r: channel('r'), g: channel('g'), b: channels > 2 ? channel('b') : 0 };
}

/** The unfiltered function is never called, and its numbers would make every edit a new program. */
function withoutPlainVersion({ glsl, name }: MaterialShader): string {
  return glsl.replace(new RegExp(String.raw`^void ${name}\([^]*?^\}`, 'm'), '');
}
