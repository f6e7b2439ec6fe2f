import { dirname, relative, sep } from 'node:path';
import { encodeGlb } from '../../engines/gltf.js';
import { godotMaterial } from '../../engines/godot.js';
import { concat } from '../../formats/bytes.js';
import type { Material } from '../../material/types.js';
import type { OutputPlan } from './plan.js';
import type { Stage } from './write-atomically.js';

/** The file that ties a target's textures together: a .glb, which holds them, or a .tres, which names them. */
export function engineFile({ source, textures, engine }: OutputPlan) {
  if (!engine) return undefined;
  const pieces = new Map<string, Uint8Array[]>();
  const fileOf = (name: string) => {
    const [path] = textures.find((texture) => texture.name === name)!.paths;
    return relative(dirname(engine.path), path).replaceAll(sep, '/');
  };

  return {
    path: engine.path,
    /** Keeps a texture's PNG in memory. Its head is written a second time, unchanged, and that is left out. */
    embed(name: string): Stage {
      const kept: Uint8Array[] = [];
      pieces.set(name, kept);
      return async () => ({
        write: async (bytes, position) => void (position === undefined && kept.push(bytes)),
        close: async () => kept.reduce((sum, { length }) => sum + length, 0),
      });
    },
    contents(): Uint8Array | string {
      const material = source as Material;
      return engine.target === 'gltf'
        ? encodeGlb(
            material,
            engine.textures.map((spec) => ({ ...spec, png: concat(pieces.get(spec.name)!) })),
          )
        : godotMaterial(
            material,
            engine.textures.map((spec) => ({ ...spec, file: fileOf(spec.name) })),
          );
    },
  };
}
