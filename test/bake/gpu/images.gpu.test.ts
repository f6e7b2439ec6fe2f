import { beforeAll, describe, expect, it } from 'vitest';
import { add, bakeCpu, compare, createMips, image, pack, perlin } from 'noisetile';
import { usePage } from '../../support/page.js';

const page = usePage();
beforeAll(() =>
  page.run(async () => {
    Object.assign(globalThis, await import('../../test/bake/gpu/in-page.js'));
    Object.assign(globalThis, await import('../../test/bake/gpu/hostile-state.js'));
    globalThis.library = await import('noisetile');
  }),
);

const grey = await bakeCpu(perlin(), { size: [5, 3] });
const colour = await bakeCpu(pack(perlin(), perlin({ seed: 1 }), 0.5), { size: [8, 4] });

describe('the images of a bake', () => {
  it('are uploaded in any state, without float filtering, and freed', async () => {
    const field = add(image(grey), image(colour));
    const { baked, ...after } = await page.run(async (field) => {
      const { gl, baker, live } = appBaker(['OES_texture_float_linear']);
      spoilState(gl);
      const changes = watchState(gl);
      const textures = () => [...live].filter((object) => object instanceof WebGLTexture).length;
      const before = textures();
      const baked = await baker.bake(field, { size: 11 });
      return { baked, left: textures() - before, changed: changes(), error: gl.getError() };
    }, field);
    expect(after).toEqual({ left: 0, changed: [], error: 0 });
    expect(compare(baked, await bakeCpu(field, { size: 11 })).maxError).toBeLessThan(1e-5);
  });

  it("may be the app's textures, which are kept; one of another context, or a deleted one, is refused", async () => {
    const { baked, refusals } = await page.run(async (source) => {
      const { gl, baker } = appBaker();
      const { texture } = await baker.bakeTexture(source, { size: [5, 3] });
      const field = library.image(texture, { channels: 1 });
      await baker.bake(field, { size: 1 });
      const baked = await baker.bake(field, { size: 11 });
      const foreign = await outcome(library.createBaker().bake(field));
      gl.deleteTexture(texture);
      return { baked, refusals: [foreign, await outcome(baker.bake(field))] };
    }, perlin());
    expect(compare(baked, await bakeCpu(image(grey), { size: 11 })).maxError).toBeLessThan(1e-5);
    expect(refusals).toEqual(Array(2).fill(expect.stringContaining('deleted or belongs to another context')));
  });

  it.each([
    [[], 1e-5],
    [['OES_texture_float_linear'], 1e-3],
  ])('get mipmaps if a custom node asks, without %j', async (hidden, tolerance) => {
    const baked = await page.run(
      (value, hidden) => {
        const blurred = library.defineNode({
          type: 'blurred',
          options: {},
          describe: () => ({ dimensions: 2, ranges: value.ranges }),
          glsl: (_, g) => `textureLod(${g.texture({ value, mipmaps: true })}, ${g.point()}, 1.0).rgb`,
          sample: () => () => {},
        });
        return appBaker(hidden).baker.bake(blurred(), { size: [4, 2], tiling: false });
      },
      colour,
      hidden,
    );
    expect(compare(baked, createMips(colour)[1]).maxError).toBeLessThan(tolerance);
  });

  it('are refused when there are more than texture units', async () => {
    const many = Array.from({ length: 17 }, (_, level) => image({ width: 1, height: 1, data: [level] }));
    const baking = page.run((field) => appBaker().baker.bake(field, { size: 1 }), add(...many));
    await expect(baking).rejects.toThrow('17 textures, over the limit of 16');
  });
});
