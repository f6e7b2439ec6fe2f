// The blend mode soft-light of CSS: the layer pulls the base towards a darker or a lighter version of itself.
//
// Range: 0..1, for colours in 0..1.

highp vec3 softLight(highp vec3 base, highp vec3 layer) {
  highp vec3 lighter = mix(((16.0 * base - 12.0) * base + 4.0) * base, sqrt(base), step(0.25, base));
  return mix(base, mix(base * base, lighter, step(0.5, layer)), abs(2.0 * layer - 1.0));
}

#pragma glslify: export(softLight)
