// A step from 0 to 1 where `depth` passes 0, spread over a width of `softness`.
//
// softness: 0 or more; at 0 the step is hard, where smoothstep would be undefined
// Range: 0..1. The slope is at most 1.5 / softness.

highp float soften(highp float depth, highp float softness) {
  highp float t = clamp(depth / max(softness, 1e-12) + 0.5, 0.0, 1.0);
  return t * t * (3.0 - 2.0 * t);
}

#pragma glslify: export(soften)
