// Lattice noise at four samples of a row, from the sides of their cells (see sides.glsl).
//
// t:     the samples' places along the row, in cells
// curve: as in ../lattice/fade.glsl, whose weights these are

// The slope and the value at the near side of each sample's cell, and how much they differ at the far side.
highp vec4 between(highp vec4 slope, highp vec4 value, highp vec4 turn, highp vec4 rise, highp vec4 t, int curve) {
  highp vec4 weight = t, back = t - 1.0;
  if (curve == 0) weight = t * t * t * (back * (back * 6.0 - 3.0) + 1.0);
  if (curve == 1) weight = t * t * (3.0 - 2.0 * t);
  return slope * t + value + (turn * t + rise) * weight;
}

// Those four numbers for one cell, with the far side's function measured from the near side.
highp vec4 terms(highp vec4 sides) {
  return vec4(sides.xy, sides.z - sides.x, sides.w - sides.z - sides.y);
}

// All in one cell: t in 0..1.
highp vec4 quadAcross(highp vec4 cell, highp vec4 t, int curve) {
  cell = terms(cell);
  return between(cell.xxxx, cell.yyyy, cell.zzzz, cell.wwww, t, curve);
}

// In a cell and the next one, which share a side: t in 0..2.
highp vec4 quadAcross(highp vec4 cell, highp vec4 next, highp vec4 t, int curve) {
  highp vec4 over = step(1.0, t), a = terms(cell), b = terms(vec4(cell.zw, next.zw)) - a;
  return between(a.x + b.x * over, a.y + b.y * over, a.z + b.z * over, a.w + b.w * over, t - over, curve);
}

// Each in a cell of its own: t in 0..1.
highp vec4 quadAcross(highp vec4 a, highp vec4 b, highp vec4 c, highp vec4 d, highp vec4 t, int curve) {
  a = terms(a), b = terms(b), c = terms(c), d = terms(d);
  return between(
    vec4(a.x, b.x, c.x, d.x), vec4(a.y, b.y, c.y, d.y), vec4(a.z, b.z, c.z, d.z), vec4(a.w, b.w, c.w, d.w), t, curve
  );
}

#pragma glslify: export(quadAcross)
