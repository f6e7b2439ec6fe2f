// The normal of a surface under a triplanar normal map, in the space of the surface's own normal.
//
// normal: the surface's, of unit length
// alongX, alongY, alongZ: the tangent-space normals at the three points that triplanar.glsl gives
// It blends slopes, not normals, so a flat map leaves the normal as it is on every side of the surface
// (Mikkelsen, "Surface Gradient-Based Bump Mapping Framework", 2020).

#pragma glslify: normalSlope = require('./normal-slope.glsl')
#pragma glslify: planarPoint = require('./planar-point.glsl')
#pragma glslify: triplanarWeights = require('./triplanar-weights.glsl')

// The gradient in space of a height that is projected onto a plane: how it rises with a step along each axis.
highp vec3 gradientOf(highp vec3 mapNormal, highp vec3 facing) {
  highp vec2 slope = normalSlope(mapNormal);
  return vec3(
    dot(slope, planarPoint(vec3(1.0, 0.0, 0.0), facing)),
    dot(slope, planarPoint(vec3(0.0, 1.0, 0.0), facing)),
    dot(slope, planarPoint(vec3(0.0, 0.0, 1.0), facing))
  );
}

highp vec3 triplanarNormal(highp vec3 normal, highp vec3 alongX, highp vec3 alongY, highp vec3 alongZ) {
  highp vec3 side = sign(normal), weights = triplanarWeights(normal);
  highp vec3 gradient = weights.x * gradientOf(alongX, vec3(side.x, 0.0, 0.0));
  gradient += weights.y * gradientOf(alongY, vec3(0.0, side.y, 0.0));
  gradient += weights.z * gradientOf(alongZ, vec3(0.0, 0.0, side.z));
  // Only the part of the gradient that lies in the surface tilts the normal.
  return normalize(normal - (gradient - normal * dot(normal, gradient)));
}

#pragma glslify: export(triplanarNormal)
