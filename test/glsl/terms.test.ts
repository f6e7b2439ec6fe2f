import { expect, test } from 'vitest';
import { code, literal, product, sum, uint } from '../../src/glsl/terms.js';
import { seeded } from '../support/random.js';

test.each([
  [1, '1.0'],
  [-0, '0.0'],
  [0.1, '0.1'],
  [1e21, '1e+21'],
  [1e-7, '1e-7'],
  [-(2 ** 31), '-2147483648.0'],
  [1 / 3, '0.33333334'],
])('%d prints as %s', (value, text) => {
  expect(literal(value)).toBe(text);
});

test('every literal is a GLSL float that gives the same float32', () => {
  const random = seeded(1);
  for (let i = 0; i < 2000; i++) {
    const value = random.between(-1, 1) * 10 ** random.integer(-30, 30);
    expect(literal(value)).toMatch(/^-?(\d+\.\d+(e[+-]\d+)?|\d+e[+-]\d+)$/);
    expect(Math.fround(Number(literal(value)))).toBe(Math.fround(value));
  }
});

test('constants fold, and what does not fold is grouped', () => {
  expect(sum(product(2, 3), 1)).toBe(7);
  expect(sum(product('p', 1), 0)).toBe('p');
  expect(product(sum('a', 'f(b + c)'), 'g(x, -y)')).toBe('(a + f(b + c)) * g(x, -y)');
  expect(code`a -${-1}`).toBe('a -(-1.0)');
  expect(uint(-(2 ** 31))).toBe('2147483648u');
});
