// Where the Voronoi points of a block of 2 x 2 cells (in 1D, of two cells) lie, from their hashes.
//
// corner: from the position to the block's lowest corner
// axes:   1, 2 or 3
// Returns the offsets from the position to the points, a column for each axis.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.
#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')

// The top 16 bits as a number from -1/2 up to 1/2, in steps of 2^-16.
highp vec4 centred(highp nt_uvec4 h) {
  return vec4(ivec4(h & uint(0xFFFF0000))) * (1.0 / 4294967296.0);
}

highp nt_mat3x4 scatter(highp nt_uvec4 h, highp vec3 corner, int axes, highp float jitter, highp float phase) {
  // One hash yields several numbers: those of a multiplicative generator that starts from it.
  highp vec4 x = centred(h), y = centred(h * uint(0x915F77F5)), z = centred(h * uint(0xCA0BB079));
  // Adding half a step centres them on 0.
  const highp float halfStep = 0.5 / 65536.0;
  // Turn about the cell's centre, along the square that the point is on, so that it stays in its cell.
  highp vec4 c, s, cx = x + halfStep, cy = y + halfStep;
  ring(angles(nt_uvec4(0), phase), c, s);
  highp vec4 tx = cx * c - cy * s, ty = cx * s + cy * c;
  highp vec4 fit = max(abs(cx), abs(cy)) / max(abs(tx), abs(ty));
  tx = tx * fit - halfStep, ty = ty * fit - halfStep;
  x = phase != 0.0 ? tx : x;
  y = phase != 0.0 ? ty : y;
  // The half step is added once, here, and not to each point.
  highp vec3 centre = corner + (0.5 + halfStep * jitter);
  highp nt_mat3x4 offsets;
  offsets[0] = centre.x + vec4(0, 1, 0, 1) + x * jitter;
  // In 1D the second row does not exist: put it out of reach.
  offsets[1] = axes > 1 ? centre.y + vec4(0, 0, 1, 1) + y * jitter : vec4(0, 0, 99, 99);
  offsets[2] = axes > 2 ? centre.z + z * jitter : vec4(0);
  return offsets;
}

#pragma glslify: export(scatter)
