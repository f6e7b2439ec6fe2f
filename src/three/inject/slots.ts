/** What a field can drive in a built-in material, and the GLSL that makes it do so. */
export interface Slot {
  /** A property that tells the materials which have this slot. */
  readonly property: string;
  readonly channels: readonly number[];
  /** Like a map, a field multiplies the material's own value. Slots that tilt the normal have no such code. */
  readonly multiply?: {
    /** The code follows the first of these `#include` lines that the fragment shader has. */
    readonly after: readonly string[];
    code(value: string, channels: number): string;
  };
}

/** Dims indirect light, as an `aoMap` does. */
const occlude = (value: string) => `
  reflectedLight.indirectDiffuse *= ${value};
  #ifdef USE_CLEARCOAT
  clearcoatSpecularIndirect *= ${value};
  #endif
  #ifdef USE_SHEEN
  sheenSpecularIndirect *= ${value};
  #endif
  #if defined(USE_ENVMAP) && defined(STANDARD)
  reflectedLight.indirectSpecular *=
    computeSpecularOcclusion(saturate(dot(geometryNormal, geometryViewDir)), ${value}, material.roughness);
  #endif`;

const multiplies = (variable: string, ...after: string[]) => ({
  after,
  code: (value: string) => `${variable} *= ${value};`,
});

export type SlotName =
  | 'color'
  | 'opacity'
  | 'emissive'
  | 'roughness'
  | 'metalness'
  | 'occlusion'
  | 'normal'
  | 'bump'
  | 'displacement';

export const SLOTS: Readonly<Record<SlotName, Slot>> = {
  color: {
    property: 'color',
    channels: [1, 3, 4],
    multiply: {
      after: ['map_fragment', 'map_particle_fragment'],
      code: (value, channels) => `diffuseColor${channels < 4 ? '.rgb' : ''} *= ${value};`,
    },
  },
  opacity: {
    property: 'alphaMap',
    channels: [1],
    multiply: multiplies('diffuseColor.a', 'alphamap_fragment', 'map_particle_fragment'),
  },
  emissive: {
    property: 'emissive',
    channels: [1, 3],
    multiply: multiplies('totalEmissiveRadiance', 'emissivemap_fragment'),
  },
  roughness: {
    property: 'roughness',
    channels: [1],
    multiply: multiplies('roughnessFactor', 'roughnessmap_fragment'),
  },
  metalness: {
    property: 'metalness',
    channels: [1],
    multiply: multiplies('metalnessFactor', 'metalnessmap_fragment'),
  },
  occlusion: { property: 'aoMap', channels: [1], multiply: { after: ['aomap_fragment'], code: occlude } },
  normal: { property: 'normalMap', channels: [3] },
  bump: { property: 'bumpMap', channels: [1] },
  displacement: { property: 'displacementMap', channels: [1] },
};
