import { fail } from '../error.js';
import { DEFAULT_NAME, isMaterial } from '../material/material.js';
import type { FileOptions } from '../nodejs/output/options.js';
import { type OutputPlan, planOutput } from '../nodejs/output/plan.js';
import { planMaterialOutput } from '../nodejs/output/plan-material.js';
import type { Runner } from '../nodejs/output/runner.js';
import { rethrowing } from './blame.js';
import type { Claims } from './claims.js';
import type { Destination } from './destination.js';
import { engineNote, loopNote, photoNote, rangeNote } from './notes.js';
import type { Report } from './report.js';
import { fieldsOf, type Subject, topicOf } from './subjects.js';
import { describeRun, summarise, summariseEngineFile } from './summary.js';

/** What all the bakes of one round share. */
export interface BakeRound {
  readonly options: FileOptions;
  /** Whether `--maps` was given. If not, a target chooses the maps. */
  readonly asksForMaps: boolean;
  readonly destination: Destination;
  readonly runner: Runner;
  readonly claims: Claims;
  readonly report: Report;
  readonly signal?: AbortSignal;
}

/** Bakes all the chosen maps of one input together, and reports each file. */
export async function bakeSubject(subject: Subject, round: BakeRound): Promise<void> {
  const { input, source, params, explain } = subject;
  const {
    destination: { target },
    runner,
    claims,
    report,
    signal,
  } = round;
  const options = { ...round.options, params };
  const start = performance.now();
  const plan = await rethrowing(explain, async () => planSubject(subject, round, options));
  claims.write(plan.paths, input);
  const onProgress = report.bar.follow(plan.textures.length > 1 ? input : plan.paths[0]);
  const { maps, file, ...how } = await rethrowing(explain, () => runner.run(plan, { onProgress, signal }));
  const seconds = (performance.now() - start) / 1000;

  const entries: [facts: object, text: string][] = Object.entries(maps).map(([map, bake]) => [
    { ...topicOf(subject, map), ...bake },
    summarise(bake),
  ]);
  if (file) entries.push([{ input, target, files: [file], ...how }, summariseEngineFile(file)]);
  // The maps were baked together, so the time is printed once.
  entries.forEach(([facts, text], index) => {
    report.add(
      { ...facts, seconds },
      index < entries.length - 1 ? text : `${text}, ${describeRun(seconds, how.renderer)}`,
    );
  });

  const note = (about: string, text?: string) => text && report.note(`${about}: ${text}`);
  for (const bake of Object.values(maps)) note(bake.files[0].path, rangeNote(bake, options));
  note(input, photoNote(Object.values(fieldsOf(subject)), options));
  note(input, await loopNote(plan, Object.keys(fieldsOf(subject))));
  if (isMaterial(source)) note(input, engineNote(source, Object.keys(maps), target));
}

function planSubject(
  subject: Subject,
  { destination, asksForMaps }: BakeRound,
  options: FileOptions,
): OutputPlan {
  const { name, source, maps } = subject;
  const { target } = destination;
  const path = destination.pathOf(subject);
  if (!isMaterial(source)) {
    if (target) fail('target', 'it needs a material, and this recipe holds one field; put that under "maps"');
    return planOutput(source, path, options);
  }
  const named = source.name === DEFAULT_NAME ? { ...source, name } : source;
  return planMaterialOutput(named, path, {
    ...options,
    target,
    maps: target && !asksForMaps ? undefined : maps,
  });
}
