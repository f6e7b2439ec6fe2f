import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import normalChunk from '../../glsl/surface/triplanar-normal.glsl';
import triplanarChunk from '../../glsl/surface/triplanar.glsl';
import { include } from '../../src/compose/includes.js';
import * as nt from '../../src/index.js';
import { usePage } from '../support/page.js';

const page = usePage();
const flat = nt.remap(nt.perlin({ frequency: [2, 3], seed: 4 }));
const solid = nt.remap(nt.perlin({ frequency: [2, 1, 3], seed: 5 }));
const [flatAt, solidAt] = [flat, solid].map((field) => nt.createSampler(field));

/** The image of a function over a square of this width around the origin. */
function imageOf(size, width, valueAt) {
  const place = (index) => ((index + 0.5) / size - 0.5) * width;
  const data = Array.from({ length: size * size }, (_, i) =>
    valueAt(place(i % size), place(Math.floor(i / size))),
  );
  return { width: size, height: size, data: data.flat() };
}

test.each([
  ['a 2D field', flat, [0.5, 2], (x, y) => flatAt(0.5 * x, 2 * y)],
  ['a 3D field', solid, 0.7, (x, y) => solidAt(0.7 * x, 0.7 * 0.25, -0.7 * y)],
])('in world space, %s runs on across meshes, instances and batches', async (_, color, repeat, valueAt) => {
  const image = await page.run(
    async (color, repeat) => {
      const { flatCamera, injectFields, photograph, THREE } = await import('../../test/three/studio.js');
      const material = new THREE.MeshBasicMaterial();
      injectFields(material, { color }, { space: 'world', repeat });
      const tile = new THREE.PlaneGeometry(2, 2).rotateX(-Math.PI / 2);
      const at = (x, z, quarterTurns) =>
        new THREE.Matrix4()
          .makeRotationY((quarterTurns * Math.PI) / 2)
          .scale({ x: 0.5, y: 3, z: 0.5 })
          .setPosition(x, 0, z);
      const mesh = new THREE.Mesh(tile, material);
      mesh.applyMatrix4(at(-0.5, -0.5, 1));
      const instances = new THREE.InstancedMesh(tile, material, 2);
      instances.setMatrixAt(0, at(0.5, -0.5, 2));
      instances.setMatrixAt(1, at(0.5, 0.5, 3));
      const batch = new THREE.BatchedMesh(1, 4, 6, material);
      batch.setMatrixAt(batch.addInstance(batch.addGeometry(tile)), at(-0.5, 0.5, 1));
      const group = new THREE.Group().add(mesh, instances, batch).translateY(0.25);
      return photograph(new THREE.Scene().add(group), flatCamera(2, 'above'), 8, 1);
    },
    color,
    repeat,
  );
  expect(nt.compare(image, imageOf(8, 2, valueAt)).maxError).toBeLessThan(1e-5);
});

test('in world space, displacement is in world units, on a stretched and morphed mesh too', async () => {
  const height = nt.multiply(flat, 0.1);
  const [depth, normals] = await page.run(async (height) => {
    const { flatCamera, injectFields, renderer, THREE } = await import('../../test/three/studio.js');
    const { drawFloats } = await import('../../test/three/draw-floats.js');
    const geometry = new THREE.PlaneGeometry(0.5, 2, 16, 16).rotateX(-Math.PI / 2).translate(3, 0, 0);
    geometry.morphAttributes.position = [geometry.clone().translate(-3, 0, 0).attributes.position];
    const mesh = new THREE.Mesh(geometry, new THREE.MeshNormalMaterial());
    mesh.morphTargetInfluences[0] = 1;
    mesh.scale.set(2, 5, 0.5);
    injectFields(mesh.material, { displacement: height }, { space: 'world' });
    const { color, depth } = drawFloats(renderer, new THREE.Scene().add(mesh), flatCamera(1, 'above'), 8);
    return [
      depth.map((each) => 9 - 18 * each),
      color.filter((_, i) => i % 4 < 3).map((each) => 2 * each - 1),
    ];
  }, height);
  const errorOf = (data, field) =>
    nt.compare({ width: 8, height: 8, data }, imageOf(8, 1, nt.createSampler(field))).maxError;
  expect(errorOf(depth, height)).toBeLessThan(1e-5);
  expect(errorOf(normals, nt.normal(height, { strength: 1 }))).toBeLessThan(1e-4);
});

