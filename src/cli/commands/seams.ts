import { formatSeam, measureSeams } from '../../check/seams.js';
import { readPng } from '../../nodejs/input/load-images.js';
import { type Command, UsageError } from '../arguments.js';
import { REPORT_FLAGS } from '../flags.js';

export const seams: Command = {
  name: 'seams',
  operands: '<image.png>…',
  summary: 'Judges whether PNG files tile, wherever they were made.',
  flags: {
    Options: { axis: { value: 'x|y', help: 'Judges one axis only, for a strip.' }, ...REPORT_FLAGS },
  },
  examples: ['noisetile seams textures/*.png', 'noisetile seams horizon.png --axis x'],

  async run(args, report) {
    if (args.operands.length === 0) throw new UsageError('name a PNG file');
    const axis = args.choice('axis', ['x', 'y']);
    for (const input of args.operands) {
      await report.attempt({ input }, async () => {
        // The stored values are judged: in sRGB they are close to what the eye sees.
        const image = await readPng(input, { content: 'data' });
        const found = measureSeams(image, { axes: axis && [axis] });
        const heading = `${input}: ${found.seamless ? 'seamless' : 'has a seam'}`;
        const text = [heading, ...found.axes.map(formatSeam)].join('\n  ');
        report.add({ ok: found.seamless, input, width: image.width, height: image.height, ...found }, text);
      });
    }
  },
};
