// The indices to hash for a cell and the next one, wrapped into 0..period - 1.
//
// cell:   a whole number, of either sign; exact up to 2^23
// period: 1 or more, or 0 for no wrap
// It uses neither `%`, which is undefined below zero, nor `mod`, which some GPUs round wrongly.

highp ivec2 wrap(highp float cell, highp int period) {
  highp int i = int(cell), last = period - 1;
  // A period of 0 or a power of two needs only a bit mask. If the period is constant, only one method is compiled.
  highp ivec2 mask = ivec2(i, i + 1) & last;
  // Otherwise subtract the nearest multiple. The result is right even if the quotient is off by almost a half.
  i -= int(floor(cell * (1.0 / float(max(period, 1))) + 0.5)) * period;
  i += i < 0 ? period : 0;
  highp int n = i + 1;
  highp ivec2 cells = ivec2(i, i == last ? 0 : n);
  return (period & last) == 0 ? mask : cells;
}

#pragma glslify: export(wrap)
