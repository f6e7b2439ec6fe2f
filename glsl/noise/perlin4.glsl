// Perlin noise in 4D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    turns the gradients in xy and in zw, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 16 hashes.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: blend = require('../lattice/blend.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')

// One square of the hypercube: returns its value. `g` is its gradient, without the slopes of the weights along z and w.
highp float side(highp nt_uvec4 h, highp float phase, highp vec4 f, highp vec2 fx, highp vec2 fy, out highp vec4 g) {
  // Hopf coordinates: a direction in xy, one in zw, and a third that shares the length between them.
  highp vec4 gx, gy, gz, gw, a, b;
  ring(angles(h, phase), gx, gy);
  ring(angles(h * uint(0x915F77F5), phase), gz, gw);
  ring(angles(h * uint(0xCA0BB079), 0.0), a, b);
  gx *= a, gy *= a, gz *= b, gw *= b;
  highp vec3 n = blend(gx * (f.x - vec4(0, 1, 0, 1)) + gy * (f.y - vec4(0, 0, 1, 1)) + gz * f.z + gw * f.w, fx, fy);
  g = vec4(blend(gx, fx, fy).x + n.y, blend(gy, fx, fy).x + n.z, blend(gz, fx, fy).x, blend(gw, fx, fy).x);
  return n.x;
}

highp float perlin4(
  highp vec4 position, highp ivec4 period, highp uint seed,
  highp float phase, int curve, out highp vec4 gradient
) {
  highp vec4 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp ivec2 z = wrap(cell.z, period.z), w = wrap(cell.w, period.w);
  highp vec2 fx = fade(f.x, curve), fy = fade(f.y, curve), fz = fade(f.z, curve), fw = fade(f.w, curve);
  // Four squares, named by their side in z and in w.
  highp vec4 g00, g10, g01, g11;
  highp vec3 n = blend(vec4(
    side(hash(seed, x.xyxy, y.xxyy, z.xxxx, w.xxxx), phase, f, fx, fy, g00),
    side(hash(seed, x.xyxy, y.xxyy, z.yyyy, w.xxxx), phase, f - vec4(0, 0, 1, 0), fx, fy, g10),
    side(hash(seed, x.xyxy, y.xxyy, z.xxxx, w.yyyy), phase, f - vec4(0, 0, 0, 1), fx, fy, g01),
    side(hash(seed, x.xyxy, y.xxyy, z.yyyy, w.yyyy), phase, f - vec4(0, 0, 1, 1), fx, fy, g11)
  ), fz, fw);
  // Divide by the true maximum, 9/8.
  const highp float scale = 8.0 / 9.0;
  gradient = (mix(mix(g00, g10, fz.x), mix(g01, g11, fz.x), fw.x) + vec4(0, 0, n.yz)) * scale;
  return n.x * scale;
}

highp float perlin4(highp vec4 position, highp ivec4 period, highp uint seed) {
  highp vec4 gradient;
  return perlin4(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(perlin4)
