import { createRequire } from 'node:module';
import { join } from 'node:path';
import { composeFields } from '../compose/compose-fields.js';
import { fail } from '../error.js';
import type { Field } from '../graph/field.js';
import { choice } from '../graph/options.js';
import { isMaterial, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { FILE_FORMATS, type FileOptions, type MaterialFileOptions } from '../nodejs/output/options.js';
import { planOutput } from '../nodejs/output/plan.js';
import { planMaterialOutput } from '../nodejs/output/plan-material.js';
import { createRunner } from '../nodejs/output/runner.js';
import { cached } from './cache.js';
import { exportValues, type Host, importAsset } from './module-code.js';
import { type QueryOptions, type Request, stemOf } from './request.js';

/** The module for `?texture`: the URL of a file that was baked on the CPU, and what is in it. */
export async function textureModule(
  source: Field | Material,
  request: Request,
  given: QueryOptions,
  host: Host,
) {
  const { map, ...options } = given;
  if (!isMaterial(source) && map !== undefined) fail('map', 'this recipe holds one field; leave map out');
  const maps = isMaterial(source) ? { maps: [map ?? Object.keys(source.maps)[0]] } : {};
  const { files, textures } = await bake(source, request, { ...options, ...maps }, host);
  return `${importAsset('url', files[0], host)}export default url;\n${exportValues(Object.values(textures)[0])}`;
}

/** The module for `?textures`: the URLs of a material's maps, which are baked together. */
export async function texturesModule(
  source: Field | Material,
  request: Request,
  given: QueryOptions,
  host: Host,
) {
  if (!isMaterial(source)) fail('textures', 'this recipe holds one field; import it with ?texture');
  const { files, textures } = await bake(source, request, given, host);
  const imports = files.map((file, index) => importAsset(`url${index}`, file, host));
  const urls = Object.keys(textures).map((name, index) => `${JSON.stringify(name)}: url${index}`);
  const { relief } = withParams(source, (given as MaterialFileOptions).params);
  return `${imports.join('')}export default { ${urls.join(', ')} };\n${exportValues({ relief })}`;
}

/** Bakes one file for each texture, unless the cache has them. */
function bake(source: Field | Material, request: Request, given: QueryOptions, host: Host) {
  const layered = (Array.isArray(given.size) && given.size.length > 2) || given.projection === 'cube';
  const { format = layered && !given.sheet && !given.columns ? 'ktx2' : 'png', ...rest } = given;
  const name = `${stemOf(request)}.${choice(FILE_FORMATS).parse(format, 'format')}`;
  if (rest.mips && format !== 'ktx2')
    fail('mips', 'an import is one file; add format=ktx2, which holds them');

  // The code stands in for the library's mathematics, which a git dependency can change under one version.
  const { version } = createRequire(import.meta.url)('../../package.json');
  const fields = isMaterial(source) ? source.maps : { field: source };
  return cached(host.cache, request, [version, composeFields(fields).glsl, source], async (folder) => {
    const { params, ...options } = rest as MaterialFileOptions;
    const plan = isMaterial(source)
      ? planMaterialOutput(withParams(source, params), join(folder, name), options)
      : planOutput(source, join(folder, name), rest as FileOptions);
    if (plan.paths.length > plan.textures.length)
      fail(
        'frames',
        'an import is one file, and these frames need one each; for flat frames add format=ktx2',
      );
    const { run, close } = createRunner({ backend: 'cpu' });
    const baked = Object.entries((await run(plan, {}).finally(close)).maps);
    const textures = baked.map(([map, { files, channels, content, ranges = null }]) => {
      const [{ width, height, depth }] = files;
      return [map, { width, height, depth, channels, content, ranges }] as const;
    });
    return { files: baked.map(([, { files }]) => files[0].path), textures: Object.fromEntries(textures) };
  });
}
