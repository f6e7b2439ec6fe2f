// The minimum of two numbers, rounded off by a parabola where they are less than `width` apart.
//
// Range: at most width / 4 below the plain minimum. A width of 0 gives that exactly.

highp float smoothMin(highp float a, highp float b, highp float width) {
  highp float overlap = max(width - abs(a - b), 0.0);
  return min(a, b) - 0.25 * overlap * overlap / max(width, 1e-20);
}

#pragma glslify: export(smoothMin)
