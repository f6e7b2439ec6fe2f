import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { type Target, TARGETS } from '../engines/textures.js';
import { show } from '../error.js';
import { formatOf } from '../nodejs/output/file-formats.js';
import { FILE_FORMATS } from '../nodejs/output/options.js';
import { withSuffix } from '../nodejs/output/paths.js';
import { targetOf } from '../nodejs/output/plan-material.js';
import { type Arguments, UsageError } from './arguments.js';
import { type Subject, topicOf } from './subjects.js';

/** Where `--output` and `--format` send the files. */
export interface Destination {
  /** Whether it names one file, with no room for a material's maps. */
  readonly single: boolean;
  readonly target?: Target;
  /** It holds `{map}` where the names of a material's maps must go. */
  pathOf(subject: Subject): string;
}

export function readDestination(args: Arguments): Destination {
  const output = args.text('output') ?? '.';
  const asked = args.choice('format', FILE_FORMATS);
  const isFolder = /[/\\]$/.test(output) || !extname(output) || isDirectory(output);
  const pattern = isFolder ? join(output, `{name}.${asked ?? 'png'}`) : output;
  const refuse = (problem: string): never => {
    throw new UsageError(`--output: ${show(output)} ${problem}`);
  };

  if (output === '-') refuse('is not a file; bakes are not written to standard output');
  const target = args.choice('target', TARGETS) ?? targetOf(pattern);
  if (!targetOf(pattern) && !FILE_FORMATS.some((known) => `.${known}` === extname(pattern).toLowerCase())) {
    refuse(`names no format; end it in .${FILE_FORMATS.join(', .')}, or in / for a folder`);
  }
  if (asked && (targetOf(pattern) || formatOf(`file.${asked}`) !== formatOf(pattern)))
    refuse(`is no .${asked} file; --format is for folders`);
  const [hasName, hasMap] = [pattern.includes('{name}'), pattern.includes('{map}')];
  if (args.operands.length > 1 && !hasName) {
    refuse(`is one file for ${args.operands.length} inputs; name a folder, or put {name} in it`);
  }
  return {
    single: !hasName && !hasMap && !target,
    target,
    pathOf(subject) {
      const { name, maps } = subject;
      const hasMaps = target !== undefined || topicOf(subject, maps[0]).map !== undefined;
      const path = hasMaps && hasName && !hasMap ? withSuffix(pattern, '-{map}') : pattern;
      return path.replace(hasMaps ? /\{name\}/g : /\{(name|map)\}/g, () => name);
    },
  };
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
