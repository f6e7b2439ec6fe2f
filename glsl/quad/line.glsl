// Where a sample of a regular grid lies along one axis of a lattice: its cell, and the fraction within it.
//
// index:  the sample's, a whole number
// stride: cells per sample, as x + y / z + w. x and y are whole, and z is a power of two so small that
//         index * y is exact. As one constant y / z would not survive Firefox, which keeps 8 digits of a literal.
// start:  the cell and the fraction of sample 0
// Whole cells are taken off before the small parts are added, so the fraction stays precise in any cell.

highp vec2 quadLine(highp float index, highp vec4 stride, highp vec2 start) {
  highp float head = index * (stride.y / stride.z);
  highp float rest = fract(head) + (index * stride.w + start.y), carry = floor(rest);
  return vec2(index * stride.x + floor(head) + carry + start.x, rest - carry);
}

#pragma glslify: export(quadLine)
