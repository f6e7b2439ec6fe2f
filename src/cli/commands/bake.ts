import type { FileFormat, FileOptions } from '../../nodejs/output/options.js';
import { filesOf, planOutput } from '../../nodejs/output/plan.js';
import { createRunner } from '../../nodejs/output/runner.js';
import { type Arguments, type Command, UsageError } from '../arguments.js';
import { blameFlag, rethrowing } from '../blame.js';
import { createClaims } from '../claims.js';
import { readDestination } from '../destination.js';
import {
  BROWSER_FLAGS,
  LOOP_FLAGS,
  readBakeOptions,
  readBrowserOptions,
  REPORT_FLAGS,
  SAMPLING_FLAGS,
} from '../flags.js';
import { loopNotes, photoNotes, rangeNotes } from '../notes.js';
import type { Report } from '../report.js';
import { FIELD_FLAGS, loadSubjects } from '../subjects.js';
import { summarise } from '../summary.js';
import { type Round, watch } from '../watch.js';

export const bake: Command = {
  name: 'bake',
  operands: '<recipe.json | folder | preset>…',
  summary: 'Bakes recipes or presets to image files.',
  flags: {
    Files: {
      output: {
        short: 'o',
        value: 'FILE|FOLDER',
        help: 'The extension sets the format. Default: the current folder.\n{name}, {map} and {frame} in it are filled in.',
      },
      format: { value: 'FORMAT', help: 'For a folder: png (default), apng, exr, ktx2, r16 or f32.' },
      bits: { value: '8|16|32', help: "Default 8; 32 for exr; 16 for a material's height map." },
      range: {
        value: 'LOW,HIGH',
        help: "What black and white stand for in data. Default: the field's range.",
      },
      dither: { help: 'Dithers integers, which hides banding.' },
      mips: { help: 'Adds the mip chain: inside a ktx2 file, or as more files.' },
      'top-down': { help: 'Stores the top row of a ktx2 file first.' },
    },
    Texels: {
      size: { value: 'N|WxH|WxHxD', help: 'The size of one tile; a depth makes a volume. Default 512.' },
      region: { value: 'X,Y,W,H', help: 'Bakes a part, counted from the lower left. In 3D: X,Y,Z,W,H,D.' },
      supersample: { value: 'N', help: 'Averages N samples along each axis of a texel, up to 8.' },
      ...SAMPLING_FLAGS,
      'no-tiling': { help: 'Bakes a field that does not tile, seams and all.' },
    },
    Field: FIELD_FLAGS,
    'Loops and volumes': {
      ...LOOP_FLAGS,
      fps: { value: 'N', help: 'Frames a second of an animated PNG. Default 30.' },
      sequence: { help: 'Writes a numbered file for each frame or slice.' },
      sheet: { help: 'Lays the frames or slices out as a sprite sheet.' },
      columns: { value: 'N', help: 'Cells to a row of the sprite sheet.' },
    },
    Running: {
      backend: { value: 'auto|gpu|cpu', help: 'Default auto: a real GPU for large bakes, and else the CPU.' },
      ...BROWSER_FLAGS,
      threads: { value: 'N', help: 'Threads that bake and compress. Default: one a core, up to 6.' },
      watch: { short: 'w', help: 'Bakes again whenever a recipe, an image or a folder of recipes changes.' },
      ...REPORT_FLAGS,
    },
  },
  examples: [
    'noisetile bake marble -o textures/ --size 2048',
    'noisetile bake hills.json -o hills.r16 --size 4097 --seed 7',
    'noisetile bake recipes/ -o out/ --format ktx2 --mips',
    'noisetile bake caustics -o caustics.png --frames 48 --size 256',
    'noisetile bake cloud-shape -o shape.ktx2 --size 128x128x128',
  ],
  run,
};

async function run(args: Arguments, report: Report): Promise<void> {
  const destination = readDestination(args);
  const options = readFileOptions(args);
  const runner = await rethrowing(blameFlag, async () =>
    createRunner({
      backend: args.choice('backend', ['auto', 'gpu', 'cpu']),
      threads: args.number('threads'),
      ...readBrowserOptions(args),
      onNote: report.note,
    }),
  );

  const round = async (onRead?: (path: string) => void, signal?: AbortSignal) => {
    const claims = createClaims();
    const subjects = await loadSubjects(args, report, {
      maps: destination.single ? 'first' : 'all',
      onRead(path) {
        claims.read(path);
        onRead?.(path);
      },
    });
    for (const subject of subjects) {
      const { input, map, field, explain } = subject;
      await report.attempt(subject, async () => {
        const path = destination.pathOf(subject);
        const bits = options.bits ?? defaultBits(map, destination.format);
        const start = performance.now();
        const onProgress = report.bar.follow(path);
        const result = await rethrowing(explain, async () => {
          const plan = planOutput(field, path, { ...options, bits });
          claims.write(filesOf(plan), input);
          return runner.run(plan, { onProgress, signal });
        });
        const seconds = (performance.now() - start) / 1000;
        report.add({ input, map, ...result, seconds }, summarise(result, seconds));
        const notes = [
          ...photoNotes(field, options),
          ...(await loopNotes(field, options)),
          ...rangeNotes(result, options),
        ];
        for (const note of notes) report.note(`${path}: ${note}`);
      });
    }
  };
  await (args.has('watch') ? watch(announcing(round, args, report)) : round());
}

/** Eight bits of height show as terraces. */
function defaultBits(map: string | undefined, format: FileFormat): 16 | undefined {
  return map === 'height' && format !== 'exr' && format !== 'f32' ? 16 : undefined;
}

/** Ends each round with its report. */
function announcing(round: Round, args: Arguments, report: Report): Round {
  if (args.operands.includes('-'))
    throw new UsageError('--watch: standard input cannot be watched; name a file');
  return async (onRead, signal) => {
    try {
      // A folder gains and loses recipes.
      args.operands.forEach((operand) => onRead(operand));
      await round(onRead, signal);
    } catch (error) {
      report.discard();
      throw error;
    }
    report.finish();
    report.note('watching for changes; Ctrl-C ends it');
  };
}

function readFileOptions(args: Arguments): FileOptions {
  return {
    ...readBakeOptions(args),
    bits: args.number('bits') as FileOptions['bits'],
    range: args.numbers('range', [2]) as FileOptions['range'],
    dither: args.has('dither'),
    mips: args.has('mips'),
    topDown: args.has('top-down'),
    sequence: args.has('sequence'),
    sheet: args.has('sheet'),
    columns: args.number('columns'),
    fps: args.number('fps'),
  };
}
