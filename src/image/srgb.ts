/** Decodes an sRGB value in 0..1 to linear light (IEC 61966-2-1). */
export function srgbToLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** Encodes linear light in 0..1 as sRGB. */
export function linearToSrgb(value: number): number {
  if (value <= 0.0031308) return value * 12.92;
  // The power 1/2.4 is 1/3 + 1/12, and roots are much faster than `**`.
  const third = Math.cbrt(value);
  return 1.055 * third * Math.sqrt(Math.sqrt(third)) - 0.055;
}

/** What red, green and blue in linear light count towards luminance (ITU-R BT.709). */
export const LUMINANCE: readonly number[] = [0.2126, 0.7152, 0.0722];
