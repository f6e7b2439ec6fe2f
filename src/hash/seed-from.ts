import { fail, show } from '../error.js';

/**
 * A seed for any text or number. A whole number that fits 32 bits, or text that spells one, is that number.
 * Anything else gives the 32-bit FNV-1a hash of its text in UTF-8. The result will never change between releases.
 */
export function seedFrom(value: string | number): number {
  if (typeof value !== 'string' && !Number.isFinite(value))
    fail('seed', `${show(value)} gives no seed; use text or a finite number`);
  // The same letters are the same text, however a keyboard composed their accents.
  const text = String(value).normalize('NFC');
  const whole = /^-?\d+$/.test(text) ? Number(text) + 0 : NaN;
  if (whole >= -(2 ** 31) && whole < 2 ** 32) return whole;
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}
