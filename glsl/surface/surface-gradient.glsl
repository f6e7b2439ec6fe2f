// The gradient of a value along a surface, from how it changes between pixels. It needs no UVs and no tangents.
//
// normal: the surface's, of unit length
// dx, dy: dFdx and dFdy of the position, in the same space as the normal
// change: dFdx and dFdy of the value
// If the value is a height, the bumpy surface has the normal normalize(normal - gradient)
// (Mikkelsen, "Bump Mapping Unparametrized Surfaces on the GPU", 2010). Seen edge-on the gradient is 0.

highp vec3 surfaceGradient(highp vec3 normal, highp vec3 dx, highp vec3 dy, highp vec2 change) {
  highp vec3 across = cross(dy, normal), up = cross(normal, dx);
  highp float area = dot(dx, across);
  highp float divisor = area == 0.0 ? 1.0 : area;
  return (change.x * across + change.y * up) * abs(sign(area)) / divisor;
}

#pragma glslify: export(surfaceGradient)
