import { scaleParam } from '../graph/field.js';
import { add, gabor, min, mix, multiply, scatter, shape } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const snow = /* @__PURE__ */ preset('snow', 'Wind-blown snow with glittering crystals.', () => {
  const drifts = count('drifts', 'Drifts across', 4, 2, 8);
  const wind = slider('wind', 'Wind ridges', 0.5);
  const direction = slider('direction', 'Ridge direction', 25, -90, 90);
  const crust = slider('crust', 'Crust', 0.4);
  const sparkle = slider('sparkle', 'Sparkle', 0.4);
  const depth = slider('depth', 'Depth', 0.06, 0.02, 0.1);
  const snowColor = swatch('snowColor', 'Snow colour', '#dbe5f4');

  const banks = noise(drifts, 2, 1801, 0.35);
  const powder = noise(40, 4, 1802, 0.7);
  const streaks = gabor({
    frequency: scaleParam(drifts, 2),
    waves: 0.6,
    angle: add(direction, multiply(banks, 50)),
    angleJitter: 15,
    seed: 1803,
  });
  // The wind leaves crests where two slopes meet. They are sharpest on top of the banks.
  const swell = add(streaks, multiply(noise(scaleParam(drifts, 5), 3, 1804, 0.4), 0.3));
  const crests = min(swell, multiply(swell, -0.6), { smooth: 0.2 });
  const ridges = multiply(crests, around(0.7, 1, banks));
  const crystals = scatter(shape('polygon', { sides: 6, softness: 0.1 }), {
    frequency: 110,
    size: 0.45,
    jitter: 0.55,
    sizeJitter: 0.5,
    density: scaleParam(sparkle, 0.3),
    seed: 1805,
  });
  return {
    params: [drifts, wind, direction, crust, sparkle, depth, snowColor],
    nodes: { banks, powder, streaks, ridges, crystals },
    maps: {
      color: mix(multiply(snowColor, around(0.92, 0.1, powder)), '#ffffff', crystals),
      height: add(
        around(0.6, 0.45, banks),
        multiply(ridges, scaleParam(wind, 0.6)),
        multiply(powder, scaleParam(crust, 0.04, 0.004)),
      ),
      roughness: mix(around(0.75, 0.3, powder), 0.1, crystals),
    },
    relief: depth,
  };
});
