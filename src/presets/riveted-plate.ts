import { scaleParam } from '../graph/field.js';
import { add, bricks, mix, multiply, pow, repeat, scatter, shape, smoothstep } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const rivetedPlate = /* @__PURE__ */ preset(
  'riveted-plate',
  'Steel plates with a row of rivets along each edge.',
  () => {
    const plates = count('plates', 'Plates across', 2, 1, 6);
    const rivets = count('rivets', 'Rivets along a side', 8, 3, 16);
    const rivetSize = slider('rivetSize', 'Rivet size', 0.42, 0.2, 0.6);
    const rustCover = slider('rustCover', 'Rust', 0.35);
    const dents = slider('dents', 'Dents', 0.4);
    const depth = slider('depth', 'Depth', 0.014, 0.004, 0.025);
    const steelColor = swatch('steelColor', 'Steel colour', '#a4a8ad');
    const rustColor = swatch('rustColor', 'Rust colour', '#68402a');

    // Each plate has a grid of rivets, of which only the outermost are kept.
    const fromEdge = multiply(shape('box', { output: 'distance' }), scaleParam(rivets, -1));
    const border = { frequency: rivets, jitter: 0, density: smoothstep(fromEdge, 1, 0.9) };
    const head = repeat(
      scatter(shape('circle', { output: 'height' }), { ...border, size: rivetSize }),
      plates,
    );
    const halo = repeat(
      scatter(shape('circle', { softness: 0.4 }), { ...border, size: scaleParam(rivetSize, 1.5, 0.4) }),
      plates,
    );
    const sheets = { frequency: plates, bond: 1, gap: 0.006, seed: 1501 };
    const inside = bricks({ ...sheets, output: 'edge' });
    const batch = bricks({ ...sheets, output: 'cell' });
    const plate = smoothstep(inside, -0.004, 0.012);
    const mottle = noise(6, 6, 1502, 0.75);
    const grain = noise([6, 160], 2, 1503, 0.7);

    // Rust starts where water stays: in the joints and around the rivets.
    const damp = add(
      multiply(halo, smoothstep(head, 0.8, 0.2), 0.3),
      multiply(smoothstep(inside, 0.06, -0.02), 0.4),
    );
    const rust = smoothstep(
      add(
        damp,
        multiply(mottle, 0.9),
        multiply(noise([40, 4], 2, 1504), 0.2),
        scaleParam(rustCover, 0.75, -0.45),
      ),
      -0.05,
      0.25,
    );
    const steel = multiply(
      steelColor,
      add(around(0.75, 0.25, batch), multiply(mottle, -0.4), multiply(grain, 0.15), multiply(head, 0.15)),
    );
    return {
      params: [plates, rivets, rivetSize, rustCover, dents, depth, steelColor, rustColor],
      nodes: { head, halo, inside, batch, plate, mottle, grain, rust },
      maps: {
        color: mix(steel, multiply(rustColor, around(0.9, 1.2, noise(64, 3, 1505, 0.8))), rust),
        height: add(
          around(0.05, 0.3, plate),
          multiply(pow(head, 0.8), 0.55),
          multiply(noise(5, 2, 1506, 0.35), scaleParam(dents, 0.6)),
          multiply(mottle, 0.025),
        ),
        roughness: mix(
          add(around(0.4, 0.3, mottle), multiply(grain, 0.15), multiply(batch, 0.08)),
          0.9,
          rust,
        ),
        metalness: smoothstep(rust, 0.9, 0.1),
        occlusion: around(0.3, 0.7, plate),
      },
      relief: depth,
    };
  },
);
