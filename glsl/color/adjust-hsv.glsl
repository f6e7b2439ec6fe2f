// Turns a colour's hue, and multiplies its saturation and its value.
//
// color: in 0..1
// turns: of the colour wheel, from red towards green
// Range: 0..1. Saturation and value stop at 0 and at 1.

highp vec3 adjustHsv(highp vec3 color, highp float turns, highp float saturation, highp float value) {
  highp float highest = max(color.r, max(color.g, color.b));
  highp float chroma = highest - min(color.r, min(color.g, color.b));
  // The hue in sixths of a turn, measured from the primary that is strongest.
  highp vec3 hues = vec3(0, 2, 4) + (color.gbr - color.brg) / max(chroma, 1e-9);
  highp float hue = mix(mix(hues.b, hues.g, color.g >= color.b), hues.r, color.r >= highest);
  // A channel is full within a sixth of a turn of its primary, and empty beyond two sixths.
  highp vec3 away = (hue - vec3(0, 2, 4)) / 6.0 + turns;
  highp vec3 lacking = clamp(6.0 * abs(away - floor(away + 0.5)) - 1.0, 0.0, 1.0);
  saturation = clamp(saturation * chroma / max(highest, 1e-9), 0.0, 1.0);
  return clamp(value * highest, 0.0, 1.0) * (1.0 - saturation * lacking);
}

#pragma glslify: export(adjustHsv)
