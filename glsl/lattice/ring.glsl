// Four directions from angles of 2^32 to the turn: parabolas stand in for cosine and sine.
//
// Range: the length is 2^60 on the axes and 6% more on the diagonals. Callers fold that unit into a
// constant of their own, which saves eight multiplies here.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

void ring(highp nt_uvec4 angle, out highp vec4 x, out highp vec4 y) {
  highp vec4 s = vec4(ivec4(angle)), c = 1073741824.0 - abs(s);
  x = c * (2147483648.0 - abs(c));
  y = s * (1073741824.0 + c);
}

#pragma glslify: export(ring)
