// Lattice noise at 4 x 4 samples that lie in one cell. Returns a column for each row.
//
// corners: the slopes along x, those along y, and the values
// t, f:    the places of the samples along a row, and of the rows, in 0..1
// alongY:  whether the rows run along the cell's y
// curve:   as in ../lattice/fade.glsl

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: fade = require('../lattice/fade.glsl')

highp vec4 weights(highp vec4 t, int curve) {
  return vec4(fade(t.x, curve).x, fade(t.y, curve).x, fade(t.z, curve).x, fade(t.w, curve).x);
}

highp mat4 quadStack(highp nt_mat3x4 corners, highp vec4 t, highp vec4 f, bool alongY, int curve) {
  highp vec4 along = alongY ? corners[1].xzyw : corners[0], across = alongY ? corners[0].xzyw : corners[1];
  highp vec4 values = alongY ? corners[2].xzyw : corners[2];
  // Measure each corner's function from the first corner.
  values -= vec4(0, along.y, across.z, along.w + across.w);
  // The two sides of the cell that the rows lie between, at each column: a value, and a slope across the rows.
  highp vec4 w = weights(t, curve), wt = w * t;
  highp vec4 low = values.x + along.x * t + (values.y - values.x) * w + (along.y - along.x) * wt;
  highp vec4 rise = values.z + along.z * t + (values.w - values.z) * w + (along.w - along.z) * wt - low;
  highp vec4 slope = across.x + (across.y - across.x) * w, turn = across.z + (across.w - across.z) * w - slope;
  // A sample is then three multiply-adds.
  highp vec4 v = weights(f, curve), vf = v * f;
  return mat4(
    low + slope * f.x + rise * v.x + turn * vf.x, low + slope * f.y + rise * v.y + turn * vf.y,
    low + slope * f.z + rise * v.z + turn * vf.z, low + slope * f.w + rise * v.w + turn * vf.w
  );
}

#pragma glslify: export(quadStack)
