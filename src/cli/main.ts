import { createRequire } from 'node:module';
import { show } from '../error.js';
import { suggest } from '../graph/suggest.js';
import { type Command, readArguments, UsageError } from './arguments.js';
import { bake } from './commands/bake.js';
import { glsl } from './commands/glsl.js';
import { list } from './commands/list.js';
import { recipe } from './commands/recipe.js';
import { seams } from './commands/seams.js';
import { verify } from './commands/verify.js';
import { wgsl } from './commands/wgsl.js';
import { commandHelp, overview } from './help.js';
import { createReport, describeError } from './report.js';

export const COMMANDS: readonly Command[] = [bake, verify, glsl, wgsl, list, recipe, seams];

/** Runs one command line. Returns 0 if all went well, 1 if some work failed, and 2 if the line itself is wrong. */
export async function main(words: readonly string[]): Promise<number> {
  const wantsHelp =
    words.length === 0 || words[0] === 'help' || words.includes('--help') || words.includes('-h');
  const [name, ...rest] = words[0] === 'help' ? words.slice(1) : words;
  const command = COMMANDS.find((known) => known.name === name);
  if (wantsHelp) return print(command ? commandHelp(command) : overview(COMMANDS));
  if (name === '--version' || name === '-v')
    return print(createRequire(import.meta.url)('../../package.json').version);

  const json = rest.includes('--json');
  try {
    if (!command) {
      const names = COMMANDS.map((known) => known.name);
      throw new UsageError(`${show(name)} is no command; ${suggest(name, names)}`);
    }
    const args = readArguments(rest, command);
    const report = createReport({ json, quiet: args.has('quiet') });
    await command.run(args, report);
    return report.finish() ? 0 : 1;
  } catch (error) {
    const fault = describeError(error);
    const hint = error instanceof UsageError ? `\nSee: noisetile ${command ? `${name} ` : ''}--help` : '';
    if (json) print(JSON.stringify({ ok: false, error: fault, results: [] }));
    process.stderr.write(`noisetile: ${fault.message}${hint}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}

function print(text: string): 0 {
  process.stdout.write(`${text}\n`);
  return 0;
}
