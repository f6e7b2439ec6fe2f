import { unturn } from '../math/unturn.js';

/** The signed distance to a figure that is centred on the origin. It is negative inside. */
export type Distance = (x: number, y: number) => number;

/** `glsl/shape/ellipse.glsl`. */
export function ellipseDistance([width, height]: readonly number[]): Distance {
  return (x, y) => (length(x / width, y / height) - 0.5) * Math.min(width, height);
}

/** `glsl/shape/box.glsl`. */
export function boxDistance([width, height]: readonly number[], roundness: number): Distance {
  const radius = 0.5 * roundness * Math.min(width, height);
  return (x, y) => {
    const beyondX = Math.abs(x) - width / 2 + radius;
    const beyondY = Math.abs(y) - height / 2 + radius;
    const outside = length(Math.max(beyondX, 0), Math.max(beyondY, 0));
    return outside + Math.min(Math.max(beyondX, beyondY), 0) - radius;
  };
}

/** `glsl/shape/star.glsl`. */
export function starDistance(
  [width, height]: readonly number[],
  tips: number,
  inner: number,
  roundness: number,
): Distance {
  const notch = notchRadius(tips, inner);
  const edgeX = notch * Math.cos(Math.PI / tips) - 0.5;
  const edgeY = notch * Math.sin(Math.PI / tips);
  const kept = 1 - roundness;
  return (x, y) => {
    const nearestTip = Math.round((Math.atan2(x / width, y / height) / (2 * Math.PI)) * tips);
    const [along, across] = unturn(y / height, x / width, nearestTip / tips);
    const fromTipX = along - 0.5 * kept;
    const fromTipY = Math.abs(across);
    const projected = (fromTipX * edgeX + fromTipY * edgeY) / (edgeX ** 2 + edgeY ** 2);
    const share = Math.min(Math.max(projected, 0), kept);
    const away = length(fromTipX - edgeX * share, fromTipY - edgeY * share);
    const side = fromTipX * edgeY < fromTipY * edgeX ? -1 : 1;
    return (side * away - roundness * notch) * Math.min(width, height);
  };
}

/** The distance from the middle of a star of size 1 to its notches, which are the nearest points of its outline. */
export function notchRadius(tips: number, inner: number): number {
  return 0.5 * inner * Math.cos(Math.PI / tips);
}

function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
