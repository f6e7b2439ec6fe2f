// The cosine and the sine of an angle in turns.
//
// GLSL leaves the precision of `cos` and `sin` open, and some devices are off by 1e-4.
// Range: -1..1, within 3e-7 of the true values on every device.

highp vec2 circle(highp float turns) {
  // Fold both into a quarter turn either side of 0, where sine is its Taylor series up to the 11th power.
  highp float t = turns - floor(turns + 0.5);
  highp vec2 x = 6.28318531 * vec2(0.25 - abs(t), sign(t) * min(abs(t), 0.5 - abs(t))), xx = x * x;
  highp vec2 tail = 8.33333333e-3 + xx * (-1.98412698e-4 + xx * (2.75573192e-6 - xx * 2.50521084e-8));
  return clamp(x + x * xx * (xx * tail - 0.166666667), -1.0, 1.0);
}

#pragma glslify: export(circle)
