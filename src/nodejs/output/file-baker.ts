import { fail } from '../../error.js';
import type { Field } from '../../graph/field.js';
import { checkMaterial, isMaterial, withParams } from '../../material/material.js';
import type { Material } from '../../material/types.js';
import type { FileOptions, MaterialFileOptions } from './options.js';
import { planOutput } from './plan.js';
import { planMaterialOutput } from './plan-material.js';
import type { FileBake, MaterialFileBake } from './result.js';
import { createRunner, type FileBakerOptions } from './runner.js';
import { ONLY_MAP } from './source.js';

export interface FileBaker {
  /** Bakes to `path`, in the format of its extension. The files appear when all is done, or not at all. */
  bake(field: Field, path: string, options?: FileOptions): Promise<FileBake>;
  /** Bakes a material's maps together. A map's name replaces `{map}` in `path`, or else goes before its extension if there are several. */
  bakeMaterial(material: Material, path: string, options?: MaterialFileOptions): Promise<MaterialFileBake>;
  /** Ends the browser and the threads. */
  close(): Promise<void>;
}

/** Bakes fields and materials to files. All its bakes share one browser and one set of threads, each started on demand. */
export function createFileBaker(options: FileBakerOptions = {}): FileBaker {
  const { run, close } = createRunner(options);
  return {
    async bake(field, path, given = {}) {
      if (isMaterial(field)) fail('field', 'this is a material; use bakeMaterial, or pass one of its maps');
      return (await run(planOutput(field, path, given), given)).maps[ONLY_MAP];
    },
    async bakeMaterial(material, path, { params, ...given } = {}) {
      checkMaterial(material);
      const chosen = params === undefined ? material : withParams(material, params);
      return run(planMaterialOutput(chosen, path, given), given);
    },
    close,
  };
}