test('on a skinned mesh, a field in the object moves with the bones, and one in the world stays', async () => {
  const [inObject, inWorld] = await page.run(async (color) => {
    const { flatCamera, injectFields, photograph, THREE } = await import('../../test/three/studio.js');
    const geometry = new THREE.PlaneGeometry(2, 2)
      .setAttribute('skinIndex', new THREE.Uint16BufferAttribute(Array(16).fill(0), 4))
      .setAttribute('skinWeight', new THREE.Float32BufferAttribute(Array(16).fill(0.25), 4));
    return ['object-triplanar', 'triplanar'].map((space) => {
      const bone = new THREE.Bone();
      const mesh = new THREE.SkinnedMesh(geometry, new THREE.MeshBasicMaterial()).add(bone);
      mesh.bind(new THREE.Skeleton([bone]));
      bone.rotation.x = -Math.PI / 2;
      // By whole pixels, as a rasteriser snaps vertices to a fraction of one.
      bone.position.x = 0.375;
      injectFields(mesh.material, { color }, { space });
      return photograph(new THREE.Scene().add(mesh), flatCamera(1, 'above'), 8, 1);
    });
  }, flat);
  expect(
    nt.compare(
      inObject,
      imageOf(8, 1, (x, y) => flatAt(x - 0.375, y)),
    ).maxError,
  ).toBeLessThan(1e-5);
  expect(nt.compare(inWorld, imageOf(8, 1, flatAt)).maxError).toBeLessThan(1e-5);
});

test('a field runs along a line', async () => {
  const { data } = await page.run(async (color) => {
    const { flatCamera, injectFields, photograph, THREE } = await import('../../test/three/studio.js');
    const ends = [-1, 1].map((x) => new THREE.Vector3(x, 1 / 16, 0));
    const line = new THREE.Line(
      new THREE.BufferGeometry().setFromPoints(ends),
      new THREE.LineBasicMaterial(),
    );
    injectFields(line.material, { color });
    return photograph(new THREE.Scene().add(line), flatCamera(1), 8, 1);
  }, flat);
  expect(data.slice(32, 40)).toEqual(
    imageOf(8, 1, flatAt)
      .data.slice(32, 40)
      .map((each) => expect.closeTo(each, 4)),
  );
});

/** Where the field is sampled on the side of a box that faces each way, as someone in front of it sees it. */
const SIDES = [
  ({ y, z }, side) => [-side * z, y],
  ({ x, z }, side) => [x, -side * z],
  ({ x, y }, side) => [side * x, y],
];

/** The triplanar blend of `flat` as a function of the position, with the weights of one normal. */
function blendFor(normal: Vector3, repeat: number) {
  const sizes = normal.toArray().map(Math.abs);
  const weights = sizes.map((size) => Math.max(0, size / Math.max(...sizes) - 0.6) ** 2);
  const total = weights[0] + weights[1] + weights[2];
  return (position: Vector3) =>
    SIDES.reduce((sum, project, axis) => {
      const [u, v] = project(position, Math.sign(normal.getComponent(axis)));
      return sum + (weights[axis] / total) * flatAt(u * repeat, v * repeat);
    }, 0);
}

/** The normal of a surface that is raised by a height, from the raised points around one. */
function raisedNormal(position: Vector3, normal: Vector3, heightAt): Vector3 {
  const across = new Vector3(0.3, 0.5, 0.8).cross(normal).normalize();
  const chord = (direction: Vector3) => {
    const [ahead, behind] = [1e-4, -1e-4].map((step) => position.clone().addScaledVector(direction, step));
    return ahead
      .clone()
      .sub(behind)
      .addScaledVector(normal, heightAt(ahead) - heightAt(behind));
  };
  return chord(across)
    .cross(chord(normal.clone().cross(across)))
    .normalize();
}

