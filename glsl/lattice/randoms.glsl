// Eight random numbers for one item in a cell of a 2D grid.
//
// cell:   whole numbers: the column, the row, and which of the cell's items it is
// period: columns and rows after which it repeats; 0 for no wrap
// Range: between 0 and 1, and never at either end. They have 16 bits, so every device gives the same numbers.
// Cost: 1 hash.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('./wrap.glsl')

highp vec4 fractions(highp nt_uvec4 h) {
  return vec4(ivec4(h >> 16)) * (1.0 / 65536.0) + 0.5 / 65536.0;
}

void randoms(highp vec3 cell, highp ivec2 period, highp uint seed, out highp vec4 first, out highp vec4 second) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp nt_uvec4 h = hash(seed, x.xxxx, y.xxxx, 4 * int(cell.z) + ivec4(0, 1, 2, 3));
  first = fractions(h);
  // One hash yields several numbers: those of a multiplicative generator that starts from it.
  second = fractions(h * uint(0x915F77F5));
}

#pragma glslify: export(randoms)
