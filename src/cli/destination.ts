import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { show } from '../error.js';
import { FILE_FORMATS, type FileFormat } from '../nodejs/output/options.js';
import { withSuffix } from '../nodejs/output/paths.js';
import { type Arguments, UsageError } from './arguments.js';
import type { Subject } from './subjects.js';

/** Where `--output` and `--format` send the files. */
export interface Destination {
  readonly format: FileFormat;
  /** Whether it names one file, with no room for a material's maps. */
  readonly single: boolean;
  pathOf(subject: Pick<Subject, 'name' | 'map' | 'hasSiblings'>): string;
}

export function readDestination(args: Arguments): Destination {
  const output = args.text('output') ?? '.';
  const asked = args.choice('format', FILE_FORMATS);
  const isFolder = /[/\\]$/.test(output) || !extname(output) || isDirectory(output);
  const pattern = isFolder ? join(output, `{name}.${asked ?? 'png'}`) : output;
  const format = FILE_FORMATS.find((known) => `.${known}` === extname(pattern).toLowerCase());
  const refuse = (problem: string): never => {
    throw new UsageError(`--output: ${show(output)} ${problem}`);
  };

  if (output === '-') refuse('is not a file; bakes are not written to standard output');
  if (!format) return refuse(`names no format; end it in .${FILE_FORMATS.join(', .')}, or in / for a folder`);
  if (asked && asked !== format) refuse(`is no .${asked} file; --format is for folders`);
  if (args.operands.length > 1 && !pattern.includes('{name}')) {
    refuse(`is one file for ${args.operands.length} inputs; name a folder, or put {name} in it`);
  }
  const hasMap = pattern.includes('{map}');
  return {
    format,
    single: !isFolder && !hasMap && !pattern.includes('{name}'),
    pathOf({ name, map, hasSiblings }) {
      // A file that is named outright keeps its name unless several maps must share it.
      const suffixed = map && !hasMap && (hasSiblings || pattern.includes('{name}'));
      const path = suffixed ? withSuffix(pattern, '-{map}') : pattern;
      return path.replace(/\{(name|map)\}/g, (_, key) => (key === 'name' ? name : (map ?? name)));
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
