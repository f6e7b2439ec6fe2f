import type { Material } from '../material/types.js';
import { alphaOf, emissiveStrength, mapsOf, type TextureSpec } from './textures.js';

/** A texture with the path of its file, relative to the .tres file. */
export type SavedTexture = TextureSpec & { readonly file: string };

/** The property of `BaseMaterial3D` that takes each texture. */
const PROPERTIES: Readonly<Record<string, string>> = {
  color: 'albedo_texture',
  normal: 'normal_texture',
  orm: 'orm_texture',
  height: 'heightmap_texture',
  emissive: 'emission_texture',
};

/** The text of a Godot 4 `ORMMaterial3D` resource. `textures` are those of the target `godot`. */
export function godotMaterial(material: Material, textures: readonly SavedTexture[]): string {
  const maps = mapsOf(textures);
  const float = (value: number) => value.toFixed(6).replace(/0{1,5}$/, '');
  const settings = [
    `resource_name = ${JSON.stringify(material.name)}`,
    alphaOf(material) && 'transparency = 1',
    maps.includes('normal') && 'normal_enabled = true',
    maps.includes('occlusion') && 'ao_enabled = true',
    // Godot's parallax depth is in hundredths of a UV unit.
    maps.includes('height') && `heightmap_enabled = true\nheightmap_scale = ${float(100 * material.relief)}`,
    maps.includes('emissive') &&
      `emission_enabled = true\nemission_energy_multiplier = ${float(emissiveStrength(material))}`,
  ];
  return [
    `[gd_resource type="ORMMaterial3D" load_steps=${textures.length + 1} format=3]`,
    '',
    ...textures.map(
      ({ file }, index) => `[ext_resource type="Texture2D" path=${JSON.stringify(file)} id="${index + 1}"]`,
    ),
    '',
    '[resource]',
    ...settings.filter((line) => !!line),
    ...textures.map(({ name }, index) => `${PROPERTIES[name]} = ExtResource("${index + 1}")`),
    '',
  ].join('\n');
}
