import { bakeCpu, curl, describe, nodeTypes, pack, perlin, ramp } from 'noisetile';
import { expect, test } from 'vitest';
import { createDesign, seeded } from '../../examples/playground/model/design.js';
import { createStore } from '../../examples/playground/model/store.js';
import { layerOf } from '../../examples/playground/render/layer.js';
import { sceneOf } from '../../examples/playground/render/scene.js';
import { usePage } from '../support/page.js';

const page = usePage();
const size = 23;
const fields = nodeTypes()
  .filter(({ group }) => group !== 'image')
  .map(({ examples }) => examples()[0]);

test.each(fields)('the preview of $type, with its numbers in uniforms, is the field', async (field) => {
  const store = createStore(createDesign('', { field }, 5));
  const { sources, uniforms } = layerOf({ map: 'field', field: store.state.good.maps.field }, store.state);
  const drawn = await page.render(sources[1], {
    size,
    uniforms: { ...uniforms, u_size: size, u_isColor: false },
  });

  const { channels } = describe(field);
  const expected = await bakeCpu(seeded(field, 5), { size });
  const data = expected.data.map((value, i) => {
    const [channel, texel] = [i % channels, Math.floor(i / channels)];
    return (value - uniforms.u_low[channel]) / uniforms.u_extent[channel] - drawn.data[texel * 4 + channel];
  });
  // Half a step of the screen.
  expect(Math.max(...data.map(Math.abs))).toBeLessThan(0.5 / 255);
});

test.each([
  ['a line', perlin({ dimensions: 1 })],
  ['four dimensions', perlin({ dimensions: 4 })],
  ['two channels', curl(perlin())],
  ['four channels', pack(perlin(), 0.2, 0.3, perlin({ seed: 1 }))],
  ['a colour with alpha', ramp(perlin(), ['#f000', '#00ff'])],
])('the ground shows a field of %s', async (_, field) => {
  const store = createStore(createDesign('', { field }));
  store.setView({ mode: 'ground' });
  const { sources, uniforms } = sceneOf(store.state).ground(
    { x: 0, y: 0, zoom: 4 },
    { width: size, height: size },
  );
  const { data } = await page.render(sources[1], { size, uniforms: { ...uniforms, u_size: size } });
  const nearestReds = data.slice(0, 4 * size).filter((_value, i) => i % 4 === 0);
  expect(Math.max(...nearestReds) - Math.min(...nearestReds)).toBeGreaterThan(0.02);
});
