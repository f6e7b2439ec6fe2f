// weft, the default hash: four cells of 1 to 4 axes at a time.
//
// Each coordinate becomes an odd key, on its own, and the state takes it in as (state + key) * key.
// Corners that share a coordinate share its key, so a corner costs one add and one multiply.
// Range: use the top 16 bits, of the result or of an odd multiple. The low bits are weak.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

// Written for one lane, so that compilers see when two lanes hold the same coordinate.
highp uint key(highp int n, highp uint axis) {
  highp uint k = uint(n) * uint(0x9E3779B1) + axis;
  return (k ^ (k >> 19)) | uint(1);
}

// `axis` is a constant of each axis: without it (x, y) and (y, x) would be related.
highp nt_uvec4 nest(highp nt_uvec4 state, highp ivec4 n, highp uint axis) {
  highp nt_uvec4 k = nt_uvec4(key(n.x, axis), key(n.y, axis), key(n.z, axis), key(n.w, axis));
  return (state + k) * k;
}

highp nt_uvec4 start(highp uint seed) {
  seed = seed * uint(0x2C9277B5) + uint(0x68E31DA5);
  seed = (seed ^ (seed >> 16)) * uint(0x6C8E9CF5);
  return nt_uvec4(seed ^ (seed >> 15));
}

highp nt_uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y) {
  return nest(nest(start(seed), x, uint(0x7F4A7C15)), y, uint(0x3C6EF372));
}

// One round alone mixes too little, so a line is row 0 of the plane.
highp nt_uvec4 weft(highp uint seed, highp ivec4 x) {
  return weft(seed, x, ivec4(0));
}

highp nt_uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return nest(weft(seed, x, y), z, uint(0x510E527F));
}

highp nt_uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return nest(weft(seed, x, y, z), w, uint(0x1F83D9AB));
}

#pragma glslify: export(weft)
