import { MeshLambertMaterial, MeshStandardMaterial, ShaderMaterial } from 'three';
import { expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { injectFields } from '../../src/three/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const SIZE = 8;
const noise = nt.perlin({ frequency: [2, 3], seed: nt.param('seed', 1) });
const grey = nt.remap(noise);
const color = nt.ramp(noise, ['#3060c0', '#f0c040']);
const height = nt.multiply(noise, 0.08);

const errorOf = async (image, field, params?) =>
  nt.compare(image, await nt.bakeCpu(field, { size: SIZE, params })).maxError;

const paint = (type, settings, fields, view = {}, options = {}) =>
  page.run(
    async (type, settings, fields, size, view, options) => {
      const { injectFields, paint, THREE } = await import('../../test/three/studio.js');
      const material = new THREE[`Mesh${type}Material`](settings);
      injectFields(material, fields, options);
      return paint(material, size, view);
    },
    type,
    settings,
    fields,
    SIZE,
    view,
    options,
  );

test.each(['Basic', 'Lambert', 'Phong', 'Toon'])('colour reaches a %s material', async (type) => {
  expect(await errorOf(await paint(type, {}, { color }), color)).toBeLessThan(1e-5);
});

test('emissive and opacity multiply the material’s own', async () => {
  const settings = { color: 'black', emissive: 'white', transparent: true, blending: 0, opacity: 0.5 };
  const image = await paint('Lambert', settings, { emissive: color, opacity: grey }, { channels: 4 });
  const [r, g, b] = [...'rgb'].map((name) => nt.channel(color, name));
  expect(await errorOf(image, nt.pack(r, g, b, nt.multiply(grey, 0.5)))).toBeLessThan(1e-5);
});

test('roughness and metalness shade as the material’s own values do', async () => {
  const view = { sun: [0.2, 0.1, 1] };
  const expected = await paint('Standard', { roughness: 0.4, metalness: 0.7 }, {}, view);
  const fields = { roughness: nt.constant(0.4), metalness: nt.constant(0.7) };
  expect(nt.compare(await paint('Standard', { metalness: 1 }, fields, view), expected).maxError).toBeLessThan(
    1e-4,
  );
});

test('a 3D field is sampled in the object’s space', async () => {
  const solid = nt.remap(nt.perlin({ frequency: 3, dimensions: 3 }));
  const image = await paint('Basic', {}, { color: solid }, { channels: 1, scale: 3 });
  expect(await errorOf(image, nt.transform(solid, { translate: [0.5, 0.5, 0] }))).toBeLessThan(1e-5);
});

test.each(['bump', 'displacement'])(
  '%s gives the normals of the height, on a scaled object too',
  async (slot) => {
    const sun = [0.48, 0.36, 0.8];
    const image = await paint('Lambert', {}, { [slot]: height }, { sun, channels: 1, scale: 2 });
    const normals = nt.normal(height, { strength: 1 });
    const [x, y, z] = sun.map((share, axis) => nt.multiply(nt.channel(normals, 'rgb'[axis]), share));
    expect(await errorOf(image, nt.add(nt.add(x, y), z))).toBeLessThan(1e-4);
  },
);

test.each(['Standard', 'Depth', 'Normal'])(
  'displacement moves the vertices of a %s material',
  async (type) => {
    const { heights } = await paint(type, {}, { displacement: height });
    expect(await errorOf({ width: SIZE, height: SIZE, data: heights }, height)).toBeLessThan(1e-5);
  },
);

test('parameters change without recompiling; a second call replaces the first; the app’s hook stays', async () => {
  const { changed, replaced, programs } = await page.run(
    async (color, grey, size) => {
      const { injectFields, paint, THREE } = await import('../../test/three/studio.js');
      const material = new THREE.MeshBasicMaterial();
      let compiles = 0;
      material.onBeforeCompile = () => compiles++;
      const { setParams } = injectFields(material, { color }, { params: { seed: 2 } });
      paint(material, size);
      setParams({ seed: -3 });
      const changed = paint(material, size);
      const programs = [compiles];
      injectFields(material, { color: grey });
      return { changed, replaced: paint(material, size, { channels: 1 }), programs: [...programs, compiles] };
    },
    color,
    grey,
    SIZE,
  );
  expect(await errorOf(changed, color, { seed: -3 })).toBeLessThan(1e-5);
  expect(await errorOf(replaced, grey)).toBeLessThan(1e-5);
  expect(programs).toEqual([1, 2]);
});

test('the same field injected again takes its new parameters', async () => {
  const image = await page.run(
    async (color, size) => {
      const { injectFields, paint, THREE } = await import('../../test/three/studio.js');
      const material = new THREE.MeshBasicMaterial();
      return [2, 3].map(
        (seed) => injectFields(material, { color }, { params: { seed } }) && paint(material, size),
      )[1];
    },
    color,
    SIZE,
  );
  expect(await errorOf(image, color, { seed: 3 })).toBeLessThan(1e-5);
});

test('a whole material is lit like its baked maps, on stretched UVs and from behind too', async () => {
  const unit = (seed) => nt.remap(nt.perlin({ frequency: 2, seed }), { to: [0.3, 1] });
  const maps = {
    color,
    emissive: nt.multiply(color, 0.1),
    height: grey,
    roughness: unit(2),
    metalness: unit(3),
    occlusion: unit(4),
    opacity: unit(5),
  };
  const [live, baked] = await page.run(
    async (surface) => {
      const { applyPreset, flatCamera, injectFields, photograph, THREE } =
        await import('../../test/three/studio.js');
      const [live, baked] = [0, 1].map(
        () => new THREE.MeshStandardMaterial({ color: 'red', side: THREE.DoubleSide }),
      );
      injectFields(live, surface, { repeat: [1, 2] });
      await applyPreset(baked, surface, { size: 64, bits: 16, repeat: [1, 2] });
      return [live, baked].map((material) => {
        const [front, back] = [0, 1].map(() => new THREE.Mesh(new THREE.PlaneGeometry(2, 1), material));
        const sun = new THREE.DirectionalLight('white', 2).translateX(1).translateZ(2);
        const scene = new THREE.Scene().add(front.translateY(0.5), back.translateY(-0.5).rotateY(Math.PI));
        // There are enough pixels that no mip level is used.
        return photograph(scene.add(sun, new THREE.AmbientLight()), flatCamera(2), 256, 4);
      });
    },
    nt.material({ maps, relief: 0.08 }),
  );
  expect(nt.compare(live, baked).maxError).toBeLessThan(0.01);
});

test('a material’s parameter is built in until it is set, and live from then on; a count recompiles', async () => {
  const source = nt.fbm(noise, { octaves: nt.param('octaves', 1) });
  const surface = nt.material({ maps: { color: nt.multiply(nt.remap(source), nt.param('tint', '#fff')) } });
  const steps = [{}, { seed: 2 }, { seed: 3 }, { tint: '#f80' }, { tint: '#08f', seed: 4 }, { octaves: 2 }];
  const results = await page.run(
    async (surface, steps, size) => {
      const { injectFields, paint, THREE } = await import('../../test/three/studio.js');
      const material = new THREE.MeshBasicMaterial();
      let compiles = 0;
      const { setParams } = injectFields(material, surface);
      // A hook that the app adds afterwards must outlast the recompiling.
      const { onBeforeCompile } = material;
      material.onBeforeCompile = (...details) => (compiles++, onBeforeCompile(...details));
      return steps.map((params) => ({ image: (setParams(params), paint(material, size)), compiles }));
    },
    surface,
    steps,
    SIZE,
  );
  expect(results.map(({ compiles }) => compiles)).toEqual([1, 2, 2, 3, 3, 4]);
  for (const [step, { image }] of results.entries()) {
    const { maps } = nt.withParams(surface, Object.assign({}, ...steps.slice(0, step + 1)));
    expect(await errorOf(image, maps.color), `step ${step}`).toBeLessThan(1e-5);
  }
});

test('with the option displacement, a material’s height moves the vertices', async () => {
  const { heights } = await paint(
    'Standard',
    {},
    nt.material({ maps: { height: grey } }),
    {},
    { displacement: 0.3 },
  );
  expect(await errorOf({ width: SIZE, height: SIZE, data: heights }, nt.multiply(grey, 0.3))).toBeLessThan(
    1e-5,
  );
});

test('with filter, each slot gets the mean over a pixel of the repeated field', async () => {
  const fine = nt.fbm(nt.perlin({ frequency: 1 }), { octaves: 4 });
  const [tint, bump] = [nt.ramp(fine, ['#3060c0', '#f0c040']), nt.multiply(fine, 0.05)];
  const options = { filter: true, repeat: [2, 1] };
  const expected = await page.run(
    async (glsl, size) => {
      const { evaluate } = await import('../../test/three/studio.js');
      return evaluate({}, glsl, `fieldFiltered(p * vec2(2, 1), 2.0 / ${size}.0), 1`, size, 3);
    },
    nt.compose(tint, { filter: true }).glsl,
    SIZE,
  );
  for (const fields of [{ color: tint }, nt.material({ maps: { color: tint } })]) {
    const image = await paint('Basic', {}, fields, {}, options);
    expect(nt.compare(image, expected).maxError).toBeLessThan(1e-3);
    expect(await errorOf(image, nt.transform(tint, { scale: [2, 1] }))).toBeGreaterThan(0.01);
  }
  // Bumps that are far smaller than a pixel leave the surface flat.
  const view = { sun: [0.6, 0, 0.8], channels: 1 };
  expect(
    await errorOf(
      await paint('Lambert', {}, { bump }, view, { filter: true, repeat: 100.3 }),
      nt.constant(0.8),
    ),
  ).toBeLessThan(1e-3);
});

test('a month-old clock moves a field as smoothly as a new one', async () => {
  const moving = nt.transform(grey, { translate: nt.param('time', 0) });
  const image = await paint(
    'Basic',
    {},
    { color: moving },
    { channels: 1 },
    { params: { time: 2_592_000.01 } },
  );
  expect(await errorOf(image, moving, { time: 0.01 })).toBeLessThan(1e-5);
});

test('an image with mipmaps can displace', async () => {
  const picture = nt.image({ width: 2, height: 1, data: [0.125, 0.25] }, { mipmaps: true });
  const { heights } = await paint('Lambert', {}, { displacement: picture });
  expect(await errorOf({ width: SIZE, height: SIZE, data: heights }, picture)).toBeLessThan(1e-5);
});

test('what keeps a field from showing is logged, once', async () => {
  const errors = await page.run(
    async (color, displacement) => {
      const { errorsOf, flatCamera, injectFields, photograph, THREE } =
        await import('../../test/three/studio.js');
      const material = new THREE.MeshLambertMaterial({ name: 'ground' });
      material.onBeforeCompile = (shaders) =>
        (shaders.fragmentShader = shaders.fragmentShader.replace('#include <map_fragment>', ''));
      injectFields(material, { color, displacement });
      const box = new THREE.Mesh(new THREE.BoxGeometry().deleteAttribute('normal'), [
        material,
        new THREE.MeshBasicMaterial(),
      ]);
      box.castShadow = true;
      return errorsOf(() => [0, 1].forEach(() => photograph(new THREE.Scene().add(box), flatCamera(1), 2)));
    },
    color,
    height,
  );
  expect(errors).toEqual(
    ['ground: the geometry has no normals', 'split the mesh', 'no #include <map_fragment>'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

test.each([
  [{ color }, { space: 'wold' }, 'space: "wold" is unknown; did you mean "world"?'],
  [{ color: nt.perlin({ dimensions: 3 }) }, { repeat: [1, 2] }, 'repeat: [1, 2] does not fit 3D'],
  [{ color }, { displacement: 1 }, 'displacement: this option is for a whole material'],
  [{ maps: { color } }, { displacement: 1 }, 'displacement: this material has no height map'],
  [{ maps: { color } }, { params: { sead: 1 } }, 'did you mean "seed"'],
  [color, {}, 'is neither a material nor fields by slot'],
])('wrong options are refused, and the material stays as it was (%#)', (fields, options, message) => {
  const material = new MeshStandardMaterial({ color: 'red' });
  expect(() => injectFields(material, fields, options)).toThrow(message);
  expect(material).toMatchObject({ version: 0, color: { g: 0 } });
});

test.each([
  [
    Object.assign(new MeshStandardMaterial(), { isNodeMaterial: true }),
    { color },
    "use the nodes of 'noisetile/tsl'",
  ],
  [new ShaderMaterial(), { color }, 'in a ShaderMaterial, use compose(field).glsl and toUniforms'],
  [new MeshLambertMaterial(), { roughness: grey }, 'roughness: a MeshLambertMaterial has none'],
  [new MeshStandardMaterial(), { bump: color }, 'bump: this field has 3 channels; use one with 1'],
  [new MeshStandardMaterial(), { colour: color }, 'colour: unknown slot; did you mean "color"?'],
])('wrong arguments are refused (%#)', (material, fields, message) => {
  expect(() => injectFields(material, fields)).toThrow(message);
});

test('a wrong parameter is refused, and later values still count', () => {
  const { setParams } = injectFields(new MeshStandardMaterial(), { color });
  expect(() => setParams({ sead: 1 })).toThrow('did you mean "seed"');
  expect(() => setParams({ seed: 0.5 })).toThrow('params.seed');
  expect(() => setParams({})).not.toThrow();
});
