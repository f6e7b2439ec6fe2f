// A colour with the saturation of another, as the blend modes of CSS define it (SetSat).
//
// Range: 0..1, for colours in 0..1. Its lowest channel is 0, and a grey becomes black.

highp float lowest(highp vec3 color) {
  return min(color.r, min(color.g, color.b));
}

highp float saturation(highp vec3 color) {
  return max(color.r, max(color.g, color.b)) - lowest(color);
}

highp vec3 withSaturation(highp vec3 color, highp vec3 model) {
  // The floor keeps the rounding errors of a grey from being taken for a hue.
  return (color - lowest(color)) * saturation(model) / max(saturation(color), 1e-3);
}

#pragma glslify: export(withSaturation)
