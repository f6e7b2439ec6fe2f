import { type Bytes, bytesOf, concat } from '../formats/bytes.js';
import type { Material } from '../material/types.js';
import { alphaOf, emissiveStrength, mapsOf, type TextureSpec } from './textures.js';

/** A texture with its PNG file. */
export type EncodedTexture = TextureSpec & { readonly png: Uint8Array };

/** WebGL's numbers, which glTF uses. */
const [FLOAT, ARRAY_BUFFER, TRIANGLE_STRIP] = [5126, 34962, 5];
const [LINEAR, LINEAR_MIPMAP_LINEAR, REPEAT] = [9729, 9987, 10497];
const EMISSIVE_STRENGTH = 'KHR_materials_emissive_strength';

const CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
];

/** A square of one unit that faces +z and shows one tile. In glTF, v runs down the picture. */
const ATTRIBUTES = {
  POSITION: CORNERS.map(([u, v]) => [u - 0.5, v - 0.5, 0]),
  NORMAL: CORNERS.map(() => [0, 0, 1]),
  TEXCOORD_0: CORNERS.map(([u, v]) => [u, 1 - v]),
  TANGENT: CORNERS.map(() => [1, 0, 0, 1]),
};

/** A binary glTF 2.0 file with the material on a square. `textures` are those of the target `gltf`. */
export function encodeGlb(material: Material, textures: readonly EncodedTexture[]): Bytes {
  const attributes = Object.entries(ATTRIBUTES);
  const views = [
    ...attributes.map(([, values]) => floatBytes(values.flat())),
    ...textures.map(({ png }) => png),
  ];
  const offsets = views.map((_, index) =>
    views.slice(0, index).reduce((sum, { length }) => sum + length + padding(length), 0),
  );
  const binary = concat(views.map((view) => padded(view, 0)));
  const strength = emissiveStrength(material);
  const json = {
    asset: { version: '2.0', generator: 'noisetile' },
    ...(strength > 1 && { extensionsUsed: [EMISSIVE_STRENGTH] }),
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name: material.name, mesh: 0 }],
    meshes: [
      {
        primitives: [
          {
            attributes: Object.fromEntries(attributes.map(([name], index) => [name, index])),
            mode: TRIANGLE_STRIP,
            material: 0,
          },
        ],
      },
    ],
    materials: [describeMaterial(material, textures, strength)],
    samplers: [{ magFilter: LINEAR, minFilter: LINEAR_MIPMAP_LINEAR, wrapS: REPEAT, wrapT: REPEAT }],
    textures: textures.map((_, source) => ({ sampler: 0, source })),
    images: textures.map(({ name }, index) => ({
      name: `${material.name}-${name}`,
      mimeType: 'image/png',
      bufferView: attributes.length + index,
    })),
    accessors: attributes.map(([name, values], bufferView) => ({
      bufferView,
      componentType: FLOAT,
      count: values.length,
      type: `VEC${values[0].length}`,
      ...(name === 'POSITION' && { min: values[0], max: values[3] }),
    })),
    bufferViews: views.map(({ length }, index) => ({
      buffer: 0,
      byteOffset: offsets[index],
      byteLength: length,
      ...(index < attributes.length && { target: ARRAY_BUFFER }),
    })),
    buffers: [{ byteLength: binary.length }],
  };
  const chunks = [...chunk('JSON', padded(utf8(JSON.stringify(json)), 0x20)), ...chunk('BIN\0', binary)];
  const length = chunks.reduce((sum, part) => sum + part.length, 12);
  return concat([utf8('glTF'), uint32(2), uint32(length), ...chunks]);
}

function describeMaterial(material: Material, textures: readonly TextureSpec[], strength: number): object {
  const [color, normal, orm, emissive] = ['color', 'normal', 'orm', 'emissive'].map((name) => {
    const index = textures.findIndex((texture) => texture.name === name);
    return index < 0 ? undefined : { index };
  });
  return {
    name: material.name,
    pbrMetallicRoughness: {
      baseColorTexture: color,
      metallicRoughnessTexture: orm,
      metallicFactor: material.maps.metalness ? 1 : 0,
    },
    normalTexture: normal,
    occlusionTexture: mapsOf(textures).includes('occlusion') ? orm : undefined,
    ...(emissive && { emissiveTexture: emissive, emissiveFactor: [1, 1, 1] }),
    ...(strength > 1 && { extensions: { [EMISSIVE_STRENGTH]: { emissiveStrength: strength } } }),
    ...(alphaOf(material) && { alphaMode: 'BLEND' }),
  };
}

function chunk(type: string, data: Uint8Array): Uint8Array[] {
  return [uint32(data.length), utf8(type), data];
}

/** Everything in the file starts at a multiple of four bytes. */
function padding(length: number): number {
  return -length & 3;
}

function padded(bytes: Uint8Array, filler: number): Uint8Array {
  return concat([bytes, new Uint8Array(padding(bytes.length)).fill(filler)]);
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function uint32(value: number): Uint8Array {
  return bytesOf(Uint32Array.of(value));
}

function floatBytes(values: readonly number[]): Uint8Array {
  return bytesOf(Float32Array.from(values));
}
