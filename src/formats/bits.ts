import { fail, show } from '../error.js';

/** Refuses a sample size that `format` does not have. */
export function checkBits(bits: number, allowed: readonly number[], format: string): void {
  if (!allowed.includes(bits))
    fail('bits', `${format} cannot hold ${show(bits)}; use ${allowed.join(' or ')}`);
}
