// The interpolation weight at t in 0..1, and its derivative.
//
// curve: 0 quintic, 1 cubic, 2 linear

highp vec2 fade(highp float t, int curve) {
  highp float arch = t - t * t, back = t - 1.0;
  // 6t^5 - 15t^4 + 10t^3, expanded about 1, where the usual form loses a digit to cancellation.
  if (curve == 0) return vec2(t * t * t * (back * (back * 6.0 - 3.0) + 1.0), 30.0 * arch * arch);
  if (curve == 1) return vec2(t * t * (3.0 - 2.0 * t), 6.0 * arch);
  return vec2(t, 1.0);
}

#pragma glslify: export(fade)
