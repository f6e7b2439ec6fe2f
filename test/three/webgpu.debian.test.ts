import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { usePage } from '../support/page.js';

const page = usePage({
  stack: 'swiftshader',
  puppeteer: { args: ['--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader'] },
});
const solid = nt.remap(nt.perlin({ frequency: [2, 3, 1] }));

test('a volume with the default mipmaps is drawn without errors, also from far away', async () => {
  const { image, errors } = await page.run(async (solid) => {
    const { bakeTexture, draw, THREE, TSL } = await import('../../test/three/webgpu-studio.js');
    const volume = await bakeTexture(solid, { size: [8, 8, 4] });
    return draw(
      new THREE.MeshBasicNodeMaterial({ colorNode: TSL.texture3D(volume, TSL.vec3(TSL.uv(), 0.625), 2).rrr }),
    );
  }, solid);
  expect(errors).toEqual([]);
  expect(nt.compare(image, await nt.bakeCpu(solid, { size: 8, slice: 0.625 })).maxError).toBeLessThan(1e-3);
});

test('a cube and a preset are drawn without errors', async () => {
  const results = await page.run(
    async (solid, surface) => {
      const { applyPreset, bakeTexture, draw, THREE, TSL } =
        await import('../../test/three/webgpu-studio.js');
      const cube = await bakeTexture(solid, { size: 8, projection: 'cube' });
      return [
        await draw(
          new THREE.MeshBasicNodeMaterial({ colorNode: TSL.cubeTexture(cube, TSL.vec3(0, 1, 0), 0) }),
        ),
        await draw(await applyPreset(new THREE.MeshStandardNodeMaterial(), surface, { size: 8 })),
      ];
    },
    solid,
    nt.material({ maps: { emissive: 0.25, height: nt.perlin(), roughness: 0.5 } }),
  );
  expect(results.flatMap(({ errors }) => errors)).toEqual([]);
  expect(results[0].image.data[0]).toBeCloseTo(nt.createSampler(solid)(0.5, 1, 0.5), 1);
  expect(results[1].image.data[0]).toBeCloseTo(0.25, 2);
});

test('injectFields says that it needs WebGLRenderer, and what to use', async () => {
  const { errors } = await page.run(async (color) => {
    const { draw, injectFields, THREE } = await import('../../test/three/webgpu-studio.js');
    const material = new THREE.MeshBasicMaterial();
    injectFields(material, { color });
    return draw(material);
  }, solid);
  expect(errors).toEqual([expect.stringContaining("with WebGPURenderer, use the nodes of 'noisetile/tsl'")]);
});
