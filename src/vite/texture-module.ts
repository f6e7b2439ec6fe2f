import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compose } from '../compose/compose.js';
import { fail } from '../error.js';
import type { Field } from '../graph/field.js';
import { choice } from '../graph/options.js';
import { createFileBaker } from '../nodejs/output/file-baker.js';
import { FILE_FORMATS, type FileOptions } from '../nodejs/output/options.js';
import { planOutput } from '../nodejs/output/plan.js';
import { cached } from './cache.js';
import { exportValues, importAsset } from './module-code.js';
import { type QueryOptions, type Request, stemOf } from './request.js';

/** The module for `?texture`: the URL of a file that was baked on the CPU, and what is in it. */
export async function textureModule(field: Field, request: Request, given: QueryOptions, cache: string) {
  const volume = Array.isArray(given.size) && given.size.length > 2;
  const { format = volume && !given.sheet && !given.columns ? 'ktx2' : 'png', ...rest } = given;
  const options = rest as FileOptions;
  const name = `${stemOf(request)}.${choice(FILE_FORMATS, '').parse(format, 'format')}`;
  if (options.mips && format !== 'ktx2')
    fail('mips', 'an import is one file; add format=ktx2, which holds them');
  if (planOutput(field, name, options).paths.length > 1) {
    fail('frames', 'an import is one file, and these frames need one each; for flat frames add format=ktx2');
  }

  // The code stands in for the library's mathematics, which a git dependency can change under one version.
  const { version } = createRequire(import.meta.url)('../../package.json');
  const inputs = [version, compose(field).glsl, field];
  const { files, ...facts } = await cached(cache, request, inputs, (folder) =>
    bake(field, join(folder, name), options),
  );
  return `${importAsset('url', files[0])}export default url;\n${exportValues(facts)}`;
}

async function bake(field: Field, path: string, options: FileOptions) {
  const baker = createFileBaker({ backend: 'cpu' });
  try {
    const { files, channels, content, ranges = null } = await baker.bake(field, path, options);
    const [{ width, height, depth }] = files;
    return { files: [path], width, height, depth, channels, content, ranges };
  } finally {
    await baker.close();
  }
}
