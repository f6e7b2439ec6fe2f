import { bakeCpu, createSampler, perlin, variant } from 'noisetile';
import { expect, test } from 'vitest';
import { createDesign } from '../../examples/playground/model/design.js';
import { createStore } from '../../examples/playground/model/store.js';
import { requestOf } from '../../examples/playground/ui/export-settings.js';

// The last texel of a bake of 1 texel and 4 frames, with the view at z = 0.1, w = 0.2 and phase 0.3.
test.each([
  [2, 'map', { phase: 0.3 }],
  [2, 'loop', { phase: 0.3 + 0.75 }],
  [3, 'map', { z: 0.1 }],
  [3, 'loop', { z: 0.1 + 0.75 }],
  [3, 'volume', { z: 0.5 }],
  [4, 'map', { z: 0.1, w: 0.2 }],
  [4, 'loop', { z: 0.1, w: 0.2 + 0.75 }],
  [4, 'volume', { z: 0.5, w: 0.2 }],
])(
  'a %iD %s starts from the seed, slice and phase on the stage',
  async (dimensions, what, { z, w, phase }) => {
    const height = perlin({ dimensions, frequency: 3 });
    const store = createStore(createDesign('', { height }, 9));
    store.setView({ z: 0.1, w: 0.2, phase: 0.3 });
    const [{ field, options }] = requestOf(
      { what, size: '1', shape: '1:1', frames: '4', supersample: '1' },
      store.state,
    ).jobs;
    const { data } = await bakeCpu(field, options);
    expect(data.at(-1)).toBeCloseTo(createSampler(variant(height, { seed: 9, phase }))(0.5, 0.5, z, w), 5);
  },
);
