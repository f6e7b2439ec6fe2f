import {
  add,
  clamp,
  fbm,
  material,
  max,
  mix,
  multiply,
  perlin,
  pow,
  ramp,
  ridged,
  smoothstep,
  subtract,
  voronoi,
  warp,
  waves,
} from 'noisetile';

// Every field here is 3D. A bake with a projection samples it on the sphere that fits one tile.
const noise = (frequency: number, octaves: number, seed: number, persistence = 0.5) =>
  fbm(perlin({ dimensions: 3, frequency, seed }), { octaves, persistence, shift: 0.137 });

/** 0 at the equator and 1 at the poles. */
const latitude = waves({ frequency: 1, direction: [0, 1, 0], shape: 'triangle', phase: 0.25 });

// The sea's level is 0. Mountains rise inland.
const continents = subtract(warp(noise(3, 8, 14, 0.55), noise(4, 2, 2), { amount: 0.1 }), 0.005);
const ridges = ridged(perlin({ dimensions: 3, frequency: 12, seed: 3 }), { octaves: 5, shift: 0.137 });
const elevation = add(continents, multiply(pow(ridges, 3), smoothstep(continents, 0.02, 0.25), 0.3));
const isLand = smoothstep(continents, 0, 0.003);

const detail = noise(14, 5, 4, 0.7);
const dryness = add(noise(4, 3, 5), multiply(detail, 0.5), multiply(subtract(0.4, latitude), 0.35));
const plains = ramp(dryness, ['#1f4222', [0.4, '#45692e'], [0.6, '#8b8a4a'], [0.75, '#c7a868'], '#b9824c'], {
  from: [-0.3, 0.35],
});
const land = mix(plains, '#776a5c', smoothstep(elevation, 0.2, 0.36));
const sea = ramp(continents, ['#082452', [0.65, '#0d3a72'], [0.9, '#176b9a'], '#3fa9b5'], {
  from: [-0.2, 0],
});
const ice = smoothstep(add(latitude, multiply(detail, 0.2), multiply(max(elevation, 0), 0.4)), 0.92, 0.935);

export const planet = material({
  maps: {
    color: mix(mix(sea, land, isLand), '#eef4fa', ice),
    height: max(elevation, 0),
    roughness: mix(0.5, 0.95, max(isLand, ice)),
  },
  relief: 0.06,
});

const swirls = warp(noise(7, 7, 6, 0.66), noise(4, 3, 7), { amount: [0.3, 0.1, 0.3] });
export const cloudCover = smoothstep(swirls, -0.04, 0.26);

// Each cell has one star, and few of them are bright.
const cells = { dimensions: 3, frequency: 180, seed: 8 };
const stars = multiply(smoothstep(voronoi(cells), 0.2, 0), pow(voronoi({ ...cells, output: 'cell' }), 12));
const nebula = ramp(noise(3, 6, 9, 0.6), ['#020208', [0.5, '#070818'], [0.8, '#1a1636'], '#3a2450'], {
  from: [-0.3, 0.4],
});
export const sky = clamp(add(nebula, stars));
