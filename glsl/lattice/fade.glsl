// The interpolation weight at t in 0..1, and its derivative.
//
// curve: 0 quintic, 1 cubic, 2 linear

highp vec2 fade(highp float t, int curve) {
  highp float arch = t - t * t;
  if (curve == 0) return vec2(t * t * t * (t * (t * 6.0 - 15.0) + 10.0), 30.0 * arch * arch);
  if (curve == 1) return vec2(t * t * (3.0 - 2.0 * t), 6.0 * arch);
  return vec2(t, 1.0);
}

#pragma glslify: export(fade)
