import { describe, expect, it } from 'vitest';
import { bakeCpu, createBaker, fbm, NoisetileError, param, perlin, transform } from 'noisetile';
import { planBake } from '../../src/bake/plan.js';

const flat = perlin({ seed: param('seed', 0) });
const solid = perlin({ dimensions: 3 });

describe('the options of a bake', () => {
  it('default to one whole tile of 512²', () => {
    const { region, layout } = planBake(flat, { size: undefined, region: undefined, params: undefined });
    expect(region).toEqual({ x: 0, y: 0, z: 0, width: 512, height: 512, depth: 1 });
    expect(layout).toMatchObject({ channels: 1, ranges: [[-1, 1]], content: 'data' });
  });

  it('let a region reach to the edges that it leaves out', () => {
    const { region } = planBake(solid, { size: [8, 6, 4], frames: 3, region: { x: 2, height: 1, z: 5 } });
    expect(region).toEqual({ x: 2, y: 0, z: 5, width: 6, height: 1, depth: 7 });
  });

  it.each([
    [2, 8, 'phase'],
    [3, 8, 'z'],
    [4, 8, 'z'],
    [3, [8, 8, 8], 'phase'],
    [4, [8, 8, 8], 'w'],
  ])('loop a %iD field of size %j along %s', (dimensions, size, along) => {
    expect(planBake(perlin({ dimensions }), { size, frames: 2 }).grid.along).toBe(along);
  });

  it.each([
    [256, 'options: 256 is not an object'],
    [null, 'options: null is not an object'],
    [{ sise: 4 }, 'sise: unknown option; did you mean "size"?'],
    [{ supersampling: 2 }, 'did you mean "supersample"?'],
    [{ size: 0 }, 'size: 0 is not allowed; use a whole number from 1 to 1048576'],
    [{ size: 4.5 }, 'size: 4.5'],
    [{ size: NaN }, 'size: NaN'],
    [{ size: '64' }, 'size: "64"'],
    [{ size: [4, Infinity] }, 'size[1]: Infinity'],
    [{ size: [4, 4, undefined] }, 'size[2]: undefined'],
    [{ size: [4, 4, 4, 4] }, 'size: [4, 4, 4, 4] is no size'],
    [
      { size: 16385 },
      'size: 16385 × 16385 texels are over the limit of 268435456 (16384²) in memory; bake smaller parts',
    ],
    [{ size: [1024, 1024, 1024] }, 'size: 1024 × 1024 × 1024 texels are over the limit'],
    [{ size: 4096, frames: 17 }, 'size: 4096 × 4096 × 17 texels are over the limit'],
    [{ slice: NaN }, 'slice: NaN'],
    [{ size: [4, 4, 4], slice: [0, 1] }, 'slice: [0, 1] does not fit; use one number'],
    [{ region: [0, 0, 4, 4] }, 'region: [0, 0, 4, 4] is no region'],
    [{ region: { widht: 4 } }, 'region.widht: unknown key; did you mean "width"?'],
    [{ region: { x: -1 } }, 'region.x: -1 is not allowed; use a whole number from 0 to 511'],
    [{ region: { y: 500, height: 13 } }, 'region.height: 13 is not allowed; use a whole number from 1 to 12'],
    [{ region: { z: 1 } }, 'region.z: 1'],
    [{ frames: 0 }, 'frames: 0'],
    [{ along: 'phase' }, 'along: it needs frames'],
    [{ frames: 2, along: 'phaze' }, 'did you mean "phase"?'],
    [{ frames: 2, along: 'z' }, 'along: this field does not change along z; use "phase"'],
    [{ size: [4, 4, 4], frames: 2, along: 'z' }, 'along: a volume spans z'],
    [{ supersample: 9 }, 'supersample: 9 is not allowed; use a whole number from 1 to 8'],
    [{ params: { sead: 1 } }, 'params.sead: unknown parameter; did you mean "seed"?'],
    [{ params: { seed: 0.5 } }, 'params.seed: 0.5'],
    [{ frames: 2, params: { loop: 0 } }, 'params.loop: unknown parameter'],
    [{ tiling: 0 }, 'tiling: 0 is not a boolean'],
    [{ onProgress: true }, 'onProgress: true is not a function'],
    [{ signal: new AbortController() }, 'signal: this object is no AbortSignal'],
  ])('refuse %j', async (options, message) => {
    const baking = bakeCpu(flat, options);
    await expect(baking).rejects.toThrow(message);
    await expect(baking).rejects.toBeInstanceOf(NoisetileError);
  });

  it('allow a region of a bake that is too large to hold', () => {
    expect(planBake(flat, { size: 2 ** 20, region: { width: 16384, height: 16384 } }).layout.width).toBe(
      16384,
    );
  });
});

describe('a bake that cannot tile', () => {
  const seamInY = fbm(transform(perlin(), { scale: [1, 1.5] }));
  const seamInZ = perlin({ frequency: [4, 4, 4], period: [4, 4, 3] });

  it('is refused with the path, the axis and the mend', () => {
    expect(() => planBake(seamInY)).toThrow(/^source.scale: .*use whole numbers.*along y.*tiling: false/);
  });

  it('goes ahead when the caller or the field opts out', () => {
    expect(planBake(seamInY, { tiling: false }).layout.width).toBe(512);
    expect(planBake(perlin({ frequency: [4, 4.5], tiling: [true, false] })).layout.width).toBe(512);
  });

  it('is judged on the axes that it spans or loops along', () => {
    expect(planBake(seamInZ, { frames: 2, along: 'phase' }).layout.depth).toBe(2);
    expect(() => planBake(seamInZ, { size: [4, 4, 4] })).toThrow(/^period: .*along z/);
    expect(() => planBake(seamInZ, { frames: 2 })).toThrow(/^period: .*along z/);
  });
});

it('points to bakeCpu when createBaker is called in Node', () => {
  expect(() => createBaker()).toThrow(/WebGL2 is not available here; bakeCpu/);
});
