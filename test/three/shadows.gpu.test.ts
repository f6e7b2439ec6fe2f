import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const hills = (seed) => nt.remap(nt.perlin({ frequency: 2, seed }), { to: [0, 0.8] });

/** The heights of the vertices of a plane of 8 × 8 cells, which three.js lists from the top row down. */
const heightsOf = (field) => {
  const heightAt = nt.createSampler(field);
  return Array.from({ length: 81 }, (_, i) => heightAt((i % 9) / 8, 1 - Math.floor(i / 9) / 8));
};

test.each(['Directional', 'Point'])(
  'the shadow of a %sLight follows displacement from the first frame, then a parameter, then a new material',
  async (type) => {
    const [actual, expected] = await page.run(
      async (type, displacement, heights) => {
        const { shadowStage } = await import('../../test/three/shadow-stage.js');
        const { injectFields, THREE } = await import('../../test/three/studio.js');
        const { caster, frame } = shadowStage(type);
        const { setParams } = injectFields(caster.material, { displacement });
        const actual = [frame()];
        setParams({ seed: 2 });
        actual.push(frame());
        caster.material = new THREE.MeshLambertMaterial({ side: THREE.DoubleSide });
        actual.push(frame());
        const expected = heights.map((each) => {
          const { position } = caster.geometry.attributes;
          each.forEach((height, vertex) => position.setZ(vertex, height));
          position.needsUpdate = true;
          return frame();
        });
        return [actual, expected];
      },
      type,
      hills(nt.param('seed', 1)),
      [hills(1), hills(2), nt.constant(0)].map(heightsOf),
    );
    actual.forEach((image, step) => {
      expect(nt.compare(image, expected[step]).meanError, `step ${step}`).toBeLessThan(1e-3);
      expect(nt.compare(image, expected[(step + 1) % 3]).meanError).toBeGreaterThan(0.01);
    });
  },
);

test('with alphaTest, opacity cuts holes in the shadow as an alphaMap does', async () => {
  const [whole, actual, expected] = await page.run(
    async (opacity) => {
      const { shadowStage } = await import('../../test/three/shadow-stage.js');
      const { bakeTexture, injectFields } = await import('../../test/three/studio.js');
      const { caster, frame } = shadowStage('Directional');
      const plain = caster.material.clone();
      injectFields(caster.material, { opacity });
      const whole = frame();
      caster.material.alphaTest = 0.5;
      const actual = frame();
      caster.material = Object.assign(plain, {
        alphaTest: 0.5,
        alphaMap: await bakeTexture(opacity, { size: 256, mipmaps: false }),
      });
      return [whole, actual, frame()];
    },
    nt.remap(nt.perlin({ frequency: 2 })),
  );
  expect(nt.compare(actual, expected).meanError).toBeLessThan(1e-3);
  expect(nt.compare(actual, whole).meanError).toBeGreaterThan(0.01);
});

test('a depth material of the app’s own stays in use, and so does its hook on the scene', async () => {
  const kept = await page.run(async (displacement) => {
    const { shadowStage } = await import('../../test/three/shadow-stage.js');
    const { injectFields, THREE } = await import('../../test/three/studio.js');
    const { caster, frame, scene } = shadowStage('Directional');
    const own = (caster.customDepthMaterial = new THREE.MeshDepthMaterial());
    let frames = 0;
    const hook = (scene.onAfterRender = () => frames++);
    injectFields(caster.material, { displacement });
    [0, 1, 2].forEach(frame);
    return { depth: caster.customDepthMaterial === own, hook: scene.onAfterRender === hook, frames };
  }, hills(1));
  // Only the first frame is drawn twice.
  expect(kept).toEqual({ depth: true, hook: true, frames: 4 });
});
