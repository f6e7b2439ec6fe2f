/** How an image covers the sphere that fits one tile: its centre is at (½, ½, ½) and its radius is ½. */
export type SphereProjection = 'equirect' | 'cube';

/**
 * The faces of a cube map as WebGL orders and orients them: +x, −x, +y, −y, +z, −z. Each has three vectors: the
 * direction in which a row runs, the one from the first row to the last, and the one that it faces.
 */
export const CUBE_FACES: readonly (readonly number[])[] = [
  [0, 0, -1, 0, -1, 0, 1, 0, 0],
  [0, 0, 1, 0, -1, 0, -1, 0, 0],
  [1, 0, 0, 0, 0, 1, 0, 1, 0],
  [1, 0, 0, 0, 0, -1, 0, -1, 0],
  [1, 0, 0, 0, -1, 0, 0, 0, 1],
  [-1, 0, 0, 0, -1, 0, 0, 0, -1],
];

/** The point of the sphere that a layer shows at (u, v). The poles are on the y axis. */
export function spherePoint(
  projection: SphereProjection,
  u: number,
  v: number,
  layer: number,
): [number, number, number] {
  const [x, y, z] =
    projection === 'cube' ? cubeDirection(u, v, CUBE_FACES[layer % 6]) : equirectDirection(u, v);
  const scale = 0.5 / Math.sqrt(x * x + y * y + z * z);
  return [0.5 + x * scale, 0.5 + y * scale, 0.5 + z * scale];
}

function cubeDirection(u: number, v: number, face: readonly number[]): number[] {
  const [s, t] = [2 * u - 1, 2 * v - 1];
  return [
    face[0] * s + face[3] * t + face[6],
    face[1] * s + face[4] * t + face[7],
    face[2] * s + face[5] * t + face[8],
  ];
}

/** The middle of the image faces +x, and u grows towards +z, as in the environment maps of three.js. */
function equirectDirection(u: number, v: number): number[] {
  const [longitude, latitude] = [2 * Math.PI * (u - 0.5), Math.PI * (v - 0.5)];
  const radius = Math.cos(latitude);
  return [radius * Math.cos(longitude), Math.sin(latitude), radius * Math.sin(longitude)];
}
