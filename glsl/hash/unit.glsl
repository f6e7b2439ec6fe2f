// A number in [0, 1) of 24 bits from a hash, of which only the top 16 bits need be good.
//
// Exact in float32, so every device gives the same number.

highp float unit(highp uint h) {
  return float(int((h ^ (h >> 16)) >> 8)) * (1.0 / 16777216.0);
}

#pragma glslify: export(unit)
