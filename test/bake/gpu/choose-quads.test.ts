import { expect, it } from 'vitest';
import { fbm, perlin } from 'noisetile';
import { chooseQuads } from '../../../src/bake/gpu/choose-quads.js';
import { planBake } from '../../../src/bake/plan.js';

it.each([
  [1, { size: [512, 512] }, false],
  [1, { size: [512, 512], frames: 2 }, true],
  [8, { size: [1024, 1024], region: { width: 1, height: 1 } }, true],
  [9, { size: [1024, 1024] }, false],
  [9, { size: [2048, 2048] }, true],
])('for %i octaves and %j, quads are chosen: %s', (octaves, options, chosen) => {
  const plan = planBake(fbm(perlin(), { octaves }), options);
  expect(chooseQuads(plan)?.lattices).toBe(chosen ? octaves : undefined);
});
