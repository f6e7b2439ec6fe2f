// The gradient of the height that a tangent-space normal describes.
//
// normal: with green pointing up, as `normal` gives it by default
// Gradients can be added and blended, which normals cannot. A normal that lies flat gives a slope of 1000.

highp vec2 normalSlope(highp vec3 normal) {
  return -normal.xy / max(normal.z, 0.001);
}

#pragma glslify: export(normalSlope)
