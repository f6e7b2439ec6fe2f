import { scaleParam } from '../graph/field.js';
import {
  add,
  checker,
  coordinate,
  mix,
  multiply,
  ramp,
  scatter,
  shape,
  smoothstep,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const roofTiles = /* @__PURE__ */ preset(
  'roof-tiles',
  'Overlapping clay tiles with round ends.',
  () => {
    const tiles = count('tiles', 'Tiles in a row', 6, 3, 16);
    const roundness = slider('roundness', 'Roundness', 0.85);
    const unevenness = slider('unevenness', 'Unevenness', 0.4);
    const weathering = slider('weathering', 'Weathering', 0.4);
    const depth = slider('depth', 'Depth', 0.03, 0.008, 0.05);
    const clayColor = swatch('clayColor', 'Clay colour', '#a85e40');
    const mossColor = swatch('mossColor', 'Moss colour', '#5a5a38');

    // A tile is highest at its lower end, where it rests on the row below.
    const slope = coordinate('y');
    const outline = shape('box', { output: 'height', size: [0.56, 1], roundness, bevel: 0.13 });
    const tile = multiply(outline, around(1, -0.85, slope));
    // Every other cell of a finer grid holds a tile, which staggers the rows.
    const cells = scaleParam(tiles, 2);
    const courses = {
      frequency: cells,
      density: checker({ frequency: cells }),
      size: 3.5,
      jitter: scaleParam(unevenness, 0.15),
      angleJitter: scaleParam(unevenness, 4),
      heightJitter: scaleParam(unevenness, 0.12),
      seed: 1701,
    };
    const roof = scatter(tile, courses);
    const firing = scatter(tile, { ...courses, output: 'random' });
    const clay = noise([scaleParam(tiles, 4), scaleParam(tiles, 2)], 5, 1702, 0.8);
    const patches = noise(7, 5, 1703, 0.85);

    const fired = ramp(
      add(multiply(firing, 0.7), multiply(clay, 0.5)),
      ['#77402e', '#934f36', '#a85e40', '#bd8058'],
      { from: [-0.1, 0.8] },
    );
    // Moss grows where a tile goes under the next, as it stays damp there.
    const moss = smoothstep(
      add(patches, multiply(roof, -0.5), scaleParam(weathering, 0.45, 0.03)),
      -0.15,
      0.3,
    );
    const lichen = smoothstep(
      add(noise(40, 3, 1704, 0.7), multiply(patches, -0.5), scaleParam(weathering, 0.3)),
      0.4,
      0.62,
    );
    return {
      params: [tiles, roundness, unevenness, weathering, depth, clayColor, mossColor],
      nodes: { tile, roof, firing, clay, patches, moss, lichen },
      maps: {
        color: mix(
          mix(recolor(fired, clayColor), '#bdb79c', multiply(lichen, 0.4)),
          multiply(mossColor, around(0.7, 1, clay)),
          multiply(moss, 0.85),
        ),
        height: add(around(0.02, 0.95, roof), multiply(clay, 0.035)),
        roughness: add(around(0.72, 0.25, moss), multiply(clay, 0.25)),
        occlusion: around(0.25, 0.75, smoothstep(roof, 0.3, 0.75)),
      },
      relief: depth,
    };
  },
);
