// Finds the next of the scattered copies that cover a position, and returns false when there are no more.
//
// position:   in cells
// period:     cells after which it repeats, per axis; 0 for no wrap
// cellSize:   a cell's width and height, in the unit of `size`; the shorter is 1
// count:      copies in each cell
// jitter:     how far a copy may stray from the middle of its cell; at 1, to the cell's border
// size:       the width and height of the largest copy, above 0
// sizeJitter: the share by which a copy may be smaller, 0 to 1
// turns:      the angle of all copies, and how far each may differ from it either way
// cursor:     where the search stands; start it at 0
// local:      the position in the copy's unit square
// middle:     the middle of the copy, in cells
// random:     four more numbers of the copy, between 0 and 1
// It looks at every cell from which a copy can reach the position, so none is ever clipped.

#pragma glslify: randoms = require('../lattice/randoms.glsl')
#pragma glslify: unturn = require('../math/unturn.glsl')

bool nextCopy(
  highp vec2 position, highp ivec2 period, highp uint seed, highp vec2 cellSize, highp float count,
  highp float jitter, highp vec2 size, highp float sizeJitter, highp vec2 turns,
  inout highp vec3 cursor, out highp vec2 local, out highp vec2 middle, out highp vec4 random
) {
  // A copy reaches as far from the middle of its cell as it can stray, plus half its diagonal.
  highp vec2 reach = 0.5 * (jitter + length(size) / cellSize);
  highp vec2 first = floor(position + 0.5 - reach), window = ceil(2.0 * reach);
  local = vec2(0), middle = vec2(0), random = vec4(0);
  bool found = false;
  while (!found && cursor.z < count) {
    highp vec2 cell = first + cursor.xy;
    highp vec4 placing;
    randoms(vec3(cell, cursor.z), period, seed, placing, random);
    highp vec2 inCell = 0.5 + jitter * (placing.xy - 0.5);
    highp vec2 offset = unturn((position - cell - inCell) * cellSize, turns.x + turns.y * (2.0 * placing.z - 1.0));
    offset /= size * (1.0 - sizeJitter * placing.w);
    found = max(abs(offset.x), abs(offset.y)) < 0.5;
    local = offset + 0.5;
    middle = cell + inCell;
    // Go on to the next column, after the last of those to the next row, and then to the next copy of each cell.
    cursor.x += 1.0;
    cursor += step(window.x, cursor.x) * vec3(-window.x, 1, 0);
    cursor += step(window.y, cursor.y) * vec3(0, -window.y, 1);
  }
  return found;
}

#pragma glslify: export(nextCopy)
