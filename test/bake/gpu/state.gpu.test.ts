import { beforeAll, describe, expect, it } from 'vitest';
import { bakeCpu, compare, createMips, fbm, image, normal, pack, perlin, ramp } from 'noisetile';
import { usePage } from '../../support/page.js';
import { expectSameBits } from '../support.js';

const page = usePage();
beforeAll(() =>
  page.run(async () => {
    Object.assign(globalThis, await import('../../test/bake/gpu/in-page.js'));
    Object.assign(globalThis, await import('../../test/bake/gpu/hostile-state.js'));
  }),
);

const clouds = fbm(perlin({ frequency: 2, seed: 7 }), { octaves: 2 });
const colours = ramp(clouds, ['#123', '#c84', '#ffe']);
const photo = image({ width: 2, height: 2, data: Float32Array.of(0, 1, 0.5, 0.25) });
/** The size of the whole bake chooses the path, so a small region is enough to reach it. */
const region = { x: 473, y: 491, width: 22, height: 18 };

/** Each way through the baker, with the draw buffers that it uses. */
const paths = [
  ['one sample a fragment', clouds, { size: [9, 6] }, 1],
  ['colour', colours, { size: 2048, region }, 1],
  ['an uploaded image', photo, { size: [9, 6] }, 1],
  ['a supersampled volume', perlin({ dimensions: 3 }), { size: [9, 6, 3], supersample: 2 }, 1],
  ['a cube', perlin({ dimensions: 3 }), { size: 4, projection: 'cube' }, 1],
  ['quads', clouds, { size: 1000, region }, 1],
  ['supersampled quads', clouds, { size: 1000, region, supersample: 2 }, 1],
  ['stacks of quads', clouds, { size: 2048, region }, 4],
];

describe.each([[[]], [['EXT_color_buffer_float', 'OES_draw_buffers_indexed']]])(
  'on a context in the worst state, without %j',
  (hidden) => {
    beforeAll(() => page.run((hidden) => void Object.assign(globalThis, appBaker(hidden)), hidden));

    it.each(paths)(
      'a bake of %s is right, and leaves the state alone',
      async (_, field, options, buffers) => {
        const { baked, levels, ...outcome } = await page.run(
          async (field, options) => {
            spoilState(gl);
            const changes = watchState(gl);
            const changed = [];
            const onProgress = () => changed.push(...changes());
            const used = countDrawBuffers(gl);
            const baked = await baker.bake(field, { ...options, onProgress });
            const texture = await baker.bakeTexture(field, { ...options, onProgress });
            onProgress();
            const outcome = { changed, error: gl.getError(), buffers: used() };
            calmState(gl);
            return { ...outcome, baked, levels: [0, 1].map((level) => sampleLevel(gl, texture, level)) };
          },
          field,
          options,
        );
        expect(outcome).toEqual({ changed: [], error: 0, buffers });
        expect(compare(baked, await bakeCpu(field, options)).maxError).toBeLessThan(1e-5);
        // A texture takes no stacks, and so rounds differently.
        if (buffers < 4) expectSameBits(levels[0].data, baked.data);
        levels.forEach((level, i) =>
          expect(compare(level, createMips(baked)[i]).maxError).toBeLessThan(1e-5),
        );
      },
    );

    it.each([1, 2])('a bake of several fields with supersample %i is right too', async (supersample) => {
      const fields = {
        a: colours,
        b: normal(clouds),
        c: pack(clouds, 1, 2, 3),
        d: pack(4, clouds),
        e: clouds,
      };
      const options = { size: [9, 6], supersample };
      const { images, ...outcome } = await page.run(
        async (fields, options) => {
          spoilState(gl);
          const [changes, used] = [watchState(gl), countDrawBuffers(gl)];
          const images = await baker.bakeFields(fields, options);
          const outcome = { changed: changes(), error: gl.getError(), buffers: used() };
          calmState(gl);
          return { ...outcome, images };
        },
        fields,
        options,
      );
      expect(outcome).toEqual({ changed: [], error: 0, buffers: 4 });
      for (const [name, field] of Object.entries(fields)) {
        expect(compare(images[name], await bakeCpu(field, options)).maxError, name).toBeLessThan(1e-5);
      }
    });
  },
);

it("leaves blending on in each of the app's draw buffers", async () => {
  const reds = await page.run(
    async (field, options) => {
      const { gl, baker } = appBaker();
      gl.enable(gl.BLEND);
      gl.blendFunc(gl.ZERO, gl.ONE);
      await baker.bake(field, options);
      return drawWhiteToFourBuffers(gl);
    },
    clouds,
    { size: 2048, region },
  );
  expect(reds).toEqual([0, 0, 0, 0]);
});

it('minds the state of its own context too, once the app has taken that', async () => {
  const { changed, baked } = await page.run(async (field) => {
    const baker = (await import('noisetile')).createBaker();
    spoilState(baker.gl);
    const changes = watchState(baker.gl);
    return { baked: await baker.bake(field, { size: 8 }), changed: changes() };
  }, clouds);
  expect(changed).toEqual([]);
  expect(compare(baked, await bakeCpu(clouds, { size: 8 })).maxError).toBeLessThan(1e-5);
});

it("leaves the app's pending error for the app, and its state when it is disposed", async () => {
  const outcome = await page.run(async (field) => {
    const { gl, baker } = appBaker();
    spoilState(gl);
    const changes = watchState(gl);
    gl.enable(0);
    await baker.bakeTexture(field, { size: 4 });
    baker.dispose();
    return [gl.getError() === gl.INVALID_ENUM, gl.getError(), changes()];
  }, clouds);
  expect(outcome).toEqual([true, 0, []]);
});
