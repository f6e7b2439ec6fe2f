import { describe, expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { BACKENDS, useStudio } from './use-studio.js';

const run = useStudio();

const flat = nt.remap(nt.perlin({ frequency: [2, 3], seed: nt.param('seed', 4) }));
const solid = nt.remap(nt.perlin({ frequency: [2, 1, 3], seed: 5 }));
const tinted = nt.multiply(flat, nt.mix('#000', nt.param('tint', '#f84'), 1), nt.param('gain', 1));

async function expectBake(image, field, options = {}, limit = 1e-5) {
  const expected = await nt.bakeCpu(field, { size: 16, tiling: false, ...options });
  expect(nt.compare(image, expected).maxError).toBeLessThan(limit);
}

describe.each(BACKENDS)('on the back end %s', (backend) => {
  test('a field is a node, and its parameters change without a new shader', async () => {
    const params = { seed: 2 ** 32 - 2, tint: '#28f', gain: 0.5 };
    const [before, after, version] = await run(
      backend,
      async ({ fieldNode, material, paint }, field, params) => {
        const colorNode = fieldNode(field);
        const surface = material('Basic', { colorNode });
        const before = await paint(surface);
        for (const [name, value] of Object.entries(params)) colorNode.setParams({ [name]: value });
        return [before, await paint(surface), surface.version];
      },
      tinted,
      params,
    );
    await expectBake(before, tinted);
    await expectBake(after, tinted, { params });
    expect(version).toBe(0);
  });

  test('several fields share a shader, each with its own parameters, space and points', async () => {
    const { data } = await run(
      backend,
      ({ fieldNode, material, paint, TSL }, flat, solid) => {
        const first = fieldNode(flat, { params: { seed: 9 }, repeat: [2, 0.5] });
        const twice = first.at(TSL.uv().yx).mul(first.at(TSL.vec2(0.3, 0.1)));
        return paint(
          material('Basic', { colorNode: TSL.vec3(first, twice, fieldNode(solid).add(fieldNode(flat))) }),
        );
      },
      flat,
      solid,
    );
    const [nine, four, solidAt] = [
      nt.createSampler(flat, { params: { seed: 9 } }),
      nt.createSampler(flat),
      nt.createSampler(solid),
    ];
    for (let texel = 0; texel < 256; texel++) {
      const [u, v] = [((texel % 16) + 0.5) / 16, ((texel >> 4) + 0.5) / 16];
      const expected = [
        nine(2 * u, v / 2),
        nine(v, u) * nine(0.3, 0.1),
        solidAt(u - 0.5, v - 0.5, 0) + four(u, v),
      ];
      expected.forEach((value, channel) => expect(data[3 * texel + channel]).toBeCloseTo(value, 4));
    }
  });

  test('a filtered node gives the mean over a pixel, and serves the vertex shader too', async () => {
    const fine = nt.remap(nt.fbm(nt.perlin({ frequency: 3 }), { octaves: 4, persistence: 0.8 }));
    const images = await run(
      backend,
      async ({ fieldNode, material, paint, TSL }, field) => {
        const node = fieldNode(field, { filter: true });
        const inWorld = fieldNode(field, { filter: true, space: 'triplanar' });
        const lifted = (height) => TSL.positionLocal.add(TSL.vec3(0, 0, height));
        return [
          await paint(material('Basic', { colorNode: node, positionNode: lifted(inWorld) }), { channels: 1 }),
          await paint(material('Basic', { colorNode: node.at(TSL.uv()), positionNode: lifted(node) }), {
            channels: 1,
          }),
          await paint(material('Basic', { colorNode: TSL.positionView.z, positionNode: lifted(node) }), {
            channels: 1,
          }),
          await paint(material('Basic', { colorNode: node, positionNode: lifted(node) }), { channels: 1 }),
          await paint(
            material('Basic', {
              colorNode: TSL.positionView.z.add(inWorld.mul(0)),
              positionNode: lifted(inWorld),
            }),
            { channels: 1 },
          ),
        ];
      },
      fine,
    );
    const filtered = nt.createSampler(fine, { footprint: 1 / 16 });
    const data = Array.from({ length: 256 }, (_, i) =>
      filtered(((i % 16) + 0.5) / 16, ((i >> 4) + 0.5) / 16),
    );
    const expected = { width: 16, height: 16, data };
    for (const i of [0, 1, 3]) expect(nt.compare(images[i], expected).maxError).toBeLessThan(1e-4);
    await expectBake(images[2], fine);
    await expectBake(images[4], nt.transform(fine, { translate: -0.5 }));
    expect(nt.compare(images[2], expected).maxError).toBeGreaterThan(0.02);
  });

  test.each([false, true])('an image is read in both stages, with mipmaps: %s', async (mipmaps) => {
    const field = nt.image(await nt.bakeCpu(flat, { size: [8, 4] }), { mipmaps });
    const [inFragment, inVertex] = await run(
      backend,
      async ({ fieldNode, material, paint, TSL }, field) => [
        await paint(material('Basic', { colorNode: fieldNode(field) }), { channels: 1 }),
        await paint(material('Basic', { colorNode: TSL.varying(fieldNode(field)) }), { channels: 1 }),
      ],
      field,
    );
    await expectBake(inFragment, field, {}, mipmaps ? 5e-3 : 1e-5);
    await expectBake(inVertex, field);
  });

  test('a compute shader evaluates a field at its own points', async () => {
    const values = await run(
      backend,
      async ({ fieldNode, renderer, TSL }, field) => {
        const results = TSL.instancedArray(8, 'float');
        const value = fieldNode(field, { params: { seed: 3 } }).at(
          TSL.vec2(TSL.float(TSL.instanceIndex).div(7), 0.3),
        );
        await renderer.computeAsync(
          TSL.Fn(() => void results.element(TSL.instanceIndex).assign(value))().compute(8),
        );
        return new Float32Array(await renderer.getArrayBufferAsync(results.value));
      },
      flat,
    );
    const sample = nt.createSampler(flat, { params: { seed: 3 } });
    expect(values).toHaveLength(8);
    values.forEach((value, i) => expect(value).toBeCloseTo(sample(i / 7, 0.3), 5));
  });

  test('a material multiplies the nodes that are there, follows its parameters, and is replaced by the next', async () => {
    const color = nt.multiply(tinted, nt.remap(nt.fbm(nt.value(), { octaves: nt.param('octaves', 1) })));
    const [first, live, rebuilt, replaced, versions] = await run(
      backend,
      async ({ injectFields, material, paint, TSL }, source, flat) => {
        const surface = material('Basic', { colorNode: TSL.vec3(0.5) });
        const injection = injectFields(surface, source, { params: { gain: 0.25 } });
        const [images, versions] = [[], []];
        for (const change of [{}, { gain: 1 }, { octaves: 2 }]) {
          injection.setParams(change);
          images.push(await paint(surface));
          versions.push(surface.version);
        }
        injectFields(surface, { color: flat });
        injection.setParams({ octaves: 3 });
        return [...images, await paint(surface, { channels: 1 }), versions];
      },
      nt.material({ maps: { color } }),
      flat,
    );
    const halved = nt.multiply(color, 0.5);
    await expectBake(first, halved, { params: { gain: 0.25 } });
    await expectBake(live, halved);
    await expectBake(rebuilt, halved, { params: { octaves: 2 } });
    await expectBake(replaced, nt.multiply(flat, 0.5));
    expect(versions[1]).toBe(versions[0]);
  });

  test('the maps of a material are evaluated in one call', async () => {
    const { fragmentShader } = await run(
      backend,
      ({ injectFields, material, shadersOf }, source) => {
        const surface = material('Standard');
        injectFields(surface, source, { space: 'triplanar' });
        return shadersOf(surface);
      },
      nt.material({ maps: { color: tinted, height: flat, roughness: flat } }),
    );
    expect(fragmentShader.match(/_entry\( v_positionWorld/g)).toHaveLength(1);
  });
});

/** Lit scenes must look as they do in WebGLRenderer, whose pictures test/three checks against the CPU. */
describe('beside WebGLRenderer', () => {
  const height = nt.multiply(flat, 0.05);
  const whole = nt.material({
    maps: { color: tinted, height: flat, emissive: nt.multiply(flat, 0.1), occlusion: flat },
    relief: 0.1,
  });
  const SCENES = {
    'a material on UVs': [whole, { repeat: [2, 1], filter: true }],
    'a material from three sides, with displacement': [
      whole,
      { space: 'triplanar', repeat: 1.5, displacement: 0.05 },
    ],
    'a material on a mesh with no UVs': [whole, { repeat: 2 }, { hasUv: false }],
    'a material from behind': [whole, { space: 'object' }, { side: 1 }],
    'a material on instances, in the world': [whole, { space: 'world' }, { isInstanced: true }],
    'a material on instances, in the object': [
      whole,
      { space: 'object-triplanar' },
      { isInstanced: true, stretch: 1 },
    ],
    'a solid bump': [{ bump: nt.multiply(solid, 0.1), color: solid }, {}],
    'displacement on UVs': [{ displacement: height }, {}],
    'a solid material': [
      nt.material({ maps: { height: solid }, relief: 0.1 }),
      { space: 'world', repeat: 2 },
    ],
  };

  function drawBall(
    { THREE, injectFields, material, photograph },
    fields,
    options,
    { hasUv = true, side = 0, isInstanced, stretch = 1.3 } = {},
  ) {
    const geometry = new THREE.SphereGeometry(isInstanced ? 2 : 1, 48, 32);
    if (!hasUv) geometry.deleteAttribute('uv');
    const surface = material('Lambert', { side, emissive: '#fff' });
    injectFields(surface, fields, options);
    if (!fields.maps) surface.emissive.setScalar(0);
    const ball = isInstanced
      ? new THREE.InstancedMesh(geometry, surface, 1)
      : new THREE.Mesh(geometry, surface);
    if (isInstanced)
      ball.setMatrixAt(0, new THREE.Matrix4().makeRotationZ(0.4).scale({ x: 0.5, y: 0.5, z: 0.5 }));
    ball.rotation.set(0.5, 0.3, 0);
    ball.scale.set(stretch, 1, 1);
    ball.position.x = 0.1;
    const sun = new THREE.DirectionalLight('#fff', 3);
    sun.position.set(0.6, 0.4, 1);
    return photograph([ball, sun, new THREE.AmbientLight('#fff', 1)], { size: 32 });
  }

  test.each(Object.keys(SCENES))('%s looks the same', async (name) => {
    const expected = await run('classic', drawBall, ...SCENES[name]);
    expect(Math.max(...expected.data) - Math.min(...expected.data)).toBeGreaterThan(0.3);
    for (const backend of BACKENDS) {
      const { meanError } = nt.compare(await run(backend, drawBall, ...SCENES[name]), expected);
      expect(meanError, backend).toBeLessThan(5e-4);
    }
  });

  test.each(BACKENDS)('roughness and metalness act as the properties do, on %s', async (backend) => {
    const [injected, plain] = await run(
      backend,
      async ({ THREE, injectFields, material, photograph }, fields) => {
        const surfaces = [
          material('Standard', { metalness: 1 }),
          material('Standard', { roughness: 0.4, metalness: 0.7 }),
        ];
        injectFields(surfaces[0], fields);
        const draw = (surface) =>
          photograph([
            new THREE.Mesh(new THREE.SphereGeometry(), surface),
            new THREE.DirectionalLight().translateZ(2),
          ]);
        return [await draw(surfaces[0]), await draw(surfaces[1])];
      },
      { roughness: nt.add(0.4, 0), metalness: nt.add(0.7, 0) },
    );
    expect(Math.max(...plain.data)).toBeGreaterThan(0.3);
    expect(nt.compare(injected, plain).maxError).toBeLessThan(1e-4);
  });

  test.each(BACKENDS)('shadows follow displacement and cut-outs, on %s', async (backend) => {
    const fields = { displacement: nt.add(0.25, 0), opacity: nt.checker({ frequency: 2, softness: 0 }) };
    const draw = ({ THREE, injectFields, material, photograph }, fields) => {
      const roof = new THREE.Mesh(
        new THREE.PlaneGeometry().translate(1.25, 0, 1),
        material('Lambert', { alphaTest: 0.5, side: THREE.DoubleSide }),
      );
      injectFields(roof.material, fields, { space: 'uv' });
      const ground = new THREE.Mesh(new THREE.PlaneGeometry(), material('Lambert'));
      const sun = new THREE.DirectionalLight('#fff', 4);
      sun.position.set(3, 0, 3);
      Object.assign(sun.shadow.camera, { left: -1, right: 1, top: 1, bottom: -1, far: 9 });
      sun.castShadow = roof.castShadow = ground.receiveShadow = true;
      return photograph([roof, ground, sun], { channels: 1 });
    };
    // Only when it is lifted does the roof shade exactly the ground.
    const lit = nt.multiply(nt.subtract(1, fields.opacity), (4 * Math.SQRT1_2) / Math.PI);
    await expectBake(await run(backend, draw, fields), lit, {}, 0.01);
  });
});
