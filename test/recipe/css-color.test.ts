import { parseColor, parseMaterial, parseRecipe } from 'noisetile';
import { expect, test } from 'vitest';

// Stored recipes hold these spellings, so their values may never change.
test.each([
  ['Tan', '#d2b48c'],
  [' c8a064 ', '#c8a064'],
  ['rgb(255, 136, 0)', '#ff8800'],
  ['rgb(300 0 0 / 50%)', '#ff000080'],
  ['hsl(120deg 100% 25%)', '#008000'],
  ['oklch(62.8% 0.2577 29.23)', '#ff0000'],
  ['lab(100 0 0)', '#ffffff'],
  ['transparent', '#00000000'],
])('%s is %s', (text, hex) => {
  expect(parseColor(text)).toBe(hex);
});

test.each(['reddish', 'constructor', 'rgb(1 2', 'rgb(1px 2 3)', 'color(foo 1 2 3)', '', 7])(
  '%j is no colour',
  (text) => {
    expect(() => parseColor(text)).toThrow('is not a CSS colour');
  },
);

test('a recipe takes CSS colours wherever a colour fits, and a number in quotes stays a number', () => {
  const source = { type: 'perlin' };
  const read = (field) => parseRecipe(JSON.stringify(field));
  expect(read({ type: 'ramp', source, stops: ['navy', [0.5, 'rgb(0 255 0)'], '123456'] }).stops).toEqual([
    '#000080',
    [0.5, '#00ff00'],
    '#123456',
  ]);
  expect(read({ type: 'mix', source: 'red', with: '123456', by: source })).toMatchObject({
    source: '#ff0000',
    with: 123456,
  });
  const { params, maps } = parseMaterial(
    JSON.stringify({
      params: { paint: { default: 'teal' } },
      maps: { color: { param: 'paint' }, emissive: 'gold' },
    }),
  );
  expect([params.paint.default, maps.emissive.value]).toEqual(['#008080', '#ffd700']);
});
