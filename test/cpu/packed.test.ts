import { expect, test } from 'vitest';
import { packBytes, unpackBytes } from '../../src/cpu/simd/packed.js';
import { seeded } from '../support/random.js';

test.each([0, 1, 100, 5000])('%i bytes come back from printable ASCII', (length) => {
  const random = seeded(length);
  const bytes = Uint8Array.from({ length }, () => random.integer(0, 255));
  const text = packBytes(bytes);
  expect(text).toMatch(/^[ -~]*$/);
  expect(unpackBytes(text)).toEqual(bytes);
});
