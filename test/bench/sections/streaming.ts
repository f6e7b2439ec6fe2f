import { stackName, time } from '../cells.js';
import type { Job, Section } from '../section.js';
import { timeBake } from '../time-command.js';

const LARGEST = 16384;

export default {
  title: 'Streaming to disk',
  columns: ['Back end', 'Size', 'Time', 'A texel', 'Peak memory', 'Browser’s'],
  jobs: ({ stacks: [stack] }) => [
    series('CPU, default threads', '--backend cpu', stack, [4096, 8192, LARGEST]),
    series('CPU, 1 thread', '--backend cpu --threads 1', stack, [LARGEST]),
    series('CPU, 6 threads', '--backend cpu --threads 6', stack, [LARGEST]),
    series('CPU, the four maps of `sand`', '--backend cpu', stack, [4096, 8192], 'sand'),
    series(stackName(stack), '--backend gpu', stack, [8192, LARGEST]),
  ],
} satisfies Section;

function series(
  name: string,
  flags: string,
  stack: string,
  sizes: number[],
  input = 'examples/recipes/clouds.json --bits 16',
): Job {
  return async () => {
    const rows: string[][] = [];
    let renderer: string | undefined;
    for (const size of sizes) {
      const line = `${input} --size ${size} ${flags}`;
      const { ms, mb, browserMb, results } = await timeBake(line, stack, {
        watchBrowser: flags.includes('gpu'),
      });
      const ns = (ms * 1e6) / size ** 2;
      rows.push([
        ...[name, `${size}²`, time(ms), `${ns.toFixed(0)} ns`],
        `${mb.toFixed(0)} MB`,
        browserMb ? `${browserMb.toFixed(0)} MB` : '',
      ]);
      renderer = results[0].renderer;
    }
    return { rows, renderer };
  };
}
