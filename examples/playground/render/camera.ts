import { isLit, isShape, type Mode } from '../model/view.js';

export interface Camera {
  /** 1 fits the whole view. */
  readonly zoom: number;
  /** Flat views: the point in the middle, in tiles. Ground: the point below the eye. Shapes: yaw and pitch, in radians. */
  readonly x: number;
  readonly y: number;
}

/** Pixels from the middle of the canvas, y down. */
export type Point = readonly [number, number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function homeCamera(mode: Mode): Camera {
  if (!isShape(mode)) return { zoom: 1, x: 0.5, y: 0.5 };
  return {
    zoom: 1,
    ...{ plane: { x: 0.5, y: 0.75 }, sphere: { x: 0.5, y: 0.15 }, torus: { x: 0.3, y: 0.85 } }[mode],
  };
}

/** Where the ground is seen from, in tiles. Zooming in lowers the eye. */
export function groundEye({ x, y, zoom }: Camera): [x: number, y: number, height: number] {
  return [x, y, 0.9 / zoom];
}

export function tilesAcross(mode: Mode): number {
  return mode === 'repeat' ? 3 : 1;
}

export function pixelsPerTile(camera: Camera, mode: Mode, { width, height }: Size): number {
  return (0.94 * Math.min(width, height) * camera.zoom) / tilesAcross(mode);
}

/** The UV under a point of a flat view, if the picture is there. */
export function fieldPoint(camera: Camera, mode: Mode, size: Size, at: Point): number[] | undefined {
  const place = placeAt(camera, mode, size, at);
  const inside = place.every((each) => Math.abs(each - 0.5) <= tilesAcross(mode) / 2);
  return inside ? place.map((each) => (each + (mode === 'shifted' ? 1.5 : 1)) % 1) : undefined;
}

/** The place, in tiles, under a point of a flat view. */
function placeAt(camera: Camera, mode: Mode, size: Size, [x, y]: Point): [number, number] {
  const scale = pixelsPerTile(camera, mode, size);
  return [camera.x + x / scale, camera.y - y / scale];
}

/** The camera after a drag by so many pixels: shapes are orbited, and the other views pan. */
export function dragged(camera: Camera, mode: Mode, size: Size, [dx, dy]: Point): Camera {
  if (isShape(mode)) {
    const lowest = mode === 'plane' ? 0.08 : -1.55;
    return { ...camera, x: camera.x + dx / 160, y: clamp(camera.y + dy / 160, lowest, 1.55) };
  }
  if (mode === 'ground') {
    const tilesPerPixel = (2.5 * groundEye(camera)[2]) / size.height;
    return { ...camera, x: camera.x - dx * tilesPerPixel, y: camera.y + 2 * dy * tilesPerPixel };
  }
  const reach = tilesAcross(mode) / 2;
  const [x, y] = placeAt(camera, mode, size, [-dx, -dy]).map((at) => clamp(at, 0.5 - reach, 0.5 + reach));
  return { ...camera, x, y };
}

/** The camera after zooming about a point, which stays where it is in a flat view. */
export function zoomed(
  camera: Camera,
  mode: Mode,
  size: Size,
  factor: number,
  [x, y]: Point = [0, 0],
): Camera {
  const zoom = clamp(
    camera.zoom * factor,
    mode === 'ground' ? 0.1 : 0.5,
    isLit(mode) ? 4 : 8 * tilesAcross(mode),
  );
  const slip = 1 - zoom / camera.zoom;
  return isLit(mode) ? { ...camera, zoom } : dragged({ ...camera, zoom }, mode, size, [x * slip, y * slip]);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
