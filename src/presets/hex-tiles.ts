import { add, hexagons, mix, multiply, ramp, smoothstep, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const hexTiles = /* @__PURE__ */ preset('hex-tiles', 'Glazed hexagonal tiles in sea green.', () => {
  const columns = count('columns', 'Tiles in a row', 7, 3, 16);
  const rows = count('rows', 'Rows', 8, 4, 18, 2);
  const grout = slider('grout', 'Grout width', 0.06, 0.02, 0.2);
  const variation = slider('variation', 'Variation', 0.5);
  const glazeColor = swatch('glazeColor', 'Glaze colour', '#37867f');
  const groutColor = swatch('groutColor', 'Grout colour', '#cfc8b9');

  const layout = { frequency: [columns, rows], gap: grout, seed: 181 };
  const batch = hexagons({ ...layout, output: 'cell' });
  const inside = hexagons({ ...layout, output: 'edge' });
  const tile = smoothstep(inside, -0.012, 0.012);
  const glaze = warp(noise(10, 4, 182), { by: batch, amount: 1 });
  const grit = noise(192, 1, 183);

  // The glaze runs thin over the rim, and lets the pale clay through.
  const thin = add(
    multiply(batch, variation),
    multiply(glaze, 0.55),
    multiply(smoothstep(inside, 0.07, -0.03), 0.4),
  );
  return {
    params: [columns, rows, grout, variation, glazeColor, groutColor],
    nodes: { batch, inside, tile, glaze, grit, thin },
    maps: {
      color: mix(
        multiply(groutColor, around(0.9, 0.2, grit)),
        recolor(ramp(thin, ['#145c62', '#1b6f70', '#4f9c8f', '#a9cdb9'], { from: [-0.1, 1] }), glazeColor),
        tile,
      ),
      height: mix(around(0.2, 0.04, grit), around(0.75, 0.25, glaze), smoothstep(inside, -0.03, 0.08)),
      roughness: mix(0.9, around(0.14, 0.1, glaze), tile),
    },
    relief: 0.008,
  };
});
