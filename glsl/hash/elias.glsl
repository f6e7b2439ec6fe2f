// Hugo Elias's hash after a linear congruential step, nested: four cells of 1 to 4 axes at a time.
//
// Range: use the top bits. No bit of an input reaches a lower bit of the result. Cost: one shift an axis.

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define u
#define uvec4
#endif

highp uvec4 scramble(highp uvec4 n) {
  n = n * 747796405u + 2891336453u;
  n ^= n << 13;
  return n * (n * n * 15731u + 789221u) + 1376312589u;
}

highp uvec4 elias(highp uint seed, highp ivec4 x) {
  return scramble(scramble(uvec4(seed)) + uvec4(x));
}

highp uvec4 elias(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return scramble(elias(seed, x) + uvec4(y));
}

highp uvec4 elias(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return scramble(elias(seed, x, y) + uvec4(z));
}

highp uvec4 elias(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return scramble(elias(seed, x, y, z) + uvec4(w));
}

#pragma glslify: export(elias)
