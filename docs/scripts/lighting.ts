/** Three numbers: a direction, or a colour in linear light. */
export type Triple = readonly number[];

/** A material at one point. */
export interface Texel {
  readonly color: Triple;
  readonly normal: Triple;
  readonly roughness: number;
  readonly metalness: number;
  readonly emissive: Triple;
  /** How open the point is to the light. There are no cast shadows, so this dims the lamp as well as the sky. */
  readonly occlusion: number;
}

/** Above the upper left of a swatch that fills the unit square. */
const LAMP = [-0.6, 1.6, 1.2];
const EYE = [0.9, 0.1, 1.4];
const WARM = [1.3, 1.25, 1.15];
const SKY = [0.22, 0.235, 0.26];

/** The light that reaches the eye from (x, y) of a swatch: Lambert and GGX under a lamp, and a plain sky. */
export function shade(
  { color, normal, roughness, metalness, emissive, occlusion }: Texel,
  x: number,
  y: number,
): Triple {
  const toLamp = unit([LAMP[0] - x, LAMP[1] - y, LAMP[2]]);
  const toEye = unit([EYE[0] - x, EYE[1] - y, EYE[2]]);
  const facing = Math.max(dot(normal, toLamp), 0);
  const gloss = highlight(dot(normal, unit(toLamp.map((each, i) => each + toEye[i]))), roughness);
  // A metal shows what it mirrors, which is brighter towards the lamp.
  const mirrored = 0.35 + 2.2 * Math.max(2 * dot(normal, toEye) * facing - dot(toEye, toLamp), 0) ** 2;
  return color.map((albedo, c) => {
    const dielectric = albedo * (SKY[c] + WARM[c] * facing) + 0.03 * gloss * facing;
    const metal = albedo * (SKY[c] * mirrored + 0.12 * WARM[c] * gloss * facing);
    return shoulder((dielectric + (metal - dielectric) * metalness) * occlusion + emissive[c]);
  });
}

/** The GGX distribution. The lamp has a size, which widens it. */
function highlight(cosine: number, roughness: number): number {
  const width = (roughness ** 2 + 0.06) ** 2;
  return width / (cosine ** 2 * (width - 1) + 1) ** 2 / 3;
}

/** Bends light above 0.7 so that it nears 1 without clipping. */
function shoulder(light: number): number {
  return light < 0.7 ? light : 0.7 + 0.3 * Math.tanh((light - 0.7) / 0.3);
}

function dot(a: Triple, b: Triple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function unit(v: Triple): Triple {
  const length = Math.sqrt(dot(v, v));
  return v.map((each) => each / length);
}
