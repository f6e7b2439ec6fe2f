// Decodes sRGB to linear light (IEC 61966-2-1).
//
// Range: 0..1. The input is clamped to that first.

highp vec3 fromSrgb(highp vec3 encoded) {
  encoded = clamp(encoded, 0.0, 1.0);
  highp vec3 curved = pow((encoded + 0.055) / 1.055, vec3(2.4));
  return mix(encoded / 12.92, min(curved, 1.0), greaterThan(encoded, vec3(0.04045)));
}

#pragma glslify: export(fromSrgb)
