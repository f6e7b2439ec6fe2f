// Hugo Elias's hash after a linear congruential step, nested: four cells of 1 to 4 axes at a time.
//
// Range: use the top bits. No bit of an input reaches a lower bit of the result. Cost: one shift an axis.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

highp nt_uvec4 scramble(highp nt_uvec4 n) {
  n = n * uint(747796405) + uint(2891336453);
  n ^= n << 13;
  return n * (n * n * uint(15731) + uint(789221)) + uint(1376312589);
}

highp nt_uvec4 elias(highp uint seed, highp ivec4 x) {
  return scramble(scramble(nt_uvec4(seed)) + nt_uvec4(x));
}

highp nt_uvec4 elias(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return scramble(elias(seed, x) + nt_uvec4(y));
}

highp nt_uvec4 elias(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return scramble(elias(seed, x, y) + nt_uvec4(z));
}

highp nt_uvec4 elias(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return scramble(elias(seed, x, y, z) + nt_uvec4(w));
}

#pragma glslify: export(elias)
