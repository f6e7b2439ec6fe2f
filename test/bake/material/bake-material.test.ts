import { describe, expect, it } from 'vitest';
import {
  abs,
  bakeCpu,
  compare,
  defineNode,
  fbm,
  normal,
  param,
  perlin,
  ramp,
  remap,
  transform,
  variant,
} from 'noisetile';
import { bakeMaterial } from '../../../src/bake/material/bake-material.js';
import { curvature } from '../../../src/derived/curvature.js';
import { ambientOcclusion } from '../../../src/derived/occlusion.js';
import { material, withParams } from '../../../src/material/material.js';
import { crop, expectSameBits } from '../support.js';

const bumps = remap(fbm(perlin({ frequency: param('cells', 4, { min: 1, max: 9 }) }), { octaves: 2 }));
const stone = material({
  maps: { color: ramp(bumps, ['#123', param('tint', '#c84')]), height: bumps, roughness: 0.8 },
  relief: param('relief', 0.02),
});

/** Taps that fall on texels at small sizes: 1 texel apart at 16, and 2 at 32. */
const withStep = (height, options = {}) => ({
  maps: { height, normal: normal(height, { step: 1 / 16, ...options }) },
});

let evaluations = 0;
const counted = defineNode({
  type: 'counted',
  options: {},
  describe: () => ({ axes: [{ period: 1 }, { period: 1 }] }),
  glsl: () => '0.0',
  sample:
    (_, { p, out }) =>
    () => {
      evaluations++;
      out[0] = 0.5 + 0.2 * Math.sin(2 * Math.PI * (p[0] + 2 * p[1]));
    },
});

async function expectLikeFields(source, options, maps = source.maps, fieldOptions = options) {
  const images = await bakeMaterial(source, options);
  expect(Object.keys(images)).toEqual(Object.keys(maps));
  for (const [name, field] of Object.entries(maps)) {
    const alone = await bakeCpu(field, fieldOptions);
    expect({ ...images[name], data: 0 }, name).toEqual({ ...alone, data: 0 });
    expect(compare(images[name], alone).maxError, name).toBeLessThan(1e-5);
  }
}

