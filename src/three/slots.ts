import type { Shader } from '../compose/compose.js';
import { resize } from '../glsl/terms.js';

/** Code to put after one of three.js's `#include` lines. */
export type Patch = readonly [include: string, code: string];

interface Slot {
  /** A property that tells the materials which have this slot. */
  readonly property: string;
  readonly channels: readonly number[];
  readonly vertex?: (shader: Shader) => Patch;
  readonly fragment: (shader: Shader) => Patch;
}

/** A function of 1 or 2 dimensions is sampled at the UV coordinate, one of 3 or 4 at the position in the object. */
const point = ({ dimensions }: Shader) =>
  dimensions > 2 ? resize('nt_position', 3, dimensions) : resize('nt_uv', 2, dimensions);
const call = (shader: Shader) => `${shader.name}(${point(shader)})`;

/** Tilts the normal by the height's exact gradient: Mikkelsen, "Bump Mapping Unparametrized Surfaces on the GPU". */
const tilt = (shader: Shader): Patch => [
  'normal_fragment_maps',
  `{
    ${shader.dimensions > 1 ? `vec${shader.dimensions}` : 'float'} p = ${point(shader)}, gradient;
    ${shader.name}(p, gradient);
    vec3 across = cross(dFdy(nt_view.xyz), normal), up = cross(normal, dFdx(nt_view.xyz));
    float area = dot(dFdx(nt_view.xyz), across) * faceDirection;
    vec3 rise = dot(gradient, dFdx(p)) * across + dot(gradient, dFdy(p)) * up;
    normal = normalize(abs(area) * normal - sign(area) * nt_view.w * rise);
  }`,
];

/** How a field enters a built-in material. Like a map, it multiplies the material's own value. */
export const SLOTS = {
  color: {
    property: 'color',
    channels: [1, 3, 4],
    fragment: (shader) => [
      'map_fragment',
      `diffuseColor${shader.channels < 4 ? '.rgb' : ''} *= ${call(shader)};`,
    ],
  },
  opacity: {
    property: 'alphaMap',
    channels: [1],
    fragment: (shader) => ['alphamap_fragment', `diffuseColor.a *= ${call(shader)};`],
  },
  emissive: {
    property: 'emissive',
    channels: [1, 3],
    fragment: (shader) => ['emissivemap_fragment', `totalEmissiveRadiance *= ${call(shader)};`],
  },
  roughness: {
    property: 'roughness',
    channels: [1],
    fragment: (shader) => ['roughnessmap_fragment', `roughnessFactor *= ${call(shader)};`],
  },
  metalness: {
    property: 'metalness',
    channels: [1],
    fragment: (shader) => ['metalnessmap_fragment', `metalnessFactor *= ${call(shader)};`],
  },
  bump: { property: 'bumpMap', channels: [1], fragment: tilt },
  displacement: {
    property: 'displacementMap',
    channels: [1],
    vertex: (shader) => ['begin_vertex', `transformed += normalize(normal) * ${call(shader)};`],
    // Flat shading takes its normals from the moved triangles already.
    fragment: (shader) => [tilt(shader)[0], `#ifndef FLAT_SHADED\n${tilt(shader)[1]}\n#endif`],
  },
} as const satisfies Record<string, Slot>;

export type SlotName = keyof typeof SLOTS;

/** `nt_view` holds the position in view space, and in w the scale of a height on its way there. */
export const VARYINGS = 'varying vec2 nt_uv;\nvarying vec3 nt_position;\nvarying vec4 nt_view;';

export const SET_VARYINGS: readonly Patch[] = [
  ['begin_vertex', 'nt_uv = uv;\nnt_position = position;'],
  [
    'project_vertex',
    `vec4 nt_up = vec4(normalize(normal), 0);
    #ifdef USE_INSTANCING
    nt_up = instanceMatrix * nt_up;
    #endif
    nt_view = vec4(mvPosition.xyz, length(modelViewMatrix * nt_up));`,
  ],
];
