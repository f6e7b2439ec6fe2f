// The random number of a pattern's cell.
//
// cell:   whole numbers, as the patterns give them: column, row, and a layer where cells share those
// period: columns and rows after which it repeats; 0 for no wrap
// Range: [0, 1). Cost: 1 hash.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: unit = require('../hash/unit.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')

highp float cellRandom(highp vec3 cell, highp ivec2 period, highp uint seed) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  return unit(hash(seed, x.xxxx, y.xxxx, ivec4(cell.z)).x);
}

#pragma glslify: export(cellRandom)
