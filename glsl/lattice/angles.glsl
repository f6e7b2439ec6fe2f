// Four random angles, 2^32 to the turn: the top 16 bits of each hash, advanced by `phase` turns.
//
// A whole turn overflows to the same angles, so a loop closes exactly.

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define u
#define uvec4
#endif

highp uvec4 angles(highp uvec4 h, highp float phase) {
  return (h & 0xFFFF0000u) + uint(int(fract(phase) * 16777216.0)) * 256u;
}

#pragma glslify: export(angles)