/** For each pixel of a torus knot without UVs: its position and normal, and what two injected materials draw there. */
async function knotPixels(fields, options, turn = 0) {
  const images = await page.run(
    async (fields, options, turn) => {
      const { flatCamera, injectFields, photograph, THREE } = await import('../../test/three/studio.js');
      const geometry = new THREE.TorusKnotGeometry(0.5, 0.2, 48, 12).deleteAttribute('uv');
      const showing = (attribute) =>
        new THREE.ShaderMaterial({
          vertexShader: `varying vec3 shown; void main() {
            shown = ${attribute}; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1); }`,
          fragmentShader: 'varying vec3 shown; void main() { gl_FragColor = vec4(shown, 1); }',
        });
      const injected = [new THREE.MeshBasicMaterial(), new THREE.MeshNormalMaterial()];
      injected.forEach((material) => injectFields(material, fields, options));
      return [showing('position'), showing('normal'), ...injected].map((material) => {
        const knot = new THREE.Mesh(geometry, material).rotateZ(turn);
        return photograph(new THREE.Scene().add(knot), flatCamera(2), 48).data;
      });
    },
    fields,
    options,
    turn,
  );
  const pixels = Array.from({ length: 48 * 48 }, (_, i) =>
    images.map((data) => new Vector3().fromArray(data, 3 * i)),
  )
    .map(([position, normal, color, shaded]) => ({
      position,
      normal: normal.normalize(),
      grey: color.x,
      shaded: shaded
        .multiplyScalar(2)
        .subScalar(1)
        .applyAxisAngle(new Vector3(0, 0, 1), -turn),
    }))
    // At the outline, a pixel's neighbours say little about the surface.
    .filter(({ normal }) => normal.z > 0.1);
  expect(pixels.length).toBeGreaterThan(700);
  return pixels;
}

test.each([
  ['triplanar', 0],
  ['object-triplanar', 1],
  [undefined, 1],
])(
  'on a torus knot without UVs, space %s blends three projections, and so do its normals',
  async (space, turn) => {
    const surface = nt.material({ maps: { color: flat, height: flat }, relief: 0.1 });
    for (const { position, normal, grey, shaded } of await knotPixels(surface, { space, repeat: 2 }, turn)) {
      const blend = blendFor(normal, 2);
      expect(Math.abs(grey - blend(position))).toBeLessThan(1e-4);
      expect(shaded.distanceTo(raisedNormal(position, normal, (at) => 0.05 * blend(at)))).toBeLessThan(2e-3);
    }
  },
);

test('a 3D material tilts the normals by its whole gradient', async () => {
  const surface = nt.material({ maps: { color: solid, height: solid }, relief: 0.1 });
  for (const { position, normal, grey, shaded } of await knotPixels(surface, { space: 'triplanar' })) {
    expect(Math.abs(grey - solidAt(...position))).toBeLessThan(1e-4);
    expect(shaded.distanceTo(raisedNormal(position, normal, (at) => 0.1 * solidAt(...at)))).toBeLessThan(
      2e-3,
    );
  }
});

