import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { NoisetileError } from '../error.js';
import type { Field } from '../graph/field.js';
import { isMaterial } from '../material/material.js';
import type { Material } from '../material/types.js';
import { loadImages } from '../nodejs/input/load-images.js';
import { openRecipe } from '../nodejs/input/load-recipe.js';
import { parseField } from '../nodes/fields.js';
import { parseMaterial } from '../recipe/parse-material.js';
import { holdsMaterial } from '../recipe/parse-recipe.js';
import { glslModule, wgslModule } from './shader-modules.js';
import type { Host } from './module-code.js';
import { overlayError } from './overlay-error.js';
import { isOption, moduleId, readOptions, type Request, splitImport } from './request.js';
import { textureModule, texturesModule } from './texture-module.js';

/** Turns `recipe.json?glsl` (or `?wgsl`) into shader code and `recipe.json?texture` into a baked asset, at build time. */
export function noisetile(): Plugin {
  /** By module id: what was asked for, and the files that it was last made from. */
  const requests = new Map<string, Request & { files: Set<string> }>();
  let build: Omit<Host, 'warn'>;

  return {
    name: 'noisetile',
    enforce: 'pre',
    // Vite bundles each worker in a build of its own, which has none of the app's plugins.
    config: () => ({ worker: { plugins: () => [noisetile()] } }),
    configResolved(config) {
      build = {
        cache: join(config.cacheDir, 'noisetile'),
        isLibrary: config.command === 'build' && !!config.build.lib,
      };
    },

    async resolveId(source, importer) {
      if (requests.has(source)) return source;
      const parts = splitImport(source);
      // Only the app's modules may ask: a bare request to the dev server must not get at files past `server.fs`.
      if (!parts || !importer || importer.endsWith('.html')) return;
      const resolved = await this.resolve(parts.path, importer);
      if (!resolved) return;
      const request = { ...parts, path: resolved.id };
      const id = moduleId(request);
      if (!requests.has(id)) requests.set(id, { ...request, files: new Set() });
      return id;
    },

    async load(id) {
      const request = requests.get(id);
      if (!request) return;
      const onRead = (file: string) => {
        request.files.add(file.replaceAll('\\', '/'));
        this.addWatchFile(file);
      };
      request.files.clear();
      try {
        return await makeModule(request, { ...build, warn: (message) => this.warn(message) }, onRead);
      } catch (error) {
        return this.error(await overlayError(error, request));
      }
    },

    // Vite forgets the watched files of a module that failed, so mending a recipe would change nothing.
    hotUpdate({ file, modules }) {
      const { moduleGraph, hot } = this.environment;
      const affected = [...requests].flatMap(([id, { files }]) =>
        files.has(file) ? (moduleGraph.getModuleById(id) ?? []) : [],
      );
      if (affected.some((module) => module.isSelfAccepting === undefined)) hot.send({ type: 'full-reload' });
      return affected.length ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}

const MODULES = { glsl: glslModule, wgsl: wgslModule, texture: textureModule, textures: texturesModule };

async function makeModule(request: Request, host: Host, onRead: (file: string) => void): Promise<string> {
  const { data, locate } = await openRecipe(request.path, { onRead });
  let source: Field | Material;
  try {
    const loaded = await loadImages(data, dirname(request.path), onRead, host.warn);
    source = holdsMaterial(loaded) ? parseMaterial(loaded) : parseField(loaded);
  } catch (error) {
    throw locate(error);
  }
  const controls = isMaterial(source) ? Object.entries(source.params) : [];
  const options = readOptions(
    request,
    controls.flatMap(([name, control]) => (typeof control.default === 'string' ? name : [])),
  );
  try {
    return await MODULES[request.kind](source, request, options, host);
  } catch (error) {
    // A fault in the import's options has no line in the recipe.
    throw error instanceof NoisetileError && isOption(request, error.path) ? error : locate(error);
  }
}
