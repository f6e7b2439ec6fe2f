import { composeMaterial, material, param, withParams, type Field, type MaterialShader } from 'noisetile';
import { factsOf } from '../model/design.js';
import { rememberPerImages, withImages } from '../model/images.js';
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
  const { shader, sources, numbers } = programOf(cast, view.displacement);
  const values = shader.uniformValues({ groundSeed: good.seed, groundPhase: phase });
  const madeAt = performance.now();
  return (camera, { width, height }) => ({
    sources,
    uniforms: {
      ...values,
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

type GroundProgram = ReturnType<typeof composeGround>;

/** By the first field of a cast: the last program, and all that it was made from. */
const lastPrograms = rememberPerImages(
  (_first: Field): { parts?: unknown[]; program?: GroundProgram } => ({}),
);

/** Composing a filtered shader measures its nodes, which takes too long to do again for every seed or phase. */
function programOf(cast: Cast, relief: number): GroundProgram {
  const parts = [
    ...Object.entries(cast).flatMap(([role, { field }]) => [role, field]),
    !cast.normal && relief,
  ];
  const last = lastPrograms(Object.values(cast)[0].field);
  if (
    !last.program ||
    parts.length !== last.parts?.length ||
    parts.some((part, i) => part !== last.parts?.[i])
  )
    [last.program, last.parts] = [composeGround(cast, relief), parts];
  return last.program;
}

function composeGround(cast: Cast, relief: number) {
  const [seed, phase] = [param('groundSeed', 0), param('groundPhase', 0)];
  const maps = Object.entries(cast).map(([role, { field }]) => [
    role,
    withImages({ type: 'variant', source: asStored(field), seed, phase, tiling: false }),
  ]);
  const whole = withParams(
    material({ maps: Object.fromEntries(maps), relief }),
    {},
    { live: [seed.param, phase.param] },
  );
  // The ground is flat. The height shows only through its normals.
  const lit = Object.keys(whole.maps).filter((role) => role !== 'height');
  const shader = composeMaterial(whole, { name: 'ground', maps: lit, filter: true });
  const { glsl, numbers } = hoistNumbers(withoutPlainVersion(shader), `${shader.name}Filtered`);
  return { shader, numbers, sources: groundSources(glsl, shader) };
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
