import { describe, expect, it } from 'vitest';
import { gridPhase, gridPoint } from '../../src/bake/grid.js';

const flat = { size: [4, 2, 1], samples: [1, 1, 1], volume: false, slice: [0.25, 0.5], frames: 1 };
const volume = { ...flat, size: [4, 2, 8], volume: true };

describe('gridPoint', () => {
  it('samples texel centres, at the slice', () => {
    expect(gridPoint(flat, 0, 0)).toEqual([0.125, 0.25, 0.25, 0.5]);
    expect(gridPoint(flat, 3, 1)).toEqual([0.875, 0.75, 0.25, 0.5]);
    expect(gridPoint(volume, 3, 1, 7)).toEqual([0.875, 0.75, 0.9375, 0.5]);
  });

  it('spreads the samples of a texel evenly over it', () => {
    const fine = { ...volume, samples: [2, 2, 2] };
    expect(gridPoint(fine, 1, 0, 0, [0, 0, 0])).toEqual([0.3125, 0.125, 0.03125, 0.5]);
    expect(gridPoint(fine, 1, 0, 0, [1, 1, 1])).toEqual([0.4375, 0.375, 0.09375, 0.5]);
  });

  it('moves frame k of n by k/n along one axis only', () => {
    expect(gridPoint({ ...flat, frames: 4, along: 'z' }, 0, 0, 2)).toEqual([0.125, 0.25, 0.75, 0.5]);
    expect(gridPoint({ ...volume, frames: 4, along: 'w' }, 0, 0, 8)).toEqual([0.125, 0.25, 0.0625, 0.75]);
    expect(gridPoint({ ...flat, frames: 4, along: 'phase' }, 0, 0, 3)).toEqual(gridPoint(flat, 0, 0));
    expect(gridPhase({ ...flat, frames: 4, along: 'phase' }, 3)).toBe(0.75);
    expect(gridPhase({ ...flat, frames: 4, along: 'z' }, 3)).toBe(0);
  });
});
