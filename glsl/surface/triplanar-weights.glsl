// The shares of the three projections along x, y and z on a surface with this normal. They add up to 1.
//
// normal: of any length but 0
// A projection that meets the surface at a flat angle would be stretched. So its share is exactly 0 once the
// normal's component along it is below 0.6 of the largest, and there a shader can skip it.

highp vec3 triplanarWeights(highp vec3 normal) {
  highp vec3 size = abs(normal);
  highp vec3 weights = max(size / max(size.x, max(size.y, size.z)) - 0.6, 0.0);
  // The square lets each projection fade in without a crease.
  weights *= weights;
  return weights / (weights.x + weights.y + weights.z);
}

#pragma glslify: export(triplanarWeights)
