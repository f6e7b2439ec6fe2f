// Four random angles: the top 16 bits of each hash, advanced by `phase` turns.
//
// A whole turn is 2^32 and overflows to the same angles, so a loop closes exactly.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

highp nt_uvec4 angles(highp nt_uvec4 h, highp float phase) {
  return (h & uint(0xFFFF0000)) + uint(int(fract(phase) * 16777216.0)) * uint(256);
}

#pragma glslify: export(angles)
