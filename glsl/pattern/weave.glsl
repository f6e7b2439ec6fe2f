// Woven threads: each vertical one passes over `over` horizontal ones and then under `under`.
//
// position: in threads; it repeats after over + under of them
// gap:      the share of each cell that its thread leaves open, below 1
// cell:     the thread that shows, for cell-random.glsl
// Returns the mask of all threads, the distance to the side of the nearer one (negative in the holes),
// the height, and the mask of the vertical threads where they show. All but the distance lie in 0..1.

#pragma glslify: lines = require('./lines.glsl')
#pragma glslify: stairs = require('./stairs.glsl')

highp vec4 weave(
  highp vec2 position, highp int over, highp int under, highp float gap, highp float softness, out highp vec3 cell
) {
  highp vec3 column, row;
  highp vec2 x = lines(position.x, 1.0 - gap, softness, column), y = lines(position.y, 1.0 - gap, softness, row);
  highp float onTop = stairs(position, under, over, vec2(softness));

  // A thread is round across, and eases along its length from the level of one crossing to the next.
  highp vec2 across = 1.0 - max(vec2(x.y, y.y), 0.0) / (0.5 - 0.5 * gap);
  highp vec2 lift = vec2(stairs(position, under, over, vec2(0, 1)), 1.0 - stairs(position, under, over, vec2(1, 0)));
  highp vec2 height = (1.0 - across * across * across) * (0.3 + 0.7 * lift);

  // A point between the threads belongs to the nearer one.
  bool upper = onTop > 0.5, nearer = x.y > y.y, vertical = min(x.y, y.y) > 0.0 ? upper : nearer;
  highp vec3 horizontal = vec3(0, row.x, 1);
  cell = vertical ? column : horizontal;
  return vec4(x.x + y.x - x.x * y.x, max(x.y, y.y), max(height.x, height.y), x.x * (1.0 - y.x * (1.0 - onTop)));
}

#pragma glslify: export(weave)
