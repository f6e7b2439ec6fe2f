// Encodes linear light as sRGB (IEC 61966-2-1).
//
// Range: 0..1. The input is clamped to that first.

highp vec3 toSrgb(highp vec3 light) {
  light = clamp(light, 0.0, 1.0);
  highp vec3 curved = 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055;
  return mix(light * 12.92, curved, greaterThan(light, vec3(0.0031308)));
}

#pragma glslify: export(toSrgb)
