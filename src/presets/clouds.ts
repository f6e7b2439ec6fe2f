import { scaleParam } from '../graph/field.js';
import {
  add,
  fbm,
  mix,
  multiply,
  pow,
  ramp,
  smoothstep,
  subtract,
  transform,
  voronoi,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const clouds = /* @__PURE__ */ preset(
  'clouds',
  'Fair-weather clouds in a blue sky, lit from the upper left.',
  () => {
    const cover = slider('cover', 'Cloud cover', 0.5);
    const wispiness = slider('wispiness', 'Wisps', 0.25, 0, 0.6);
    const skyColor = swatch('skyColor', 'Sky colour', '#4580c8');

    const banks = noise([5, 6], 3, 181, 0.45);
    const billows = fbm(voronoi({ frequency: 16, seed: 182 }), { octaves: 3, shift: 0.137 });
    const wisps = noise(24, 5, 183, 0.65);
    const density = add(
      banks,
      around(scaleParam(cover, 0.6, -0.11), -0.42, billows),
      multiply(wisps, wispiness),
    );
    // A place is in shade by as much as there is cloud between it and the sun.
    const shade = subtract(transform(banks, { translate: [-0.02, 0.03] }), multiply(density, 0.55));
    const cloud = ramp(shade, ['#ffffff', '#e9edf4', '#9fb0ca'], { from: [-0.16, 0.22] });
    return {
      params: [cover, wispiness, skyColor],
      nodes: { banks, billows, wisps, density, shade },
      maps: { color: mix(skyColor, cloud, pow(smoothstep(density, -0.42, 0.3), 3)) },
    };
  },
);
