import footprintChunk from '../../../glsl/surface/footprint.glsl';
import planarPointChunk from '../../../glsl/surface/planar-point.glsl';
import weightsChunk from '../../../glsl/surface/triplanar-weights.glsl';
import type { Chunk } from '../../glsl/chunk.js';
import { resize, vectorType } from '../../glsl/terms.js';
import type { Layer } from './layers.js';
import type { Mapping } from './spaces.js';

/** Adds a chunk to the shader that is being written, and returns the name of its function. */
export type UseChunk = (chunk: Chunk) => string;

/** The GLSL `vec3`s that describe the point of the surface that a shader works on. */
export interface SurfacePoint {
  readonly position: string;
  /** Of unit length, in the same space. */
  readonly normal: string;
  /** How the position changes from one pixel to the next, in x and in y. A vertex shader has none. */
  readonly steps?: readonly [string, string];
}

/** A GLSL block that runs a layer's code once for each projection, with the variables that `Layer` lists. */
export function sampleLayer(layer: Layer, mapping: Mapping, point: SurfacePoint, use: UseChunk): string {
  const { dimensions, uniforms } = layer.shader;
  const declare = (name: string, vector: string) => {
    const projected =
      mapping.projection === 'none' ? vector : `vec3(${use(planarPointChunk)}(${vector}, facing), 0)`;
    return `${vectorType(dimensions)} ${name} = ${resize(`${projected} * ntRepeat`, 3, dimensions)};`;
  };
  const lines = [declare('p', point.position)];
  if (point.steps) {
    const [dx, dy] = ['dx', 'dy'].map((name) => resize(name, dimensions, 3));
    lines.push(declare('dx', point.steps[0]), declare('dy', point.steps[1]));
    lines.push(`float footprint = ${use(footprintChunk)}(${dx}, ${dy});`);
  }
  const body = [...lines, layer.code].join('\n');
  if (mapping.projection !== 'triplanar') {
    const facing = mapping.projection === 'from-above' ? 'vec3 facing = vec3(0, 1, 0);\n' : '';
    return `{\nfloat weight = 1.0;\n${facing}${body}\n}`;
  }

  // A loop compiles the field once for all three planes. An image with mipmaps takes derivatives,
  // which are undefined if neighbouring pixels skip different passes.
  const takesDerivatives = Object.values(uniforms).some((each) => each.type === 'sampler2D' && each.mipmaps);
  return `for (int plane = 0; plane < 3; plane++) {
    vec3 axis = vec3(equal(ivec3(plane), ivec3(0, 1, 2)));
    float weight = dot(${use(weightsChunk)}(${point.normal}), axis);
    ${takesDerivatives ? '' : 'if (weight == 0.0) continue;'}
    vec3 facing = axis * sign(${point.normal});
    ${body}
  }`;
}
