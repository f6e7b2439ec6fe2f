// Simplex noise in 3D, seeded and tiling, on the body-centred cubic lattice.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    turns the gradients about z, in turns
// gradient: the derivative, per cell
// Range: -1..1. Cost: 4 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: surflets = require('../lattice/surflets.glsl')

// The two nearest points with whole coordinates: their wrapped indices, and the offsets from them.
void nearestTwo(
  highp vec3 position, highp ivec3 period,
  out highp ivec3 first, out highp ivec3 second, out highp vec3 fromFirst, out highp vec3 fromSecond
) {
  highp vec3 cell = floor(position), f = position - cell, near = step(0.5, f), away = abs(f - near);
  // The second lies across the axis along which the first is farthest. At a tie it weighs nothing.
  highp vec3 next = abs(near - step(max(away.yzx, away.zxy), away));
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cell.z, period.z);
  highp ivec3 low = ivec3(x.x, y.x, z.x), across = ivec3(x.y, y.y, z.y) - low;
  first = low + across * ivec3(near), second = low + across * ivec3(next);
  fromFirst = f - near, fromSecond = f - next;
}

highp float simplex3(
  highp vec3 position, highp ivec3 period, highp uint seed, highp float phase, out highp vec3 gradient
) {
  // A tetrahedron has two vertices at the corners of cells, and two at their centres.
  highp ivec3 a, b, c, d;
  highp vec3 da, db, dc, dd;
  nearestTwo(position, period, a, b, da, db);
  nearestTwo(position - 0.5, period, c, d, dc, dd);
  // Corners take the even indices along x, centres the odd ones.
  highp ivec4 x = 2 * ivec4(a.x, b.x, c.x, d.x) + ivec4(0, 0, 1, 1);
  // The radius is a tetrahedron's height, sqrt(0.5).
  const highp float perRadius = 1.41421356;
  highp vec4 n = surflets(
    hash(seed, x, ivec4(a.y, b.y, c.y, d.y), ivec4(a.z, b.z, c.z, d.z)), phase,
    vec4(da.x, db.x, dc.x, dd.x) * perRadius,
    vec4(da.y, db.y, dc.y, dd.y) * perRadius,
    vec4(da.z, db.z, dc.z, dd.z) * perRadius
  );
  // Divide by the true maximum, which lies midway between a corner and a centre.
  n *= 3.34436999;
  gradient = n.xyz * perRadius;
  return n.w;
}

highp float simplex3(highp vec3 position, highp ivec3 period, highp uint seed) {
  highp vec3 gradient;
  return simplex3(position, period, seed, 0.0, gradient);
}

#pragma glslify: export(simplex3)
