import { fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { publish, report } from './report.js';
import type { Result, Section, Settings } from './section.js';
import { publishSummary } from './summary.js';

const SECTIONS = new URL('sections/', import.meta.url);
const known = readdirSync(SECTIONS).map((file) => file.replace(/\.ts$/, ''));

const USAGE = `Usage: npm run bench -- [section ...] [--gpu] [--write]

  section   ${known.join(', ')}; by default all
  --gpu     draw on the real GPU, not on llvmpipe and SwiftShader
  --write   put the tables into docs/performance.md, and their summary into the README`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { gpu: { type: 'boolean' }, write: { type: 'boolean' }, help: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !known.includes(name));
if (flags.help || unknown) {
  console.log(unknown ? `There is no section "${unknown}".\n\n${USAGE}` : USAGE);
  process.exit(unknown ? 2 : 0);
}

// Mesa's drivers would keep shaders from one run to the next, and so hide what a new recipe takes to compile.
process.env.MESA_SHADER_CACHE_DISABLE = 'true';

const settings: Settings = { stacks: flags.gpu ? ['gpu'] : ['llvmpipe', 'swiftshader'] };
for (const name of positionals.length ? positionals : known) await runSection(name);
if (flags.write) publishSummary();

/** Prints a section's table. If a job fails, the others still count, but the page keeps its old table. */
async function runSection(name: string): Promise<void> {
  const url = new URL(`${name}.ts`, SECTIONS).href;
  const section: Section = (await import(url)).default;
  console.log(`\n## ${section.title}\n`);
  const outcomes: (Result | undefined)[] = [];
  for (const index of section.jobs(settings).keys()) outcomes.push(await runJob(url, index));

  const results = outcomes.filter((result) => result !== undefined);
  const text = await report(section, results);
  console.log(text);
  if (results.length < outcomes.length) {
    console.error(`${outcomes.length - results.length} of the ${outcomes.length} jobs of "${name}" failed.`);
    process.exitCode = 1;
  } else if (flags.write) publish(name, section, text);
}

/** Runs a job in a new process, which prints its own error if it fails. */
function runJob(url: string, index: number): Promise<Result | undefined> {
  return new Promise((resolve) => {
    let result: Result | undefined;
    fork(new URL('run-job.ts', import.meta.url), [url, String(index), JSON.stringify(settings)])
      .on('message', (message) => (result = message as Result))
      .on('close', () => resolve(result));
  });
}
