import { checkParity, voronoi } from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';

const page = usePage();

// A search that is too narrow goes wrong at about one point in 10,000, so this needs many cells.
test.each([
  { output: 'f1' },
  { output: 'f2' },
  { output: 'edge' },
  { output: 'f2', metric: 'manhattan' },
  { output: 'f2', metric: 'triangular' },
  { output: 'f1', metric: 'chebyshev' },
  { output: 'f2', dimensions: 3 },
])('the search misses no point with %j', async (options) => {
  const field = voronoi({ ...options, frequency: 199 });
  const image = await draw(page, field, { size: [256, 256] });
  expect((await checkParity(field, image)).maxError).toBeLessThan(1e-4);
});
