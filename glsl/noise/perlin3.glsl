// Perlin noise in 3D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    turns the gradients about z, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 8 hashes.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: blend = require('../lattice/blend.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')

// One face of the cube. Returns its value in x, and in yzw its gradient without the slope of the weight along z.
highp vec4 side(highp nt_uvec4 h, highp float phase, highp vec3 f, highp vec2 fx, highp vec2 fy) {
  // Gradients lie on a Fibonacci spiral: the height is the angle times 2^16 / golden ratio.
  highp vec4 gx, gy, gz = vec4(ivec4(angles(h, 0.0) * uint(0x9E37))) * (1.0 / 2147483648.0);
  ring(angles(h, phase), gx, gy);
  // The radius at that height is (1 - z^2) * sqrt(75) / 8, which needs no root and gives every axis the same variance.
  // It is cheaper to divide z by that factor here, and to multiply the result by it once, in perlin3.
  highp vec4 radius = 1.0 - gz * gz;
  const highp float zScale = 0.923760431;
  // Dot each gradient with the offset from its corner, and interpolate.
  highp vec4 inPlane = gx * (f.x - vec4(0, 1, 0, 1)) + gy * (f.y - vec4(0, 0, 1, 1));
  highp vec3 n = blend(inPlane * radius + gz * (f.z * zScale), fx, fy);
  highp vec3 g = vec3(blend(gx * radius, fx, fy).x, blend(gy * radius, fx, fy).x, blend(gz, fx, fy).x * zScale);
  return vec4(n.x, g + vec3(n.yz, 0));
}

highp float perlin3(
  highp vec3 position, highp ivec3 period, highp uint seed,
  highp float phase, int curve, out highp vec3 gradient
) {
  highp vec3 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cell.z, period.z);
  // Both faces are hashed first, so that the keys that they share need not be kept in registers.
  highp nt_uvec4 h = hash(seed, x.xyxy, y.xxyy, z.xxxx), k = hash(seed, x.xyxy, y.xxyy, z.yyyy);
  highp vec2 fx = fade(f.x, curve), fy = fade(f.y, curve), fz = fade(f.z, curve);
  highp vec4 low = side(h, phase, f, fx, fy), high = side(k, phase, f - vec3(0, 0, 1), fx, fy);
  highp vec4 n = mix(low, high, fz.x);
  n.w += (high.x - low.x) * fz.y;
  // Multiply by sqrt(75) / 8, and divide by the true maximum, 0.888879.
  n *= 1.21786177;
  gradient = n.yzw;
  return n.x;
}

highp float perlin3(highp vec3 position, highp ivec3 period, highp uint seed) {
  highp vec3 gradient;
  return perlin3(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(perlin3)
