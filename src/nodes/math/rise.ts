/** How far x is on the way from `low` to `high`, clamped to 0..1: `glsl/math/rise.glsl`. */
export function rise(x: number, low: number, high: number): number {
  if (low === high) return x < low ? 0 : 1;
  return Math.min(Math.max((x - low) / (high - low), 0), 1);
}

/** The same, eased: `glsl/math/ease.glsl`. */
export function ease(x: number, low: number, high: number): number {
  const t = rise(x, low, high);
  return t * t * (3 - 2 * t);
}
