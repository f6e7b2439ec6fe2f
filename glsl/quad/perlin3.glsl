// The sides of a cell of 3D Perlin noise along one row, for across.glsl.
//
// cut: the cell along z, and the fraction within it. Other arguments as in sides.glsl and ../noise/perlin3.glsl.
// Cost: 8 hashes.

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define u
#define uvec4
#define mat3x4
#endif

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')
#pragma glslify: sides = require('./sides.glsl')

// What one face of the cube, `offset` below the cut, adds to it. The gradients are those of ../noise/perlin3.glsl.
highp mat3x4 face(highp uvec4 h, highp float phase, highp float offset, highp float weight) {
  highp vec4 gx, gy, gz = vec4(ivec4(angles(h, 0.0) * 0x9E37u)) * (1.0 / 2147483648.0);
  ring(angles(h, phase), gx, gy);
  // Divide by the true maximum. The last factor is sqrt(75) / 8 over the ring's unit.
  weight *= 1.0 / 0.888879;
  highp vec4 radius = (1.0 - gz * gz) * (weight * 9.38946624e-19);
  return mat3x4(gx * radius, gy * radius, gz * (offset * weight));
}

highp vec4 quadPerlin3(
  highp vec2 cell, highp float f, bool alongY,
  highp ivec3 period, highp uint seed, highp float phase, int curve, highp vec2 cut
) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cut.x, period.z);
  highp float weight = fade(cut.y, curve).x;
  highp mat3x4 square = face(hash(seed, x.xyxy, y.xxyy, z.xxxx), phase, cut.y, 1.0 - weight) +
    face(hash(seed, x.xyxy, y.xxyy, z.yyyy), phase, cut.y - 1.0, weight);
  return sides(square[0], square[1], square[2], f, alongY, curve);
}

#pragma glslify: export(quadPerlin3)
