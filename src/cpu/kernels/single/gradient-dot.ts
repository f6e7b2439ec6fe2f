/** Shortens `gradientDot`, which leaves the engine room to inline it four times. */
const { abs } = Math;

/** A quarter of `directionX · x + directionY · y`. */
export function gradientDot(turned: number, x: number, y: number): number {
  const s = turned * 2 ** -31;
  const c = 0.5 - abs(s);
  return c * (1 - abs(c)) * x + s * (1 - abs(s)) * y;
}
