import type { Layer } from './layers.js';
import { type Mapping, mappingOf, type Space } from './spaces.js';

/** All that decides the code that is added to a material's shaders. */
export interface ShaderPlan {
  /** The functions that the fragment shader calls. */
  readonly layers: readonly Layer[];
  /** The function that moves the vertices. */
  readonly displacement?: Layer;
  readonly space?: Space;
  /** What the material draws. */
  readonly primitive: 'mesh' | 'line' | 'point' | 'sprite';
  /** Whether the geometry has a `uv` attribute. */
  readonly hasUv: boolean;
}

/** How a layer is laid on the surface. A point without UVs has its own square instead, as it has for a map. */
export function mappingFor({ space, hasUv, primitive }: ShaderPlan, layer: Layer): Mapping {
  return mappingOf(space, layer.shader.dimensions, hasUv || primitive === 'point');
}

/** The space of the position that the shaders pass on. All layers that need one need the same. */
export function positionSource({ space }: ShaderPlan): 'object' | 'world' {
  return mappingOf(space, 3, true).source === 'world' ? 'world' : 'object';
}
