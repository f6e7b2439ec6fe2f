// A power that keeps the sign of x: `pow` is undefined for a negative base.
//
// exponent: above 0

highp float signedPow(highp float x, highp float exponent) {
  return sign(x) * pow(abs(x), exponent);
}

#pragma glslify: export(signedPow)
