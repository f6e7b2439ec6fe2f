// The PCG hash (Jarzynski and Olano 2020), nested: four cells of 1 to 4 axes at a time.
//
// Range: all 32 bits are good. Cost: three shifts an axis, one of them by a varying amount.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

highp nt_uvec4 scramble(highp nt_uvec4 n) {
  n = n * uint(747796405) + uint(2891336453);
  n = ((n >> ((n >> 28) + uint(4))) ^ n) * uint(277803737);
  return (n >> 22) ^ n;
}

highp nt_uvec4 pcg(highp uint seed, highp ivec4 x) {
  return scramble(scramble(nt_uvec4(seed)) + nt_uvec4(x));
}

highp nt_uvec4 pcg(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return scramble(pcg(seed, x) + nt_uvec4(y));
}

highp nt_uvec4 pcg(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return scramble(pcg(seed, x, y) + nt_uvec4(z));
}

highp nt_uvec4 pcg(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return scramble(pcg(seed, x, y, z) + nt_uvec4(w));
}

#pragma glslify: export(pcg)
