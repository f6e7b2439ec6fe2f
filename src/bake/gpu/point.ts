import circle from '../../../glsl/math/circle.glsl';
import { guarded } from '../../compose/guard.js';
import { type Grid, gridSlice, texelsPerTile } from '../grid.js';
import { CUBE_FACES } from '../sphere.js';

/** The GLSL twin of `gridPoint`: declares `vec4 bakePoint(ivec2 index)`, the point of the sample with that index. */
export function pointGlsl({ edges, projection }: Grid): string {
  // The last texel counts from the far border, because a GPU's x / x need not be exactly 1.
  const uv = edges
    ? `vec2 isLast = step(bakeSize, vec2(index));
  vec2 uv = (vec2(index) - isLast * bakeSize + bakeFirst) / bakeSize + isLast * bakeBorder;`
    : 'vec2 uv = (vec2(index) + 0.5) / bakeSize;';
  const points = {
    flat: 'return vec4(uv, bakeSlice);',
    cube: 'return vec4(0.5 + 0.5 * normalize(bakeFace * vec3(2.0 * uv - 1.0, 1)), bakeSlice.y);',
    equirect: `vec2 longitude = ${circle.name}(uv.x - 0.5), latitude = ${circle.name}(0.5 * uv.y - 0.25);
  return vec4(0.5 + 0.5 * vec3(latitude.x * longitude, latitude.y).xzy, bakeSlice.y);`,
  };
  return `${projection === 'equirect' ? guarded(circle.name, circle.code) : ''}
uniform vec2 bakeSize, bakeFirst, bakeBorder, bakeSlice;
uniform mat3 bakeFace;
vec4 bakePoint(ivec2 index) {
  ${uv}
  ${points[projection ?? 'flat']}
}`;
}

/** The uniforms of that function for a layer, and the index of the samples along z. */
export function pointUniforms(grid: Grid, layer: number, sample: number): object {
  const { samples, closed } = grid;
  return {
    bakeSize: [0, 1].map((axis) => texelsPerTile(grid, axis) * samples[axis]),
    bakeFirst: [0, 1].map((axis) => 0.5 - samples[axis] / 2),
    bakeBorder: [0, 1].map((axis) => (closed?.[axis] ? 0 : 1)),
    bakeSlice: gridSlice(grid, layer, sample),
    bakeFace: CUBE_FACES[layer % 6],
  };
}
