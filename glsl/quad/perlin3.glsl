// The sides of a cell of 3D Perlin noise along one row, for across.glsl.
//
// cut: the cell along z, and the fraction within it. Other arguments as in sides.glsl and ../noise/perlin3.glsl.
// Cost: 8 hashes.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.
#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')
#pragma glslify: sides = require('./sides.glsl')

// Adds one face of the cube, `offset` below the cut, to its corners. The gradients are those of ../noise/perlin3.glsl.
void face(
  highp nt_uvec4 h, highp float phase, highp float offset, highp float weight,
  inout highp vec4 x, inout highp vec4 y, inout highp vec4 values
) {
  highp vec4 gx, gy, gz = vec4(ivec4(angles(h, 0.0) * uint(0x9E37))) * (1.0 / 2147483648.0);
  ring(angles(h, phase), gx, gy);
  // Divide by the true maximum. The last factor is sqrt(75) / 8.
  weight *= 1.0 / 0.888879;
  highp vec4 radius = (1.0 - gz * gz) * (weight * 1.08253175);
  x += gx * radius, y += gy * radius, values += gz * (offset * weight);
}

// Its corners alone, for stack.glsl.
highp nt_mat3x4 quadPerlin3(
  highp vec2 cell, highp ivec3 period, highp uint seed, highp float phase, int curve, highp vec2 cut
) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cut.x, period.z);
  highp float weight = fade(cut.y, curve).x;
  highp vec4 gx = vec4(0), gy = vec4(0), values = vec4(0);
  face(hash(seed, x.xyxy, y.xxyy, z.xxxx), phase, cut.y, 1.0 - weight, gx, gy, values);
  face(hash(seed, x.xyxy, y.xxyy, z.yyyy), phase, cut.y - 1.0, weight, gx, gy, values);
  return nt_mat3x4(gx, gy, values);
}

highp vec4 quadPerlin3(
  highp vec2 cell, highp float f, bool alongY,
  highp ivec3 period, highp uint seed, highp float phase, int curve, highp vec2 cut
) {
  highp nt_mat3x4 corners = quadPerlin3(cell, period, seed, phase, curve, cut);
  return sides(corners[0], corners[1], corners[2], f, alongY, curve);
}

#pragma glslify: export(quadPerlin3)
