// Projects a position along an axis onto a plane, for a 2D field.
//
// facing: the direction that the plane faces, which is one of the six axis directions, such as (0, 1, 0)
// Seen from that side the field is never mirrored, and on a wall its v points up. The plane that faces +z
// gives (x, y), and the ground gives (x, −z). The projection is linear, so it projects derivatives too.

highp vec2 planarPoint(highp vec3 position, highp vec3 facing) {
  highp vec3 up = vec3(0.0, 1.0 - abs(facing.y), -facing.y);
  return vec2(dot(position, cross(up, facing)), dot(position, up));
}

#pragma glslify: export(planarPoint)
