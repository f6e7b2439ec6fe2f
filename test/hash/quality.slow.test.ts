import { describe, expect, test } from 'vitest';
import { hashes, type Hash } from '../../src/hash/hashes.js';
import { mixSeed } from '../../src/hash/salt.js';
import { measures, octavePeak } from './measures.js';

const { weft } = hashes;

test.each(Object.values(measures))('weft: $title stays within $limit', ({ of, limit }) => {
  expect(of(weft)).toBeLessThanOrEqual(limit);
});

/** weft with other keys. */
const keyed = (keyOf: (coordinate: number, axis: number) => number): Hash => ({
  ...weft,
  nest(state, coordinate, axis) {
    const key = keyOf(coordinate, axis) | 1;
    return Math.imul(state + key, key);
  },
});

/** A good mix of a weighted sum of the seed and the coordinates. */
const summed = (seedWeight: number, weights: number[]): Hash => ({
  start: (seed) => Math.imul(seed, seedWeight),
  nest: (state, coordinate, axis) => (state + Math.imul(coordinate, weights[axis])) | 0,
  finish: (state) => hashes.xxhash.finish(mixSeed(state), 1),
});

const evenSteps = (coordinate: number, axis: number) =>
  Math.imul(coordinate, 0x9e3779b1) + [0x7f4a7c15, 0x3c6ef372][axis % 2];
const fold = (k: number) => k ^ (k >>> 19);

describe('each measure can fail', () => {
  test.each<[keyof typeof measures, string, Hash]>([
    ['avalanche', 'keys whose high bits stay high', keyed(evenSteps)],
    ['patchAvalanche', 'a seed that is not mixed', { ...weft, start: (seed) => seed }],
    ['planes', 'x + 57 y', summed(1, [1, 57, 113, 211])],
    ['lines', 'a period of 4096', keyed((coordinate) => mixSeed(coordinate & 4095))],
    ['linePairs', 'keys in even steps', keyed((coordinate, axis) => fold(evenSteps(coordinate, axis)))],
    [
      'mirrors',
      'axes that commute',
      { ...summed(1, []), nest: (state, coordinate) => state + mixSeed(coordinate) },
    ],
    ['seeds', 'a seed that is added to x', summed(1, [1, 0x9e3779b1])],
    ['smallPeriods', 'a seed that is added to y', summed(1, [0x9e3779b1, 1])],
  ])('%s: %s', (name, _, hash) => {
    expect(measures[name].of(hash)).toBeGreaterThan(measures[name].limit);
  });

  test('octaves: seed + octave', () => {
    expect(octavePeak(weft, (level, index) => 1000 * level + index)).toBeGreaterThan(measures.octaves.limit);
  });
});
