import { bakeCpu, mirror, repeat, transform, voronoi } from 'noisetile';
import { test } from 'vitest';
import { expectAgreement, plainSampler } from './reference.js';

// At 40 texels a cell, most texels use the block of points that the texels before them left.
test.each([
  voronoi(),
  mirror(transform(voronoi({ frequency: 3 }), { translate: 0.04 })),
  transform(repeat(voronoi({ frequency: 0.4, tiling: false }), 7), { translate: 0.01 }),
  voronoi({ output: 'edge' }),
  voronoi({ output: 'f2', metric: 'manhattan' }),
  voronoi({ output: 'cell', metric: 'triangular' }),
  voronoi({ output: 'f2-f1', dimensions: 3 }),
  transform(voronoi({ smooth: 0.2 }), { rotate: 90 }),
])('blocks that are kept for later texels miss no point: %j', async (field) => {
  const size = 160;
  const { data } = await bakeCpu(field, { size, tiling: false });
  const plain = plainSampler(field);
  for (let i = 0; i < data.length; i += 3) {
    expectAgreement(
      [data[i]],
      plain,
      [((i % size) + 0.5) / size, (Math.floor(i / size) + 0.5) / size, 0, 0],
      'bake',
    );
  }
});
