// Interpolates a square's corners: the value and its derivatives along x and y.
//
// corners: at (0, 0), (1, 0), (0, 1) and (1, 1)
// x, y:    weight and derivative, from fade.glsl

highp vec3 blend(highp vec4 corners, highp vec2 x, highp vec2 y) {
  highp vec2 alongY = corners.zw - corners.xy, sides = mix(corners.xy, corners.zw, y.x);
  return vec3(mix(sides.x, sides.y, x.x), (sides.y - sides.x) * x.y, mix(alongY.x, alongY.y, x.x) * y.y);
}

#pragma glslify: export(blend)
