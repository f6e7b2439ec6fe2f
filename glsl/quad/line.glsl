// Where a sample of a regular grid lies along one axis of a lattice: its cell, and the fraction within it.
//
// index:  the sample's, a whole number
// stride: cells per sample: whole ones, a fraction so short that its product with `index` is exact, and the rest
// start:  the cell and the fraction of sample 0
// Whole cells are taken off before the small parts are added, so the fraction stays precise in any cell.

highp vec2 quadLine(highp float index, highp vec3 stride, highp vec2 start) {
  highp float head = index * stride.y, cell = floor(head);
  highp float rest = (head - cell) + (index * stride.z + start.y), carry = floor(rest);
  return vec2(index * stride.x + cell + carry + start.x, rest - carry);
}

#pragma glslify: export(quadLine)
