import { mix, smooth } from './reference.js';

const STEPS = 48;
const SUN = [0.64, 0.48, 0.6];

const along = (point, direction, distance) => point.map((value, i) => value + direction[i] * distance);
const octaves = ([a, b, c]) => 0.625 * a + 0.25 * b + 0.125 * c;

/** examples/three-clouds/clouds.frag on the CPU: the light that comes from a direction. */
export function marchClouds(direction, sky) {
  const [x, y, z] = direction.map((value) => value / Math.hypot(...direction));
  const rise = Math.max(y, 0.04);
  const blue = mix([0.6, 0.72, 0.86], [0.07, 0.22, 0.6], Math.sqrt(rise));
  const stride = 0.6 / rise / STEPS;
  let [light, clear] = [[0, 0, 0], 1];
  for (let i = 0; i < STEPS && clear > 0.004; i++) {
    const p = along([0, 0, 0], [x, rise, z], 1 / rise + (i + 0.5) * stride);
    const absorbed = 1 - Math.exp(-density(p, sky) * stride);
    if (absorbed === 0) continue;
    const sunlit = Math.exp(
      -0.06 * density(along(p, SUN, 0.05), sky) - 0.14 * density(along(p, SUN, 0.18), sky),
    );
    light = along(light, mix([0.3, 0.37, 0.5], [1, 0.97, 0.92], sunlit), clear * absorbed);
    clear *= 1 - absorbed;
  }
  return mix(blue, along(light, blue, clear), smooth(0.04, 0.3, rise));
}

function density(p, { shape, detail, wind }) {
  const level = (p[1] - 1) / 0.6;
  const profile = smooth(0, 0.12, level) * (1 - smooth(0.1, 2.6, level));
  const [base, ...puffs] = shape(along([wind, 0, 0], p, 0.4));
  const excess = base * (0.75 + 0.25 * octaves(puffs)) * profile - 0.65;
  return excess > 0
    ? 180 * Math.max(excess - 0.32 * (1 - octaves(detail(along([3 * wind, 0, 0], p, 2.1)))), 0)
    : 0;
}
