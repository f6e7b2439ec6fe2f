// SmallXXHash (Jasper Flick, after Yann Collet's XXH32): four cells of 1 to 4 axes at a time.
//
// For k = 1 to 3 axes it equals XXH32 of the k words with the seed `seed - 4k`.
// Range: all 32 bits are good. Cost: two shifts an axis and three at the end.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

highp nt_uvec4 nest(highp nt_uvec4 state, highp ivec4 n) {
  state += nt_uvec4(n) * uint(0xC2B2AE3D);
  return ((state << 17) | (state >> 15)) * uint(0x27D4EB2F);
}

highp nt_uvec4 start(highp uint seed) {
  return nt_uvec4(seed + uint(0x165667B1));
}

highp nt_uvec4 finish(highp nt_uvec4 state) {
  state = (state ^ (state >> 15)) * uint(0x85EBCA77);
  state = (state ^ (state >> 13)) * uint(0xC2B2AE3D);
  return state ^ (state >> 16);
}

highp nt_uvec4 xxhash(highp uint seed, highp ivec4 x) {
  return finish(nest(start(seed), x));
}

highp nt_uvec4 xxhash(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return finish(nest(nest(start(seed), x), y));
}

highp nt_uvec4 xxhash(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return finish(nest(nest(nest(start(seed), x), y), z));
}

highp nt_uvec4 xxhash(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return finish(nest(nest(nest(nest(start(seed), x), y), z), w));
}

#pragma glslify: export(xxhash)
