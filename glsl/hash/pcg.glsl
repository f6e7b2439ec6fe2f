// The PCG hash (Jarzynski and Olano 2020), nested: four cells of 1 to 4 axes at a time.
//
// Range: all 32 bits are good. Cost: three shifts an axis, one of them by a varying amount.

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define u
#define uvec4
#endif

highp uvec4 scramble(highp uvec4 n) {
  n = n * 747796405u + 2891336453u;
  n = ((n >> ((n >> 28) + 4u)) ^ n) * 277803737u;
  return (n >> 22) ^ n;
}

highp uvec4 pcg(highp uint seed, highp ivec4 x) {
  return scramble(scramble(uvec4(seed)) + uvec4(x));
}

highp uvec4 pcg(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return scramble(pcg(seed, x) + uvec4(y));
}

highp uvec4 pcg(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return scramble(pcg(seed, x, y) + uvec4(z));
}

highp uvec4 pcg(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return scramble(pcg(seed, x, y, z) + uvec4(w));
}

#pragma glslify: export(pcg)
