import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const field = nt.perlin({ seed: nt.param('seed', 0) });

test('a hundred calls at once share one context, leave the app’s alive, and each get their own result', async () => {
  const { firstTexels, opened, alive } = await page.run(async (field) => {
    const { applyPreset, bakeTexture, renderer, THREE } = await import('../../test/three/studio.js');
    const contexts = [];
    const { getContext } = OffscreenCanvas.prototype;
    OffscreenCanvas.prototype.getContext = function (type, options) {
      const context = getContext.call(this, type, options);
      if (type === 'webgl2') contexts.push(context);
      return context;
    };
    // The caller goes on changing its object while the calls wait.
    const options = { size: 3, bits: 32, params: { seed: 0 } };
    const calls = Array.from({ length: 100 }, async (_, seed) => {
      options.params.seed = seed;
      if (seed % 2) return bakeTexture(field, options);
      return (await applyPreset(new THREE.MeshStandardMaterial(), { maps: { roughness: field } }, options))
        .roughnessMap;
    });
    const firstTexels = (await Promise.all(calls)).map(({ image }) => image.data[0]);
    OffscreenCanvas.prototype.getContext = getContext;
    return {
      firstTexels,
      opened: contexts.length,
      alive: [renderer.getContext(), ...contexts].map((gl) => !gl.isContextLost()),
    };
  }, field);
  expect({ opened, alive }).toEqual({ opened: 1, alive: [true, false] });
  firstTexels.forEach((value, seed) =>
    expect(value).toBeCloseTo(nt.createSampler(field, { params: { seed } })(1 / 6, 1 / 6), 4),
  );
});

test('a waiting call is aborted at once, and calls that fail do not hold up the rest', async () => {
  const outcomes = await page.run(async (field) => {
    const { bakeTexture } = await import('../../test/three/studio.js');
    const stop = new AbortController();
    const outcomes = [];
    const options = [...Array(4).fill({}), ...Array(4).fill({ size: -1 }), { signal: stop.signal }, {}];
    const calls = options.map((each) =>
      bakeTexture(field, { size: 2, ...each }).then(
        () => outcomes.push('baked'),
        (error) => outcomes.push(error.path ?? error.message),
      ),
    );
    stop.abort(new Error('stopped'));
    await Promise.all(calls);
    return outcomes;
  }, field);
  expect(outcomes[0]).toBe('stopped');
  expect(outcomes.sort()).toEqual([...Array(5).fill('baked'), ...Array(4).fill('size'), 'stopped']);
});
