// The blend mode hard-light of CSS: a dark layer multiplies the base, and a light one screens it.
//
// With its arguments swapped it is the mode overlay.
// Range: 0..1, for colours in 0..1.

highp vec3 hardLight(highp vec3 base, highp vec3 layer) {
  return mix(2.0 * base * layer, 1.0 - 2.0 * (1.0 - base) * (1.0 - layer), step(0.5, layer));
}

#pragma glslify: export(hardLight)
