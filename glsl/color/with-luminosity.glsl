// A colour with the luminosity of another, as the blend modes of CSS define it (SetLum).
//
// Range: 0..1, for colours in 0..1.

highp vec3 withLuminosity(highp vec3 color, highp vec3 model) {
  highp vec3 weights = vec3(0.3, 0.59, 0.11);
  highp float grey = dot(model, weights);
  highp vec3 tint = color - dot(color, weights);
  // Keep as much of the tint as fits between black and white.
  highp float below = -min(tint.r, min(tint.g, tint.b)), above = max(tint.r, max(tint.g, tint.b));
  return grey + tint * min(1.0, min(grey / max(below, 1e-6), (1.0 - grey) / max(above, 1e-6)));
}

#pragma glslify: export(withLuminosity)
