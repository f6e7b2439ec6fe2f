// Where to sample a field along one axis, so that the two ends of its tile overlap in a band across the border.
//
// x:     in tiles
// width: of the band, above 0 and at most 0.5
// Returns a coordinate from the start of the field's tile in x, the one from its end in y, and the weight of the
// latter in w. In z is a third coordinate, which stays near the middle of the tile and never jumps.

#pragma glslify: ease = require('../math/ease.glsl')

highp vec4 overlap(highp float x, highp float width) {
  highp float intoBand = fract(x + 0.5 * width);
  // A triangle wave that passes 0 at the border, as fast as the other two coordinates move.
  highp float folded = 0.25 - abs(fract(x + 0.25) - 0.5);
  return vec4(vec3(intoBand, intoBand + 1.0, folded) / (1.0 + width) + vec3(0, 0, 0.5), ease(intoBand, width, 0.0));
}

#pragma glslify: export(overlap)
