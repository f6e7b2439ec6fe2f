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

// One side of the cube: its value in x, and its gradient, but for the fade along z, in yzw. Unit: 2^62.
highp vec4 side(highp nt_uvec4 h, highp float phase, highp vec3 f, highp vec2 fx, highp vec2 fy) {
  // Gradients lie on a Fibonacci spiral: the height is the angle times 2^16 / golden ratio.
  highp vec4 gx, gy, gz = vec4(ivec4(angles(h, 0.0) * uint(0x9E37)));
  ring(angles(h, phase), gx, gy);
  // The radius there is (1 - z^2) * sqrt(75) / 8: no square root, and the same variance on every axis.
  highp vec4 radius = 4.61168602e18 - gz * gz;
  const highp float unit = 9.38946624e-19;
  highp vec2 x = (f.x - vec2(0, 1)) * unit, y = (f.y - vec2(0, 1)) * unit;
  highp vec3 n = blend((gx * x.xyxy + gy * y.xxyy) * radius + gz * (f.z * 2147483648.0), fx, fy);
  radius *= unit;
  highp vec3 g = vec3(blend(gx * radius, fx, fy).x, blend(gy * radius, fx, fy).x, blend(gz, fx, fy).x * 2147483648.0);
  return vec4(n.x, g + vec3(n.yz, 0));
}

highp float perlin3(
  highp vec3 position, highp ivec3 period, highp uint seed,
  highp float phase, int curve, out highp vec3 gradient
) {
  highp vec3 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cell.z, period.z);
  // Both sides are hashed first, which frees the registers of the keys.
  highp nt_uvec4 h = hash(seed, x.xyxy, y.xxyy, z.xxxx), k = hash(seed, x.xyxy, y.xxyy, z.yyyy);
  highp vec2 fx = fade(f.x, curve), fy = fade(f.y, curve), fz = fade(f.z, curve);
  highp vec4 low = side(h, phase, f, fx, fy), high = side(k, phase, f - vec3(0, 0, 1), fx, fy);
  highp vec4 n = mix(low, high, fz.x);
  n.w += (high.x - low.x) * fz.y;
  // Divide by the unit and by the true maximum, 0.888879.
  n *= 2.43948203e-19;
  gradient = n.yzw;
  return n.x;
}

highp float perlin3(highp vec3 position, highp ivec3 period, highp uint seed) {
  highp vec3 gradient;
  return perlin3(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(perlin3)
