import type { Shader } from 'noisetile';
import cover from './shaders/cover.vert?raw';
import flat from './shaders/flat.frag?raw';
import litFragment from './shaders/lit.frag?raw';
import litVertex from './shaders/lit.vert?raw';
import map from './shaders/map.frag?raw';
import pick from './shaders/pick.frag?raw';
import surface from './shaders/surface.part?raw';

export type Sources = readonly [vertex: string, fragment: string];

const HEAD = '#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n';

export const FLAT_SOURCES: Sources = [cover, HEAD + flat];
export const LIT_SOURCES: Sources = [HEAD + surface + litVertex, HEAD + surface + litFragment];
export const PICK_SOURCES: Sources = [LIT_SOURCES[0], HEAD + surface + pick];

/** The program that draws a composed function into a map's texture. */
export function mapSources(glsl: string, { name, dimensions, channels }: Shader): Sources {
  const value = `${name}(p.${'xyzw'.slice(0, dimensions)})`;
  const rgba = [`vec3(${value}), 1`, `${value}, 0, 1`, `${value}, 1`, value][channels - 1];
  return [cover, `${HEAD}${glsl}\nvec4 valueAt(vec4 p) { return vec4(${rgba}); }\n${surface}${map}`];
}
