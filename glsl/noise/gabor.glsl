// Gabor noise in 2D, seeded and tiling: a patch of parallel waves around a random point in each cell.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the waves, in turns
// waves:    waves in each cell
// turns:    the angle of the crests from the x axis, and how far each patch may differ from it either way
// Range: -1..1, as it is a weighted mean of waves. Cost: 16 hashes.
// After Lagae, Lefebvre, Drettakis and Dutre, "Procedural Noise using Sparse Gabor Convolution" (2009).

#pragma glslify: randoms = require('../lattice/randoms.glsl')
#pragma glslify: circle = require('../math/circle.glsl')
#pragma glslify: unturn = require('../math/unturn.glsl')

highp float gabor(
  highp vec2 position, highp ivec2 period, highp uint seed, highp float phase, highp float waves, highp vec2 turns
) {
  // A patch has a radius of 1.5 cells, so those of 4 x 4 cells can reach the position.
  highp vec2 first = floor(position - 1.5);
  // The weights start above 0, so that the noise fades out where patches barely reach.
  highp float total = 0.0, weights = 0.05;
  for (int i = 0; i < 16; i++) {
    highp vec2 cell = first + vec2(i & 3, i >> 2);
    highp vec4 random, unused;
    randoms(vec3(cell, 0), period, seed, random, unused);
    highp vec2 offset = position - cell - random.xy;
    highp float fade = max(1.0 - dot(offset, offset) / 2.25, 0.0), weight = fade * fade * fade;
    highp float across = unturn(offset, turns.x + turns.y * (2.0 * random.z - 1.0)).y;
    total += weight * circle(waves * across + random.w + fract(phase)).x;
    weights += weight;
  }
  return total / weights;
}

#pragma glslify: export(gabor)
