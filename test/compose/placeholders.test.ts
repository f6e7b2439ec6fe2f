import { compose, defineNode } from 'noisetile';
import { expect, test } from 'vitest';

test('the chunks of a custom node may use placeholders for their names and their hash', () => {
  const inner = {
    name: 'pick$',
    hashed: true,
    code: 'highp float §(highp int x) { return float(nt_@(1u, ivec4(x)).x); }',
  };
  const outer = {
    name: 'speckle$',
    hashed: true,
    requires: [inner],
    code: 'highp float §(highp vec2 p) { return pick$(int(p.x)); }',
  };
  const speckle = defineNode({
    type: 'speckle',
    options: {},
    describe: () => ({ dimensions: 2, ranges: [[0, 2 ** 32]] }),
    glsl: (_, g) => `${g.use(outer, 'pcg')}(${g.point()})`,
    sample: () => () => {},
  });
  const { glsl } = compose(speckle());
  expect(glsl).toContain('highp float pick_pcg(highp int x) { return float(nt_pcg(1u, ivec4(x)).x); }');
  expect(glsl).toContain('highp float speckle_pcg(highp vec2 p) { return pick_pcg(int(p.x)); }');
});
