// How far x is on the way from `low` to `high`, clamped to 0..1.
//
// Unlike those of `smoothstep`, the edges may be reversed, or equal, which gives a step.

highp float rise(highp float x, highp float low, highp float high) {
  highp float hard = step(low, x), soft = clamp((x - low) / (high - low), 0.0, 1.0);
  return low == high ? hard : soft;
}

#pragma glslify: export(rise)
