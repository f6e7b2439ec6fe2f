import * as nt from 'noisetile';
import { exportMaterial } from 'noisetile/engines';
import { expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();
const height = nt.remap(nt.perlin({ frequency: [2, 3] }));
const maps = {
  color: nt.ramp(nt.value({ seed: 3 }), ['#3060c0', '#f0c040']),
  height,
  roughness: nt.remap(nt.value({ seed: 1 }), [0.5, 0.9]),
  metalness: nt.remap(nt.value({ seed: 2 }), [0, 0.6]),
  emissive: nt.ramp(height, ['#400000', '#000000']),
  opacity: nt.remap(nt.value({ seed: 4 }), [0.5, 1]),
};

test.each([
  ['sunlight', [0.48, 0.36, 0.8]],
  ['even light, with occlusion', undefined],
])('three.js draws the .glb as it draws applyPreset, in %s', async (_, sun) => {
  const material = nt.material({ maps, relief: sun ? 0.15 : 2 });
  const options = { size: 32, occlusion: !sun };
  const { 'material.glb': glb } = await exportMaterial(material, { target: 'gltf', ...options });
  const [loaded, applied] = await page.run(
    async (glb, material, options, sun) => {
      const { applyPreset, paint, THREE } = await import('../../test/three/studio.js');
      const { bakeCpu } = await import('noisetile');
      const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
      const { scene } = await new GLTFLoader().parseAsync(new Uint8Array(glb).buffer, '');
      const [{ material: read, geometry }] = scene.children;
      // Baked on the CPU to 8 bits, as the file is, both are rounded alike.
      const direct = await applyPreset(new THREE.MeshStandardMaterial(), material, {
        ...options,
        bits: 8,
        baker: { bake: bakeCpu },
      });
      return [paint(read, 32, { sun, geometry }), paint(direct, 32, { sun })];
    },
    glb,
    material,
    options,
    sun,
  );
  const mirrored = { ...applied, data: applied.data.toReversed() };
  expect(nt.compare(loaded, applied).maxError).toBeLessThan(0.002);
  expect(nt.compare(loaded, mirrored).maxError).toBeGreaterThan(0.1);
});
