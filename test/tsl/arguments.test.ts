import { MeshStandardMaterial, MeshStandardNodeMaterial, MeshBasicNodeMaterial } from 'three/webgpu';
import { expect, test } from 'vitest';
import { fbm, param, perlin } from '../../src/index.js';
import { marble } from '../../src/presets/index.js';
import { fieldNode, injectFields } from '../../src/tsl/index.js';

const counted = fbm(perlin({ seed: param('seed', 1) }), { octaves: param('octaves', 2) });

test.each([
  [() => fieldNode(marble), 'field: this is a material; pass one of its maps'],
  [() => fieldNode(perlin(), { space: 'screen' }), 'space: '],
  [() => fieldNode(perlin(), { scale: 2 }), 'repeat'],
  [() => fieldNode(perlin({ dimensions: 3 }), { repeat: [1, 2] }), 'repeat: [1, 2] does not fit 3D'],
  [() => fieldNode(perlin()).at([0, 0]), 'point: [0, 0] is no node'],
  [() => fieldNode(counted).setParams({ sead: 2 }), 'seed'],
  [() => fieldNode(counted).setParams({ octaves: 3 }), 'params.octaves: it is built into the shader'],
  [
    () => injectFields(new MeshStandardMaterial(), marble),
    'material: "MeshStandardMaterial" is no node material',
  ],
  [
    () => injectFields(new MeshBasicNodeMaterial(), { roughness: perlin() }),
    'roughness: a MeshBasicNodeMaterial has none',
  ],
  [() => injectFields(new MeshStandardNodeMaterial(), perlin()), 'neither a material nor fields by slot'],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(message);
});

test('a second call takes out the nodes of the first, but not one that the app has set since', () => {
  const material = new MeshStandardNodeMaterial();
  injectFields(material, { color: perlin(), bump: perlin(), roughness: perlin() });
  const own = (material.roughnessNode = fieldNode(perlin()));
  injectFields(material, { metalness: perlin() });
  expect([material.colorNode, material.normalNode]).toEqual([null, null]);
  expect(material.roughnessNode).toBe(own);
  expect(material.metalnessNode.isNode).toBe(true);
});
