import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const grey = (seed, to) => nt.remap(nt.perlin({ frequency: [2, 3], seed }), { to });
const maps = {
  color: nt.ramp(nt.perlin({ frequency: [3, 2] }), ['#3060c0', '#f0c040']),
  height: grey(1, [0, 1]),
  roughness: grey(2, [0.4, 0.9]),
};
const more = {
  metalness: grey(3, [0, 1]),
  occlusion: grey(4, [0.2, 1]),
  opacity: grey(5, [0.5, 1]),
  emissive: nt.ramp(nt.perlin({ seed: 6 }), ['#500000', '#000030']),
};

test.each([
  ['colour, normals and roughness', maps, false],
  ['every map', { ...maps, ...more }, false],
  ['every map, on a mesh with tangents', { ...maps, ...more }, true],
])('with %s, a material looks the same after GLTFExporter and GLTFLoader', async (_, maps, tangents) => {
  const [before, after] = await page.run(
    async (surface, tangents) => {
      const { applyPreset, flatCamera, photograph, THREE } = await import('../../test/three/studio.js');
      const { GLTFExporter } = await import('three/addons/exporters/GLTFExporter.js');
      const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
      const material = await applyPreset(new THREE.MeshStandardMaterial(), surface, { size: 16, repeat: 2 });
      const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), material);
      if (tangents) mesh.geometry.computeTangents();
      const file = await new GLTFExporter().parseAsync(mesh, { binary: true });
      const loaded = await new GLTFLoader().parseAsync(file, '');
      return [mesh, loaded.scene].map((object) => {
        const sun = new THREE.DirectionalLight('white', 2).translateX(1).translateZ(2);
        return photograph(new THREE.Scene().add(object, sun, new THREE.AmbientLight()), flatCamera(1), 32, 4);
      });
    },
    nt.material({ maps, relief: 0.08 }),
    tangents,
  );
  expect(nt.compare(after, before).maxError).toBeLessThan(0.02);
  expect(Math.max(...before.data.filter((_, index) => index % 4 === 0))).toBeGreaterThan(0.2);
});
