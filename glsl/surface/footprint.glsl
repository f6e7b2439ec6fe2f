// The width of a pixel in a field's coordinates, as a filtered function takes it.
//
// dx, dy: dFdx and dFdy of the point at which the field is sampled, padded with zeros
// On a slanted surface a pixel is longer than it is wide. This is its length, so that nothing shimmers.

highp float pixelFootprint(highp vec3 dx, highp vec3 dy) {
  return sqrt(max(dot(dx, dx), dot(dy, dy)));
}

#pragma glslify: export(pixelFootprint)
