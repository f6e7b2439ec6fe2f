import {
  abs,
  add,
  channel,
  fbm,
  gradient,
  material,
  max,
  mix,
  multiply,
  perlin,
  ramp,
  remap,
  ridged,
  smoothstep,
  subtract,
  variant,
  voronoi,
} from 'noisetile';
import type { Field } from 'noisetile';

const noise = (frequency: number, octaves: number, seed: number, persistence = 0.5) =>
  fbm(perlin({ frequency, seed }), { octaves, persistence, shift: 0.137 });

/** The same field, but it never repeats. */
const endless = (field: Field) => variant(field, { tiling: false });

// Ranges of ridged mountains stand between lowlands, and lakes fill what lies below the shore.
const SHORE = 0.12;
const ranges = smoothstep(noise(2, 2, 11), -0.25, 0.5);
const ridges = ridged(perlin({ frequency: 4, seed: 7 }), { octaves: 9, persistence: 0.5, shift: 0.137 });
const land = add(multiply(ridges, remap(ranges, { to: [0.17, 0.9] })), multiply(ranges, 0.1));
const dry = smoothstep(land, SHORE, SHORE + 0.002);

// Rock shows where the ground is steep. Trees and snow each have their heights, with ragged borders.
const slope = gradient(land);
const steepness = add(abs(channel(slope, 'r')), abs(channel(slope, 'g')));
const patches = noise(24, 7, 3, 0.75);
const altitude = add(land, multiply(patches, 0.2));
const crowns = smoothstep(voronoi({ frequency: 1100, seed: 5 }), 0.75, 0.35);
const forest = multiply(
  smoothstep(add(patches, multiply(subtract(0.22, land), 1.2)), -0.03, 0.03),
  smoothstep(land, SHORE + 0.008, SHORE + 0.02),
);
const trees = multiply(crowns, forest);
const snow = smoothstep(subtract(altitude, multiply(steepness, 0.012)), 0.45, 0.48);

const meadow = ramp(
  land,
  [
    [0.005, '#cdbf94'],
    [0.02, '#849557'],
    [0.25, '#74834e'],
    [0.5, '#8b8562'],
  ],
  { from: [SHORE, 1] },
);
const rock = ramp(add(patches, noise(400, 5, 4, 0.8)), ['#4a4948', '#7d7973', '#aaa49a'], {
  from: [-0.5, 0.5],
});
const bare = smoothstep(add(steepness, multiply(altitude, 14)), 9, 12);
const ground = mix(mix(mix(meadow, rock, bare), '#26422a', trees), '#f4f7fb', snow);
const water = ramp(land, ['#16405c', [0.7, '#1f5c78'], '#4e9a9c'], { from: [SHORE - 0.05, SHORE] });

export const terrain = material({
  maps: {
    color: endless(mix(water, ground, dry)),
    height: endless(max(land, SHORE)),
    roughness: endless(mix(0.25, 0.95, dry)),
  },
  relief: 0.1,
});

export const clouds = endless(
  ramp(noise(3, 7, 21, 0.58), [[0.45, '#3f7fd0'], [0.7, '#dfe8f4'], '#ffffff'], { from: [-0.5, 0.5] }),
);
