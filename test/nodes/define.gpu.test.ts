import {
  bakeCpu,
  checkParity,
  compose,
  defineNode,
  describe,
  fbm,
  normal,
  option,
  param,
  parseRecipe,
  term,
} from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';

const page = usePage();

const chunk = {
  name: 'arches',
  code: 'highp float arches(highp float x) { highp float t = fract(x); return 4.0 * t * (1.0 - t); }',
};

const definition = {
  type: 'arches',
  options: {
    count: option.number(3, 0.1, 64, 'Arches in a tile.'),
    height: option.live(option.number(1, 0, 2, 'Their height.')),
  },
  describe: ({ count, height }) => ({
    ranges: [[0, height]],
    axes: [{ period: 1 / count }, { period: 0 }],
    cells: count,
  }),
  glsl: ({ count, height }, g) => term.code`${height} * ${g.use(chunk)}(${g.point()}.x * ${count})`,
  sample:
    ({ count, height }, { p, out }) =>
    () => {
      const t = p[0] * count - Math.floor(p[0] * count);
      out[0] = height * 4 * t * (1 - t);
    },
};
const arches = defineNode(definition);

test('a custom node composes with others, and is verified like them', async () => {
  const field = normal(fbm(arches({ height: param('height', 1) }), { octaves: 3, rotation: 'right' }));
  const params = { height: 0.5 };
  expect(compose(field).glsl.split('float arches(')).toHaveLength(2);
  expect((await checkParity(field, await draw(page, field, { size: [31, 29], params }), { params })).ok).toBe(
    true,
  );
});

test('verification catches a reference that disagrees with its chunk', async () => {
  const field = defineNode({
    ...definition,
    type: 'wrong',
    glsl: (options, g) => `${definition.glsl(options, g)} + 1e-4`,
  })();
  expect((await checkParity(field, await draw(page, field, { size: [31, 29] }))).fault).toBeDefined();
});

test('its options are checked, recipes may use it, and its period decides whether it tiles', async () => {
  expect(() => arches({ cuont: 2 })).toThrow('cuont: unknown option of arches; did you mean "count"?');
  expect(describe(parseRecipe('{ "version": 1, "field": { "type": "arches", "count": 4 } }')).period).toEqual(
    [0.25, 1],
  );
  await expect(bakeCpu(fbm(arches({ count: 2.5 })), { size: 2 })).rejects.toThrow(
    'source: arches repeats after 0.4',
  );
  expect(
    describe(defineNode({ ...definition, type: 'open', describe: () => ({ dimensions: 2 }) })()).tiles,
  ).toEqual([false, false]);
});

test('a wrong definition is refused', () => {
  expect(() => defineNode({ ...definition, type: 'perlin' })).toThrow("is one of the library's nodes");
  expect(() => defineNode({ ...definition, sample: undefined })).toThrow(
    'sample: undefined is not a function',
  );
  expect(() => defineNode({ ...definition, options: { count: 3 } })).toThrow('options.count: 3 is no option');
});
