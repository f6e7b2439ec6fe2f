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

const paint = (type, settings, fields, view = {}) =>
  page.run(
    async (type, settings, fields, size, view) => {
      const { injectFields, paint, THREE } = await import('../../test/three/studio.js');
      const material = new THREE[`Mesh${type}Material`](settings);
      injectFields(material, fields);
      return paint(material, size, view);
    },
    type,
    settings,
    fields,
    SIZE,
    view,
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

test.each([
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
