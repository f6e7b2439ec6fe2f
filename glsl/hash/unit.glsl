// A number in [0, 1) of 24 bits from a hash, of which only the top 16 bits need be good.
//
// Exact in float32, so every device gives the same number.

highp float unit(highp uint h) {
  // Ending in a sum keeps a compiler from merging the factors 2^-24 of several such numbers in a product.
  return float(int((h ^ (h >> 16)) >> 8) - 8388608) * (1.0 / 16777216.0) + 0.5;
}

#pragma glslify: export(unit)
