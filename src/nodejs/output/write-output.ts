import { bakeLimits } from '../../bake/options.js';
import { loadSharp } from '../optional-packages.js';
import { bakeBands } from './bake-bands.js';
import type { BakeContext } from './context.js';
import { engineFile } from './engine-file.js';
import { TRAITS } from './file-formats.js';
import type { WrittenFile } from './options.js';
import type { OutputPlan } from './plan.js';
import type { TexturePlan } from './plan-texture.js';
import { type Stage, stageWhole, writeAtomically } from './write-atomically.js';
import { openPart } from './write-texture.js';

export interface Written {
  /** By the name of their texture. */
  readonly files: Readonly<Record<string, readonly WrittenFile[]>>;
  /** The length of the .glb or .tres file. */
  readonly engineBytes?: number;
}

/** Carries out a plan. Its files appear together at the end, or not at all. */
export async function writeOutput(plan: OutputPlan, context: BakeContext): Promise<Written> {
  // A missing package is reported before the work, not after it.
  if (plan.textures.some(({ encoding }) => TRAITS[encoding.format].lossySize)) await loadSharp();
  const engine = engineFile(plan);
  const passes = splitIntoPasses(plan.textures);
  return writeAtomically(async (stage) => {
    const files = {};
    const stageOf = ({ name, embedded }: TexturePlan) => (embedded ? engine!.embed(name) : stage);
    for (const [index, textures] of passes.entries()) {
      const onProgress = (done: number) => context.onProgress((index + done) / passes.length);
      Object.assign(files, await writePass({ ...plan, textures }, stageOf, { ...context, onProgress }));
    }
    const engineBytes = engine && (await stageWhole(stage, engine.path, engine.contents()));
    context.signal.throwIfAborted();
    return { files, engineBytes };
  });
}

/** All textures are baked together, unless those that are put together in memory would not fit there at once. */
function splitIntoPasses(textures: readonly TexturePlan[]): (readonly TexturePlan[])[] {
  const held = textures.filter(({ streams }) => !streams).map(({ encoding }) => encoding.layout);
  const values = held.reduce(
    (sum, { width, height, depth, channels }) => sum + width * height * depth * channels,
    0,
  );
  return values <= bakeLimits.texels ? [textures] : textures.map((texture) => [texture]);
}

/** Writes the textures side by side, one part after another. */
async function writePass(
  plan: OutputPlan,
  stageOf: (texture: TexturePlan) => Stage,
  context: BakeContext,
): Promise<Written['files']> {
  const { textures } = plan;
  const [{ paths, encoding }] = textures;
  const { height, depth } = encoding.layout;
  const files = Object.fromEntries(textures.map(({ name }): [string, WrittenFile[]] => [name, []]));
  const bands = bakeBands(plan, context);
  for (const part of paths.keys()) {
    const writers = [];
    for (const texture of textures)
      writers.push(await openPart(stageOf(texture), texture.paths[part], texture, context));
    for (let rows = 0; rows < height * depth;) {
      const band = (await bands.next()).value!;
      const firstRow = Math.floor(rows / height) * height + band.y;
      for (const [index, writer] of writers.entries()) await writer.append(band.results[index], firstRow);
      rows += band.rows;
    }
    for (const [index, writer] of writers.entries())
      files[textures[index].name].push(...(await writer.close()));
  }
  return files;
}
