import {
  bakeCpu,
  describe,
  perlin,
  simplex,
  surflet,
  value,
  voronoi,
  fbm,
  white,
  type Field,
} from 'noisetile';

/** The noises whose use of their range is published and tested. */
export function noises(): Record<string, Field> {
  const each = (
    name: string,
    dimensions: number[],
    build: (options: { dimensions: number; frequency: number }) => Field,
  ) =>
    dimensions.map((count) => [
      `\`${name}\` ${count}D`,
      build({ dimensions: count, frequency: count > 1 ? 199 : 19_997 }),
    ]);
  return Object.fromEntries([
    ...each('white', [2], white),
    ...each('value', [1, 2, 3, 4], value),
    ...each('perlin', [1, 2, 3, 4], perlin),
    ...each('surflet', [2, 3], surflet),
    ...each('simplex', [2, 3], (options) => simplex({ ...options, frequency: 198 })),
    ...each('fbm(perlin)', [2], (options) => fbm(perlin(options))),
    ...each('voronoi f1', [1, 2, 3], voronoi),
    ...(['f2', 'f2-f1', 'edge'] as const).flatMap((output) =>
      each(`voronoi ${output}`, [2, 3], (options) => voronoi({ ...options, output })),
    ),
  ]);
}

/** The declared range of a noise, the extremes of 2¹⁶ samples, and where the middle 99% of them lie. */
export async function measureRange(field: Field) {
  const { dimensions, range } = describe(field);
  // Each layer of a volume cuts the cells at another height.
  const size = dimensions === 1 ? [65_536, 1] : dimensions === 2 ? [256, 256] : [64, 64, 16];
  const { data } = await bakeCpu(field, { size, ...(dimensions > 3 && { slice: 0.3 }) });
  data.sort();
  const between = (share: number) => [
    data[Math.floor(data.length * share)],
    data[Math.ceil(data.length * (1 - share)) - 1],
  ];
  return { declared: range, seen: between(0), typical: between(0.005) };
}
