import { add, hexagons, mix, multiply, ramp, smoothstep, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const hexTiles = /* @__PURE__ */ preset('hex-tiles', 'Glazed hexagonal tiles in sea green.', () => {
  const layout = { frequency: [7, 8], gap: 0.06, seed: 181 };
  const batch = hexagons({ ...layout, output: 'cell' });
  const inside = hexagons({ ...layout, output: 'edge' });
  const tile = smoothstep(inside, -0.012, 0.012);
  const glaze = warp(noise(10, 4, 182), { by: batch, amount: 1 });
  const grit = noise(192, 1, 183);

  // The glaze runs thin over the rim, and lets the pale clay through.
  const thin = add(
    multiply(batch, 0.5),
    multiply(glaze, 0.55),
    multiply(smoothstep(inside, 0.07, -0.03), 0.4),
  );
  return surface({
    color: mix(
      multiply('#cfc8b9', around(0.9, 0.2, grit)),
      ramp(thin, ['#145c62', '#1b6f70', '#4f9c8f', '#a9cdb9'], { from: [-0.1, 1] }),
      tile,
    ),
    height: mix(around(0.2, 0.04, grit), around(0.75, 0.25, glaze), smoothstep(inside, -0.03, 0.08)),
    relief: 0.008,
    roughness: mix(0.9, around(0.14, 0.1, glaze), tile),
  });
});
