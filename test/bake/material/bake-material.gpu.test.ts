import { beforeAll, describe, expect, it } from 'vitest';
import { compare, fbm, image, normal, pack, param, perlin, ramp, remap, value } from 'noisetile';
import { bakeMaterial } from '../../../src/bake/material/bake-material.js';
import { material } from '../../../src/material/material.js';
import { usePage } from '../../support/page.js';
import { crop, expectSameBits } from '../support.js';

const page = usePage();
beforeAll(() =>
  page.run(async () => {
    Object.assign(globalThis, await import('../../test/bake/gpu/in-page.js'));
    Object.assign(globalThis, appBaker());
  }),
);
const baker = { bakeFields: (...args) => page.run((...args) => baker.bakeFields(...args), ...args) };

const bumps = remap(fbm(perlin({ frequency: 2 }), { octaves: 2 }));
const stone = material({
  maps: { roughness: 0.8, height: bumps, color: ramp(bumps, ['#123', '#c84']) },
  relief: 0.002,
});

async function expectLikeCpu(source, options) {
  const [gpu, cpu] = [await bakeMaterial(source, { ...options, baker }), await bakeMaterial(source, options)];
  expect(Object.keys(gpu)).toEqual(Object.keys(cpu));
  for (const name of Object.keys(cpu)) {
    expect({ ...gpu[name], data: 0 }, name).toEqual({ ...cpu[name], data: 0 });
    expect(compare(gpu[name], cpu[name]).maxError, name).toBeLessThan(1e-5);
  }
  return gpu;
}

describe('bakeMaterial with a baker', () => {
  it.each([
    { size: [37, 21] },
    { size: [7, 5], supersample: 2 },
    { size: 6, frames: 3 },
    { size: 2048, region: { height: 150 } },
    { size: 2048, maps: ['normal'], region: { x: 2001, y: 2030 } },
  ])('equals the CPU with %j', (options) => expectLikeCpu(stone, options));

  it('joins regions bit for bit', async () => {
    const whole = await bakeMaterial(stone, { baker, size: 2048, region: { width: 30, height: 20 } });
    const region = { x: 5, y: 0, width: 9, height: 7 };
    const part = await bakeMaterial(stone, { baker, size: 2048, region });
    for (const name of Object.keys(whole)) expectSameBits(part[name].data, crop(whole[name], region), name);
  });

  it('takes more channels and more textures than one draw has', async () => {
    const wide = (seed) => pack(value({ seed: param(`seed${seed}`, seed) }), seed, 0.5, perlin());
    const photo = (level) => image({ width: 1, height: 1, data: Float32Array.of(level / 16) });
    const named = (fields) => ({ maps: Object.fromEntries(fields.map((field, i) => [`map${i}`, field])) });
    await expectLikeCpu(named([0, 1, 2, 3, 4].map(wide)), { size: 5, params: { seed4: 9 } });
    const photos = [0, 4, 8, 12].map((first) => [0, 1, 2, 3].map((i) => photo(first + i)));
    await expectLikeCpu(named([...photos.map((four) => pack(...four)), photo(16)]), { size: 2 });
  });

  it('works on a device that draws only two planes at once', async () => {
    await page.run(() => {
      Object.assign(globalThis, appBaker());
      const check = gl.checkFramebufferStatus.bind(gl);
      gl.checkFramebufferStatus = (target) =>
        gl.getParameter(gl.DRAW_BUFFER2) ? gl.FRAMEBUFFER_UNSUPPORTED : check(target);
    });
    await expectLikeCpu({ maps: { ...stone.maps, other: normal(perlin()) } }, { size: 5 });
  });
});
