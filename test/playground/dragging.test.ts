import { multiply, nodeTypes, perlin, ramp } from 'noisetile';
import { expect, test } from 'vitest';
import { createDesign, isValid } from '../../examples/playground/model/design.js';
import { starter } from '../../examples/playground/model/recast.js';
import { createStore } from '../../examples/playground/model/store.js';
import { isNode } from '../../examples/playground/model/tree.js';
import { layerOf } from '../../examples/playground/render/layer.js';
import { sliderRangeOf } from '../../examples/playground/ui/controls/slider-range.js';

/** How many programs it takes to draw these fields, with the node at `path` selected. */
function programsFor(fields, path = []) {
  const sources = fields.map((field) => {
    const store = createStore(createDesign('', { field }));
    store.set({ path });
    return layerOf({ map: 'field', field: store.state.good.maps.field }, store.state).sources.join('');
  });
  return new Set(sources).size;
}

const sliders = nodeTypes().flatMap((type) => {
  const node = starter(type);
  return Object.entries(type.kind.options)
    .filter(
      ([key, { kind, optional }]) =>
        (kind === 'number' || kind === 'field') &&
        !optional &&
        !isNode(node[key]) &&
        typeof node[key] !== 'string',
    )
    .map(([key, option]) => ({
      name: `${node.type}.${key}`,
      node,
      key,
      range: sliderRangeOf(node, key, option, node[key]),
    }))
    .filter(({ key, range }) => range.step < 0.25 || ['rotate', 'axialShift'].includes(key));
});

test.each(sliders)('$name keeps one program from where it starts to both ends', ({ node, key, range }) => {
  const values = [0, 0.13, 0.25, 0.5, 0.77, 1].map((share) => range.min + share * (range.max - range.min));
  const fields = values.map((value) => ({ ...node, [key]: value })).filter(isValid);
  expect(programsFor(Array.isArray(node[key]) ? fields : [node, ...fields])).toBe(1);
});

test('so does a constant that moves the range which a ramp takes over', () => {
  const fields = [0.3, 1, -0.5, 0, 2].map((gain) => ramp(multiply(perlin(), gain), ['#123', '#fed']));
  expect(programsFor(fields, ['source'])).toBe(1);
});

test('so do the positions and the colours of a ramp', () => {
  const stops = [
    ['#123', '#888', '#fed'],
    [
      [0, '#000'],
      [0.2, '#f80'],
      [1, '#fff'],
    ],
    [
      [0.4, '#f00'],
      [0.4, '#f00'],
      [0.9, '#0ff'],
    ],
  ];
  expect(programsFor(stops.map((each) => ramp(perlin(), each)))).toBe(1);
});

test('a change of structure is another program', () => {
  expect(programsFor([perlin(), perlin({ hash: 'pcg' })])).toBe(2);
});
