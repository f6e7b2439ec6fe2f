import { type Field, scaleParam } from '../graph/field.js';
import {
  add,
  coordinate,
  min,
  mix,
  multiply,
  ramp,
  scatter,
  shape,
  sine,
  smoothstep,
  warp,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const terrazzo = /* @__PURE__ */ preset('terrazzo', 'Chips of marble in polished cement.', () => {
  const chips = count('chips', 'Chips across', 10, 4, 20);
  const cover = slider('cover', 'Cover', 0.85, 0.2, 1);
  const polish = slider('polish', 'Polish', 0.8);
  const cementColor = swatch('cementColor', 'Cement colour', '#d9d3c7');
  const firstColor = swatch('firstColor', 'First chip colour', '#b8664a');
  const secondColor = swatch('secondColor', 'Second chip colour', '#4f6660');
  const thirdColor = swatch('thirdColor', 'Third chip colour', '#cfa76e');

  // A chip is a pentagon with a piece broken off, along a line that depends on its random number.
  const whole = shape('polygon', { output: 'height', profile: 'linear', roundness: 0.15 });
  const slant = mix(
    coordinate('x'),
    coordinate('y'),
    around(0.5, 0.7, sine(coordinate('z'), { frequency: 13 })),
  );
  const chip = min(whole, add(slant, around(-0.3, 0.16, sine(coordinate('z'), { frequency: 31 }))));
  const strewn = { density: cover, angleJitter: 180, sizeJitter: 0.5, output: 'random' } as const;
  const large = scatter(chip, { ...strewn, frequency: chips, size: [1.35, 1.05], jitter: 0.5, seed: 1401 });
  const medium = scatter(chip, {
    ...strewn,
    frequency: scaleParam(chips, 3),
    size: [1.3, 0.9],
    jitter: 0.7,
    seed: 1402,
  });
  const small = scatter(chip, {
    ...strewn,
    frequency: scaleParam(chips, 8),
    size: [0.85, 0.6],
    jitter: 0.9,
    seed: 1403,
  });

  // The number of a chip is 0 between the chips, so each size fills the gaps of the one before.
  const over = (above: Field, below: Field) => mix(below, above, smoothstep(above, 1e-6, 1e-6));
  const kind = warp(over(large, over(medium, small)), {
    by: noise(scaleParam(chips, 2), 3, 1404),
    amount: 0.005,
  });
  const isChip = smoothstep(kind, 1e-6, 1e-6);
  const marbling = noise(scaleParam(chips, 3), 4, 1405, 0.8);
  const sand = noise(200, 1, 1406);

  const stone = ramp(kind, [
    firstColor,
    [0.22, firstColor],
    [0.22, secondColor],
    [0.42, secondColor],
    [0.42, thirdColor],
    [0.6, thirdColor],
    [0.6, '#f2eee6'],
    [0.78, '#e9e2d6'],
    [0.78, '#a39c92'],
    [0.93, '#857f79'],
    [0.93, '#38383a'],
    '#38383a',
  ]);
  return {
    params: [chips, cover, polish, cementColor, firstColor, secondColor, thirdColor],
    nodes: { chip, large, medium, small, kind, isChip, marbling, sand },
    maps: {
      color: mix(
        multiply(cementColor, around(0.94, 0.25, sand)),
        multiply(stone, around(0.92, 0.6, marbling)),
        isChip,
      ),
      height: add(around(0.5, 0.04, marbling), multiply(sand, scaleParam(polish, -0.3, 0.3))),
      roughness: add(around(0.1, -0.08, isChip), multiply(marbling, 0.08), scaleParam(polish, -0.6, 0.68)),
    },
    relief: 0.0008,
  };
});
