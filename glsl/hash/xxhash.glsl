// SmallXXHash (Jasper Flick, after Yann Collet's XXH32): four cells of 1 to 4 axes at a time.
//
// For k = 1 to 3 axes it equals XXH32 of the k words with the seed `seed - 4k`.
// Range: all 32 bits are good. Cost: two shifts an axis and three at the end.

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define u
#define uvec4
#endif

highp uvec4 nest(highp uvec4 state, highp ivec4 n) {
  state += uvec4(n) * 0xC2B2AE3Du;
  return ((state << 17) | (state >> 15)) * 0x27D4EB2Fu;
}

highp uvec4 start(highp uint seed) {
  return uvec4(seed + 0x165667B1u);
}

highp uvec4 finish(highp uvec4 state) {
  state = (state ^ (state >> 15)) * 0x85EBCA77u;
  state = (state ^ (state >> 13)) * 0xC2B2AE3Du;
  return state ^ (state >> 16);
}

highp uvec4 xxhash(highp uint seed, highp ivec4 x) {
  return finish(nest(start(seed), x));
}

highp uvec4 xxhash(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return finish(nest(nest(start(seed), x), y));
}

highp uvec4 xxhash(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return finish(nest(nest(nest(start(seed), x), y), z));
}

highp uvec4 xxhash(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return finish(nest(nest(nest(nest(start(seed), x), y), z), w));
}

#pragma glslify: export(xxhash)
