// weft, the default hash: four cells of 1 to 4 axes at a time.
//
// Each coordinate becomes an odd key, on its own, and the state takes it in as (state + key) * key.
// Corners that share a coordinate share its key, so a corner costs one add and one multiply.
// Range: use the top 16 bits, of the result or of an odd multiple. The low bits are weak.

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define u
#define uvec4
#endif

// Written for one lane, so that compilers see when two lanes hold the same coordinate.
highp uint key(highp int n, highp uint axis) {
  highp uint k = uint(n) * 0x9E3779B1u + axis;
  return (k ^ (k >> 19)) | 1u;
}

// `axis` is a constant of each axis: without it (x, y) and (y, x) would be related.
highp uvec4 nest(highp uvec4 state, highp ivec4 n, highp uint axis) {
  highp uvec4 k = uvec4(key(n.x, axis), key(n.y, axis), key(n.z, axis), key(n.w, axis));
  return (state + k) * k;
}

highp uvec4 start(highp uint seed) {
  seed = seed * 0x2C9277B5u + 0x68E31DA5u;
  seed = (seed ^ (seed >> 16)) * 0x6C8E9CF5u;
  return uvec4(seed ^ (seed >> 15));
}

highp uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return nest(nest(start(seed), x, 0x7F4A7C15u), y, 0x3C6EF372u);
}

// One round alone mixes too little, so a line is row 0 of the plane.
highp uvec4 weft(highp uint seed, highp ivec4 x) {
  return weft(seed, x, ivec4(0));
}

highp uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return nest(weft(seed, x, y), z, 0x510E527Fu);
}

highp uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return nest(weft(seed, x, y, z), w, 0x1F83D9ABu);
}

#pragma glslify: export(weft)
