/** A point as it is seen from something that is turned counter-clockwise: `glsl/math/unturn.glsl`. */
export function unturn(x: number, y: number, turns: number): [x: number, y: number] {
  const cos = Math.cos(2 * Math.PI * turns);
  const sin = Math.sin(2 * Math.PI * turns);
  return [x * cos + y * sin, y * cos - x * sin];
}
