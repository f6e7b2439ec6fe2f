// The signed distance to a star or a regular polygon that is centred on the origin and has a tip at the top.
//
// size:      the width and height of the ellipse through its tips, above 0
// tips:      3 or more
// inner:     above 0; how far out the notches lie, where 1 is the middle of the polygon's sides
// roundness: 0 for sharp tips, up to 1, at which only the circle through the notches is left
// Range: negative inside. It is exact if width and height are equal, and else too short along the longer axis.

#pragma glslify: bearing = require('../math/bearing.glsl')
#pragma glslify: circle = require('../math/circle.glsl')
#pragma glslify: unturn = require('../math/unturn.glsl')

highp float starDistance(
  highp vec2 point, highp vec2 size, highp float tips, highp float inner, highp float roundness
) {
  // Turn the nearest tip onto the x axis and mirror, so that one edge stands for all.
  point = (point / size).yx;
  point = unturn(point, floor(bearing(point) * tips + 0.5) / tips);
  point.y = abs(point.y);
  // That edge runs from the tip to a notch, half a sector further round.
  highp vec2 toNotch = circle(0.5 / tips);
  highp float notchRadius = 0.5 * inner * toNotch.x;
  highp vec2 edge = notchRadius * toNotch - vec2(0.5, 0);
  // Round the tips by shrinking the star and then thickening it again.
  highp float kept = 1.0 - roundness;
  point.x -= 0.5 * kept;
  highp float away = length(point - edge * clamp(dot(point, edge) / dot(edge, edge), 0.0, kept));
  highp float side = 2.0 * step(point.y * edge.x, point.x * edge.y) - 1.0;
  return (side * away - roundness * notchRadius) * min(size.x, size.y);
}

#pragma glslify: export(starDistance)
