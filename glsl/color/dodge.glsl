// The blend mode color-dodge of CSS: a light layer brightens the base, but black stays black.
//
// With both colours and the result inverted it is the mode color-burn.
// Range: 0..1, for colours in 0..1.

highp vec3 dodge(highp vec3 base, highp vec3 layer) {
  return min(base / max(1.0 - layer, 1e-6), 1.0);
}

#pragma glslify: export(dodge)