test('the chunks give the same blend and normals without three.js, facing any way', async () => {
  const chunks = new Map();
  for (const chunk of [triplanarChunk, normalChunk]) include(chunks, chunk, 'weft', '');
  const shader = `#version 300 es
    precision highp float;
    ${[...chunks.values()]
      .flat()
      .map(([line]) => line)
      .join('\n')}
    ${nt.compose(flat, { name: 'grey' }).glsl}
    ${nt.compose(nt.normal(flat), { name: 'bumps' }).glsl}
    out vec4 result;
    void main() {
      vec2 uv = gl_FragCoord.xy / 8.0 - 1.0, x, y, z;
      vec3 position = vec3(uv, uv.x * uv.y), normal = normalize(vec3(uv, 0.9 - dot(uv, uv) * 1.3));
      vec3 weights = nt_triplanar(position, normal, x, y, z);
      result.xyz = nt_triplanarNormal(normal, bumps(x), bumps(y), bumps(z));
      result.w = dot(weights, vec3(grey(x), grey(y), grey(z)));
    }`;
  const expected = imageOf(16, 2, (x, y) => {
    const [position, normal] = [
      new Vector3(x, y, x * y),
      new Vector3(x, y, 0.9 - (x * x + y * y) * 1.3).normalize(),
    ];
    const blend = blendFor(normal, 1);
    return [...raisedNormal(position, normal, (at) => 0.1 * blend(at)), blend(position)];
  });
  expect(nt.compare(await page.render(shader, { size: 16 }), expected).maxError).toBeLessThan(1e-4);
});

test('one material serves meshes with and without UVs, and says so if it was told to use UVs', async () => {
  const { image, errors } = await page.run(async (color) => {
    const { errorsOf, flatCamera, injectFields, photograph, THREE } =
      await import('../../test/three/studio.js');
    const material = new THREE.MeshBasicMaterial();
    const left = new THREE.PlaneGeometry(1, 2).translate(-0.5, 0, 0);
    const right = new THREE.PlaneGeometry(1, 2)
      .translate(0.5, 0, 0)
      .deleteAttribute('uv')
      .deleteAttribute('normal');
    const scene = new THREE.Scene().add(new THREE.Mesh(left, material), new THREE.Mesh(right, material));
    const twice = () => [0, 1].map(() => photograph(scene, flatCamera(2), 8, 1))[1];
    injectFields(material, { color });
    const image = twice();
    injectFields(material, { color }, { space: 'uv' });
    return { image, errors: errorsOf(twice) };
  }, flat);
  const expected = imageOf(8, 2, (x, y) => (x < 0 ? flatAt(x + 1, (y + 1) / 2) : flatAt(x, y)));
  expect(nt.compare(image, expected).maxError).toBeLessThan(1e-5);
  expect(errors).toEqual([
    "MeshBasicMaterial: the geometry has no uv attribute; add one, or use space: 'triplanar'",
  ]);
});

test.each([
  ['sprite', flat, undefined, (x, y) => flatAt(x + 0.5, y + 0.5)],
  ['sprite', solid, 'world', (x, y) => solidAt(x, y, 0.3)],
  ['point', flat, undefined, (x, y) => flatAt(x + 0.5, y + 0.5)],
  ['point with UVs', flat, undefined, () => flatAt(0.2, 0.7)],
  ['point', solid, 'world', () => solidAt(0, 0, 0.3)],
])('colour and opacity reach a %s (%#)', async (kind, field, space, valueAt) => {
  const image = await page.run(
    async (kind, field, space) => {
      const { flatCamera, injectFields, photograph, THREE } = await import('../../test/three/studio.js');
      const settings = { transparent: true, blending: THREE.NoBlending };
      const geometry = new THREE.BufferGeometry().setFromPoints([new THREE.Vector3()]);
      if (kind.endsWith('UVs')) geometry.setAttribute('uv', new THREE.Float32BufferAttribute([0.2, 0.7], 2));
      const object =
        kind === 'sprite'
          ? new THREE.Sprite(new THREE.SpriteMaterial(settings))
          : new THREE.Points(
              geometry,
              new THREE.PointsMaterial({ ...settings, size: 8, sizeAttenuation: false }),
            );
      injectFields(object.material, { color: field, opacity: field }, { space });
      return photograph(new THREE.Scene().add(object.translateZ(0.3)), flatCamera(1), 8, 4);
    },
    kind,
    field,
    space,
  );
  const expected = imageOf(8, 1, (x, y) => Array(4).fill(valueAt(x, y)));
  expect(nt.compare(image, expected).maxError).toBeLessThan(1e-5);
});
