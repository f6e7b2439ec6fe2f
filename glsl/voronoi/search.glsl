// Walks, in blocks of 2 x 2, over every cell whose point could lie within a given reach.
//
//   search(f, reach, axes, jitter, low, high);
//   for (highp vec3 block = low; block.z <= high.z; block = search(block, low, high)) ...

// The lowest and the highest such cell, counted from the cell that the position is in.
void search(highp vec3 f, highp float reach, int axes, highp float jitter, out highp vec3 low, out highp vec3 high) {
  highp vec3 used = vec3(1, axes > 1, axes > 2);
  // The margin makes sure that the point which `reach` was measured to is found again despite rounding.
  reach += 0.5 * jitter + 1e-4;
  // No search needs more than 9 cells. The limit ends the loop when the position is infinite or NaN.
  reach = reach < 9.0 ? reach : 9.0;
  low = ceil(f - 0.5 - reach) * used;
  high = floor(f - 0.5 + reach) * used;
}

// The next block. All three axes share one loop, because software renderers pay for every loop that they enter.
highp vec3 search(highp vec3 block, highp vec3 low, highp vec3 high) {
  block.x += 2.0;
  highp vec3 nextRow = vec3(low.x, block.y + 2.0, block.z), nextLayer = vec3(low.xy, block.z + 1.0);
  // A comparison with NaN is false, so NaN moves on to the next layer too.
  block = block.x <= high.x ? block : nextRow;
  return block.y <= high.y ? block : nextLayer;
}

#pragma glslify: export(search)
