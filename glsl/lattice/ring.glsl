// Four directions from four angles, with parabolas in place of cosine and sine.
//
// angle: from angles.glsl; a whole turn is 2^32
// Range: the length is 1 on the axes and 1.06 on the diagonals.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

void ring(highp nt_uvec4 angle, out highp vec4 x, out highp vec4 y) {
  // The angle in quarter turns, -2..2, and how far it is from the y axis, -1..1.
  highp vec4 s = vec4(ivec4(angle)) * (1.0 / 1073741824.0), c = 1.0 - abs(s);
  x = c * (2.0 - abs(c));
  y = s * (1.0 + c);
}

#pragma glslify: export(ring)
