import { defineNode, option, term } from '../../src/index.js';

/** A wave across the tile whose GLSL, and whose claim to tile, can be made wrong. */
export const ripple = defineNode({
  type: 'ripple',
  options: {
    waves: option.number(2, 0, 64, ''),
    height: option.live(option.number(1, 0, 1, '')),
    fault: option.choice(['none', 'drift', 'syntax'], ''),
  },
  describe: () => ({ dimensions: 2, ranges: [[-1, 1]], axes: [{ period: 1 }, { period: 1 }] }),
  glsl({ waves, height, fault }, g) {
    // A parabola in each half wave: unlike `sin`, it is as exact on every GPU.
    const t = g.let('float', term.code`2.0 * fract(${g.point()}.x * ${waves}) - 1.0`, 't');
    const ending = { none: '', drift: ' + 0.001', syntax: ' + missing' }[fault];
    return term.code`4.0 * ${height} * ${t} * (1.0 - abs(${t}))` + ending;
  },
  sample:
    ({ waves, height }, s) =>
    () => {
      const t = 2 * (s.p[0] * waves - Math.floor(s.p[0] * waves)) - 1;
      s.out[0] = 4 * height * t * (1 - Math.abs(t));
    },
});
