import type { MaterialShader, Shader } from 'noisetile';
import cover from './shaders/cover.vert?raw';
import flat from './shaders/flat.frag?raw';
import ground from './shaders/ground.frag?raw';
import light from './shaders/light.part?raw';
import litFragment from './shaders/lit.frag?raw';
import litVertex from './shaders/lit.vert?raw';
import map from './shaders/map.frag?raw';
import pick from './shaders/pick.frag?raw';
import stretch from './shaders/stretch.frag?raw';
import surface from './shaders/surface.part?raw';

export type Sources = readonly [vertex: string, fragment: string];

const HEAD = '#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n';

export const FLAT_SOURCES: Sources = [cover, HEAD + flat];
export const LIT_SOURCES: Sources = [HEAD + surface + litVertex, HEAD + surface + light + litFragment];
export const STRETCH_SOURCES: Sources = [cover, HEAD + stretch];
export const PICK_SOURCES: Sources = [LIT_SOURCES[0], HEAD + surface + pick];

/** The program that draws a composed function into a map's texture. */
export function mapSources(glsl: string, { name, dimensions, channels }: Shader): Sources {
  const value = `${name}(p.${'xyzw'.slice(0, dimensions)})`;
  const rgba = [`vec3(${value}), 1`, `${value}, 0, 1`, `${value}, 1`, value][channels - 1];
  return [cover, `${HEAD}${glsl}\nvec4 valueAt(vec4 p) { return vec4(${rgba}); }\n${surface}${map}`];
}

/** The program that lights the ground with a composed material. A map that it lacks is that of matt clay. */
export function groundSources(glsl: string, { name, dimensions, maps }: MaterialShader): Sources {
  const hasOpacity = maps.some((each) => each.name === 'opacity');
  const variables = maps.map(
    ({ name: role, channels }) => `${channels > 1 ? `vec${channels}` : 'float'} ${role};`,
  );
  const copies = maps.flatMap(({ name: role, channels }) => [
    `m.${role} = ${role}${channels > 3 ? '.rgb' : ''};`,
    ...(role === 'color' && channels > 3 && !hasOpacity ? ['m.opacity = color.a;'] : []),
  ]);
  const point = `vec4(uv, u_cut).${'xyzw'.slice(0, dimensions)}`;
  const mapsAt = `
uniform vec2 u_cut;
struct Maps { vec3 color, normal, emissive; float roughness, metalness, occlusion, opacity; };
Maps mapsAt(vec2 uv, float footprint) {
  ${variables.join(' ')}
  ${name}Filtered(${point}, footprint, ${maps.map((each) => each.name).join(', ')});
  Maps m = Maps(vec3(0.4, 0.37, 0.33), vec3(0, 0, 1), vec3(0), 0.6, 0.0, 1.0, 1.0);
  ${copies.join(' ')}
  return m;
}
`;
  return [cover, HEAD + glsl + mapsAt + light + ground];
}
