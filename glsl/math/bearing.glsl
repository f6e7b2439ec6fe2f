// The direction of a vector, in turns counter-clockwise from the x axis.
//
// GLSL leaves the precision of `atan` open, and its value at the origin undefined.
// Range: 0..1, within 1e-7 of the true value on every device. The zero vector gives 0.

highp float bearing(highp vec2 v) {
  // Fold into the first eighth of a turn, and measure the tangent from the middle of that, 22.5 degrees.
  highp vec2 size = abs(v);
  highp float longer = max(size.x, size.y), slope = min(size.x, size.y) / max(longer, 1e-9);
  highp float t = (slope - 0.414213562) / (1.0 + slope * 0.414213562), tt = t * t;
  // The Taylor series of the arc tangent, up to the 15th power.
  highp float tail = 1.0 / 9.0 - tt * (1.0 / 11.0 - tt * (1.0 / 13.0 - tt / 15.0));
  highp float series = t * (1.0 - tt * (1.0 / 3.0 - tt * (1.0 / 5.0 - tt * (1.0 / 7.0 - tt * tail))));
  highp float turns = max(0.0625 + series * 0.159154943, 0.0);
  // Unfold across the diagonal, the y axis and the x axis.
  turns = mix(turns, 0.25 - turns, size.y > size.x);
  turns = mix(turns, 0.5 - turns, v.x < 0.0);
  return mix(turns, 1.0 - turns, v.y < 0.0);
}

#pragma glslify: export(bearing)
