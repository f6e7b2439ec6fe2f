import { basename, dirname, extname, join } from 'node:path';
import { DERIVED_MAPS } from '../../bake/material/derived-maps.js';
import { planFields } from '../../bake/plan.js';
import { mapsOf, ormTexture, type Target, type TextureSpec, texturesOf } from '../../engines/textures.js';
import { fail, show } from '../../error.js';
import type { Layout } from '../../image/layout.js';
import { selectMaps } from '../../material/material.js';
import type { Material } from '../../material/types.js';
import { nodeTypes } from '../../nodes/registry.js';
import { FILE_KEYS, type MaterialFileOptions } from './options.js';
import { withSuffix } from './paths.js';
import { ONE_TEXEL, type OutputPlan, planArea } from './plan.js';
import { filesOf, planTexture, type TexturePlan } from './plan-texture.js';

/** The maps that a material can be asked for besides its own. */
export const EXTRA_MAPS: readonly string[] = [...DERIVED_MAPS, 'orm'];

/** The targets that have a file of their own, by its extension. */
const ENGINE_FILES: Readonly<Record<string, Target | undefined>> = { '.glb': 'gltf', '.tres': 'godot' };

/** The target that a path asks for by its extension. */
export function targetOf(path: string): Target | undefined {
  return ENGINE_FILES[extname(path).toLowerCase()];
}

/** Checks everything that can be wrong with the bake of a material to `path`, before any of it is done. */
export function planMaterialOutput(
  material: Material,
  path: string,
  { maps, target = targetOf(path), ...given }: Omit<MaterialFileOptions, 'params'>,
): OutputPlan {
  nodeTypes();
  if (targetOf(path) && targetOf(path) !== target) {
    fail('target', `${show(path)} is a file for ${targetOf(path)}; leave the target out, or name a folder`);
  }
  const { forTarget, wanted } = chooseTextures(material, maps, target);
  const needed = new Set(wanted.flatMap(({ name, packing }) => (packing ? mapsOf([packing]) : name)));
  const derived = [...needed].filter((map) => !Object.hasOwn(material.maps, map));
  const fields = selectMaps(material, [
    ...new Set([...needed].map((map) => (derived.includes(map) ? 'height' : map))),
  ]);
  const bake = planFields(fields, { ...given, region: ONE_TEXEL }, FILE_KEYS);
  const area = planArea(bake, given);

  const layoutOf = (name: string, packing?: TextureSpec): Layout => {
    if (!packing && !derived.includes(name)) return bake.layouts[name];
    const [shape] = Object.values(bake.layouts);
    return {
      ...shape,
      channels: packing?.channels.length ?? 1,
      content: packing?.content,
      ranges: undefined,
    };
  };
  const pattern = texturePattern(path, target !== undefined || wanted.length > 1);
  const textures = wanted.map(({ name, packing }): TexturePlan => {
    const texture = {
      name,
      packing,
      path: pattern.replaceAll('{map}', name),
      layout: layoutOf(name, packing),
    };
    const embedded = target === 'gltf' && forTarget.some((spec) => spec.name === name);
    return { ...planTexture(texture, area, given), embedded };
  });
  if (target) textures.forEach((texture) => checkForEngine(texture, target));

  const enginePath = target && enginePathOf(path, target, material.name);
  const paths = textures.flatMap((texture) => (texture.embedded ? [] : filesOf(texture)));
  return {
    ...area,
    source: material,
    derived,
    textures,
    engine: enginePath ? { target, path: enginePath, textures: forTarget } : undefined,
    paths: enginePath ? [enginePath, ...paths] : paths,
  };
}

/** A target's textures, and the maps that are asked for. With a target, occlusion goes into its packed texture. */
function chooseTextures(material: Material, asked?: readonly string[], target?: Target) {
  const { height, roughness, metalness, occlusion } = material.maps;
  const orm = height ?? roughness ?? metalness ?? occlusion;
  // `selectMaps` checks the names, so each extra map that can be made has a field to stand for it.
  const possible = {
    ...(height && Object.fromEntries(DERIVED_MAPS.map((map) => [map, height]))),
    ...(orm && { orm }),
  };
  const names =
    asked === undefined
      ? Object.keys(target ? {} : material.maps)
      : Object.keys(selectMaps({ maps: { ...material.maps, ...possible } }, asked));

  const forTarget = target
    ? texturesOf(target, material, { occlusion: names.includes('occlusion') || undefined })
    : [];
  const covered = target ? ['occlusion', ...forTarget.map(({ name }) => name)] : [];
  const others = names
    .filter((name) => !covered.includes(name))
    .map((name) => ({
      name,
      packing: name === 'orm' && !material.maps.orm ? ormTexture(material) : undefined,
    }));
  return { forTarget, wanted: [...forTarget.map((packing) => ({ name: packing.name, packing })), ...others] };
}

/** The path of the textures, in which `{map}` stands for their names if there is need. */
function texturePattern(path: string, needsNames: boolean): string {
  const image = targetOf(path) ? withExtension(path, '.png') : path;
  return needsNames && !image.includes('{map}') ? withSuffix(image, '-{map}') : image;
}

/** The .glb or .tres file is named like the textures, without the name of a map. */
function enginePathOf(path: string, target: Target, fallbackName: string): string | undefined {
  const extension = Object.keys(ENGINE_FILES).find((known) => ENGINE_FILES[known] === target);
  if (!extension) return undefined;
  const withoutMap = (text: string) => text.replace(/[-_.]\{map\}|\{map\}[-_.]?/g, '');
  const stem = withoutMap(basename(path, extname(path))) || fallbackName;
  return join(withoutMap(dirname(path)) || '.', stem + (targetOf(path) ? extname(path) : extension));
}

function withExtension(path: string, extension: string): string {
  return path.slice(0, -extname(path).length) + extension;
}

function checkForEngine(texture: TexturePlan, target: Target): void {
  const { format, layout } = texture.encoding;
  if (layout.depth > 1 || filesOf(texture).length > 1) {
    fail(
      'target',
      `a material for ${target} has one flat picture for each map; leave out frames, mip files and any depth`,
    );
  }
  if (texture.embedded && format !== 'png') fail('target', `a .glb file holds PNG textures, not .${format}`);
}
