// weft, the default hash: four cells of 1 to 4 axes at a time.
//
// Each coordinate becomes an odd key, on its own, and the state takes it in as (state + key) * key.
// Corners that share a coordinate share its key, so a corner costs one add and one multiply.
// Range: use the top 16 bits, of the result or of an odd multiple. The low bits are weak.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

// The key of one coordinate. As a scalar function, it is computed once for corners that share the coordinate.
highp uint key(highp int n, highp uint axis) {
  // Evenly spaced keys would make some pairs of rows correlate, so k is quadratic. It is even, as `axis` is odd.
  highp uint k = (uint(n) + axis) * uint(n);
  // Fold the top byte down. The constant makes the key odd, and large at 0 too.
  return k ^ ((k >> 24) | uint(0x6C8E9C01));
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
  return nest(nest(start(seed), x, uint(0x6B2D9365)), y, uint(0x9A6CB4D3));
}

// One round alone mixes too little, so a line is row 0 of the plane.
highp nt_uvec4 weft(highp uint seed, highp ivec4 x) {
  return weft(seed, x, ivec4(0));
}

highp nt_uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z) {
  return nest(weft(seed, x, y), z, uint(0x5936CA9B));
}

highp nt_uvec4 weft(highp uint seed, highp ivec4 x, highp ivec4 y, highp ivec4 z, highp ivec4 w) {
  return nest(weft(seed, x, y, z), w, uint(0xA4D92B6D));
}

#pragma glslify: export(weft)
