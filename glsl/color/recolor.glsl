// Moves a colour as `from` moves to `to`, in proportion to its luminance. All three are in linear light.
//
// Range: 0 or more. If `from` equals `to`, the colour stays as it is.

highp vec3 recolor(highp vec3 color, highp vec3 from, highp vec3 to) {
  highp vec3 weights = vec3(0.2126, 0.7152, 0.0722);
  // The small term keeps black from dividing by 0.
  highp float before = dot(from, weights) + 1e-6, after = dot(to, weights) + 1e-6;
  // A darker target dims the colour first, or the differences between hues would stand out.
  highp float dimming = min(after / before, 1.0);
  return max(color * dimming + dot(color, weights) * (to - from * dimming) / before, 0.0);
}

#pragma glslify: export(recolor)
