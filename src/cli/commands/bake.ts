import type { FileOptions } from '../../nodejs/output/options.js';
import { EXTRA_MAPS } from '../../nodejs/output/plan-material.js';
import { createRunner } from '../../nodejs/output/runner.js';
import { type Arguments, type Command, UsageError } from '../arguments.js';
import { bakeSubject } from '../bake-subject.js';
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
import type { Report } from '../report.js';
import { FIELD_FLAGS, loadSubjects } from '../subjects.js';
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
      format: {
        value: 'FORMAT',
        help: 'For a folder: png (default), apng, jpg, webp, exr, ktx2, r16, raw or f32.',
      },
      target: { value: 'ENGINE', help: 'Writes a material for gltf, godot, unity or unreal.' },
      bits: { value: '8|16|32', help: "Default 8; 32 for exr; 16 for a material's height map." },
      range: {
        value: 'LOW,HIGH',
        help: "What black and white stand for in data. Default: the field's range.",
      },
      quality: { value: 'N', help: 'Of jpg and webp, from 1 to 100. Default 90.' },
      dither: { help: 'Dithers integers, which hides banding.' },
      mips: { help: 'Adds the mip chain: inside a ktx2 file, or as more files.' },
      'top-down': { help: 'Stores the top row of a ktx2 file first.' },
    },
    Texels: {
      size: {
        value: 'N|WxH|WxHxD',
        help: 'The size of one tile, such as 2k; a depth makes a volume. Default 512.',
      },
      region: { value: 'X,Y,W,H', help: 'Bakes a part, counted from the lower left. In 3D: X,Y,Z,W,H,D.' },
      supersample: { value: 'N', help: 'Averages N samples along each axis of a texel, up to 8.' },
      ...SAMPLING_FLAGS,
      projection: { value: 'equirect|cube', help: 'Bakes a 3D field on a sphere, for a planet or a sky.' },
      edges: { value: 'wrap|shared', help: 'With shared, neighbouring height maps have equal borders.' },
      'no-tiling': { help: 'Bakes a field that does not tile, seams and all.' },
    },
    Field: {
      ...FIELD_FLAGS,
      maps: { value: 'NAME,…|all', help: "Which of a material's maps. Also occlusion, curvature and orm." },
    },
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
    'noisetile bake marble -o textures/ --size 2k',
    'noisetile bake brick-wall -o wall.glb --param rows=20',
    'noisetile bake hills.json -o hills.raw --size 4097 --edges shared --seed 7',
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
      firstOnly: () => destination.single,
      extraMaps: EXTRA_MAPS,
      onRead(path) {
        claims.read(path);
        onRead?.(path);
      },
    });
    for (const subject of subjects) {
      await report.attempt(subject, () =>
        bakeSubject(subject, {
          options,
          asksForMaps: args.has('maps'),
          destination,
          runner,
          claims,
          report,
          signal,
        }),
      );
    }
  };
  await (args.has('watch') ? watch(announcing(round, args, report)) : round());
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
    quality: args.number('quality'),
    dither: args.has('dither'),
    mips: args.has('mips'),
    topDown: args.has('top-down'),
    sequence: args.has('sequence'),
    sheet: args.has('sheet'),
    columns: args.number('columns'),
    fps: args.number('fps'),
  };
}