describe('bakeMaterial', () => {
  it.each([
    { size: [19, 7] },
    { size: 6, supersample: 2 },
    { size: 2048, region: { x: 2030, height: 3 } },
    { size: [4096, 2048], region: { y: 2046, width: 9 } },
    { size: 2049, edges: 'shared', region: { x: 2040, y: 2045 } },
  ])('gives what each map gives alone, with %j', (options) => expectLikeFields(stone, options));

  it.each([
    ['in a loop', withStep(perlin()), { size: 16, frames: 3, region: { y: 2, z: 1 } }],
    ['per axis', withStep(perlin(), { strength: [0.1, -0.3] }), { size: [16, 32] }],
    ['for DirectX', withStep(perlin(), { convention: 'directx' }), { size: 16 }],
    ['in a volume', withStep(perlin({ dimensions: 3 })), { size: [16, 16, 3] }],
    ['of an endless height', withStep(perlin({ tiling: false })), { size: 16 }],
    [
      'from a gradient',
      withStep(perlin(), { step: undefined }),
      { size: 2048, region: { width: 4, height: 4 } },
    ],
    ['of another height', { maps: { ...withStep(perlin()).maps, height: abs(perlin()) } }, { size: 16 }],
    [
      'of another seed',
      {
        maps: {
          height: variant(perlin(), { seed: 1 }),
          normal: variant(withStep(perlin()).maps.normal, { seed: 2 }),
        },
      },
      { size: 16 },
    ],
  ])('keeps the meaning of normals %s', (_, source, options) => expectLikeFields(source, options));

  it('evaluates what the maps share once, and takes normals from the baked heights', async () => {
    const { maps } = material({ maps: { color: ramp(counted(), ['#000', '#fff']), height: counted() } });
    const reseeded = Object.fromEntries(
      Object.entries(maps).map(([name, map]) => [name, variant(map, { seed: 3 })]),
    );
    for (const each of [maps, reseeded]) {
      evaluations = 0;
      await bakeMaterial({ maps: each }, { size: 2048, region: { y: 5, height: 4 } });
      // The band, and a row on either side.
      expect(evaluations).toBe(2048 * 6);
    }
  });

  it.each([{ size: 32 }, { size: 33, edges: 'shared' }])(
    'joins regions bit for bit, with %j',
    async (options) => {
      const source = withStep(fbm(perlin()));
      const whole = await bakeMaterial(source, options);
      const n = options.size;
      for (const region of [
        { x: 0, y: 0, width: n, height: 1 },
        { x: 1, y: 1, width: n - 2, height: n - 2 },
        { x: n - 3, y: n - 1, width: 3, height: 1 },
        { x: 9, y: 0, width: 1, height: n },
      ]) {
        const part = await bakeMaterial(source, { ...options, region });
        for (const name of ['height', 'normal'])
          expectSameBits(part[name].data, crop(whole[name], region), name);
      }
    },
  );

  describe('derived maps', () => {
    const maps = ['curvature', 'occlusion', 'height'];
    const endless = { maps: { height: variant(stone.maps.height, { tiling: false }) }, relief: 0.3 };

    it.each([{ size: [40, 24] }, { size: 33, edges: 'shared' }, { size: 2 }])(
      'are those of the baked height, with %j',
      async (options) => {
        for (const source of [stone, withParams(stone, {}, { live: ['relief'] })]) {
          const images = await bakeMaterial(source, { ...options, maps, params: { relief: 0.3 } });
          expect(Object.keys(images)).toEqual(maps);
          expect(images.occlusion).toEqual(ambientOcclusion(images.height, { relief: 0.3 }));
          expect(images.curvature).toEqual(curvature(images.height, { relief: 0.3 }));
        }
      },
    );

    it.each([
      ['tiles', stone],
      ['is endless', endless],
    ])('join bit for bit in a loop of a height that %s', async (_, source) => {
      const options = { size: 48, frames: 2, maps };
      const whole = await bakeMaterial(source, options);
      const region = { x: 2, y: 40, z: 1, width: 44, height: 7 };
      const part = await bakeMaterial(source, { ...options, region });
      for (const name of maps) expectSameBits(part[name].data, crop(whole[name], region), name);
    });

    it('see into the next chunk of an endless height', async () => {
      const chunk = async (x) => {
        const source = {
          ...endless,
          maps: { height: transform(endless.maps.height, { translate: [x, 0] }) },
        };
        return (await bakeMaterial(source, { size: 33, edges: 'shared', maps })).occlusion;
      };
      const border = (image, x) => ({ width: 1, height: 33, data: crop(image, { x, width: 1, height: 33 }) });
      const [here, east] = [border(await chunk(0), 32), border(await chunk(1), 0)];
      expect(Math.min(...here.data)).toBeLessThan(0.98);
      expect(compare(here, east).maxError).toBeLessThan(1e-5);
    });

    it("give way to the material's own", async () => {
      const { occlusion } = await bakeMaterial(material({ maps: { height: bumps, occlusion: 0.25 } }), {
        size: 1,
        maps,
      });
      expect([...occlusion.data]).toEqual([0.25]);
    });
  });

  it('sets controls, whether they are written in or live', async () => {
    const params = { cells: 3, tint: '#0f0', relief: 0.01 };
    const options = { size: 2048, region: { width: 5, height: 2 } };
    for (const source of [stone, withParams(stone, {}, { live: ['tint', 'relief'] })]) {
      await expectLikeFields(source, { ...options, params }, withParams(stone, params).maps, options);
      const { normal, roughness } = withParams(stone, params).maps;
      await expectLikeFields(
        source,
        { ...options, params, maps: ['roughness', 'normal'] },
        { roughness, normal },
        options,
      );
    }
  });

  it('reports progress that rises to 1, and stops when it is aborted', async () => {
    const [shares, options] = [[], { size: 2048, region: { height: 40 } }];
    await bakeMaterial(stone, { ...options, onProgress: (done) => shares.push(done) });
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);

    const controller = new AbortController();
    const onProgress = () => controller.abort(new RangeError('enough'));
    await expect(bakeMaterial(stone, { ...options, onProgress, signal: controller.signal })).rejects.toThrow(
      'enough',
    );
  });

  it.each([
    [perlin(), {}, /^material: .* is not a material/],
    [{ maps: {} }, {}, /^maps: .* holds no fields/],
    [stone, { maps: ['colour'] }, /^maps: this material has no "colour" map; did you mean "color"/],
    [stone, { params: { tnit: '#fff' } }, /^params.tnit: .*"tint"/],
    [stone, { params: { cells: 10 } }, /^params.cells: /],
    [{ maps: { color: perlin() } }, { maps: ['occlusion'] }, /^maps: this material has no "occlusion" map/],
    [
      stone,
      { maps: ['occlusion'], size: [4, 4, 4] },
      /^maps: occlusion is derived only from a flat height map/,
    ],
    [stone, { projection: 'cube' }, /^maps.color: .* this field is 2D/],
    [
      material({ maps: { height: transform(perlin(), { scale: 1.5 }) } }),
      { maps: ['normal'] },
      /^maps.height.scale: /,
    ],
    [stone, { baker: {} }, /^baker: .* is no baker/],
    [stone, { sise: 4 }, /^sise: .*"size"/],
    [{ maps: { color: transform(perlin(), { scale: 1.5 }) } }, {}, /^maps.color.scale: 1.5 cannot tile/],
  ])('refuses bad input %#', async (source, options, message) => {
    await expect(bakeMaterial(source, options)).rejects.toThrow(message);
  });
});
