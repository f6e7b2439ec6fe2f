// The cell of one row that a position is above or below, where each next row is shifted to the right.
//
// position: in cells
// row:      a whole number
// bond:     rows after which the shifts add up to one cell; 1 for none
// Returns the offset from the cell's centre in xy, and its column and row in zw.

#pragma glslify: wrap = require('../lattice/wrap.glsl')

highp vec4 course(highp vec2 position, highp float row, highp int bond) {
  position.x -= float(wrap(row, bond).x) / float(bond);
  highp vec2 cell = vec2(floor(position.x), row);
  return vec4(position - cell - 0.5, cell);
}

#pragma glslify: export(course)
