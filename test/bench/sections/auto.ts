import { stackName, time } from '../cells.js';
import { race } from '../measure.js';
import type { Job, Section } from '../section.js';
import { timeBake } from '../time-command.js';

const BAKES = ['examples/recipes/clouds.json --size 2048', 'marble --size 512', 'marble --size 2048'];

export default {
  title: 'The command line’s choice of back end',
  columns: ['`noisetile bake`', 'Stack', '`cpu`', '`gpu`', '`auto` uses'],
  jobs: ({ stacks: [stack] }) => BAKES.map((line) => compareBackends(line, stack)),
} satisfies Section;

/** The whole command is timed, from the start of Node to the last file. */
function compareBackends(line: string, stack: Parameters<typeof stackName>[0]): Job {
  return async () => {
    const last: Record<string, Awaited<ReturnType<typeof timeBake>>> = {};
    const on = (backend: string) => async () =>
      (last[backend] = await timeBake(`${line} --backend ${backend}`, stack));
    const { cpu, gpu } = await race({ cpu: on('cpu'), gpu: on('gpu') }, { rounds: 3, warmUps: 0 });
    const [{ backend: used }] = (await timeBake(line, stack)).results;
    const row = [`\`${line.replace(/.*\//, '')}\``, stackName(stack), time(cpu), time(gpu), used];
    return { rows: [row], renderer: last.gpu.results[0].renderer };
  };
}
