// Stripes of whole cells that climb to the right: in each row, `dark` cells of 0 and then `light` cells of 1.
//
// position: in cells; it repeats after dark + light of them
// softness: the width of the transitions along x and y, in cells, up to 1
// Range: 0..1.

#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: soften = require('./soften.glsl')

highp float stairs(highp vec2 position, highp int dark, highp int light, highp vec2 softness) {
  // Blend the four cells around the nearest corner. Two of them lie on one diagonal, and so in one stripe.
  highp vec2 corner = floor(position + 0.5), f = position - corner;
  highp float x = soften(f.x, softness.x), y = soften(f.y, softness.y), diagonal = corner.x - corner.y;
  highp ivec3 place = ivec3(wrap(diagonal - 1.0, dark + light).x, wrap(diagonal, dark + light));
  highp vec3 lit = vec3(greaterThanEqual(place, ivec3(dark)));
  return mix(mix(lit.y, lit.z, x), mix(lit.x, lit.y, x), y);
}

#pragma glslify: export(stairs)
