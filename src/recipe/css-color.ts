import {
  formatHex,
  formatHex8,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
  toGamut,
  useMode,
} from 'culori/fn';
import { fail, show } from '../error.js';

/**
 * Any CSS colour as the hex that nodes take: a name, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()`,
 * `oklch()`, `color(display-p3 …)`, or hex with or without `#`. A colour outside sRGB is mapped into it as CSS does.
 */
export function parseColor(text: string): string {
  const hex = typeof text === 'string' ? hexOfColor(text) : undefined;
  return (
    hex ??
    fail('color', `${show(text)} is not a CSS colour; use one such as "#c8a064", "tan" or "rgb(200 160 100)"`)
  );
}

/** The same, but undefined for text that is no colour. Hex stays as it was written. */
export function hexOfColor(text: string): string | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (digits) return `#${digits}`;
  if (text.length > 200) return undefined;
  for (const mode of [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3])
    useMode(mode as typeof modeRgb);
  const color = parseOrNothing(text.trim().toLowerCase());
  if (!color) return undefined;
  // CSS clips the numbers of sRGB's own notations, and takes chroma from the other colours until they fit.
  const inGamut = ['rgb', 'hsl', 'hwb'].includes(color.mode) ? color : toGamut('rgb', 'oklch')(color);
  return (color.alpha ?? 1) < 1 ? formatHex8(inGamut) : formatHex(inGamut);
}

/** The parser throws on some malformed functions, and returns nothing for the rest. */
function parseOrNothing(text: string): ReturnType<typeof parse> {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
