import { formatSeam, measureSeams } from '../../check/seams.js';
import { loadImage } from '../../nodejs/input/load-image.js';
import { type Command, UsageError } from '../arguments.js';
import { REPORT_FLAGS } from '../flags.js';

export const seams: Command = {
  name: 'seams',
  operands: '<image>…',
  summary: 'Judges whether image files tile, wherever they were made.',
  flags: {
    Options: { axis: { value: 'x|y', help: 'Judges one axis only, for a strip.' }, ...REPORT_FLAGS },
  },
  examples: ['noisetile seams textures/*.png', 'noisetile seams horizon.png --axis x'],

  async run(args, report) {
    if (args.operands.length === 0) throw new UsageError('name a PNG, JPEG, WebP or OpenEXR file');
    const axis = args.choice('axis', ['x', 'y']);
    for (const input of args.operands) {
      await report.attempt({ input }, async () => {
        // The stored values are judged: in sRGB they are close to what the eye sees.
        const image = await loadImage(input, { content: 'data' });
        const found = measureSeams(image, { axes: axis && [axis] });
        const heading = `${input}: ${found.seamless ? 'seamless' : 'has a seam'}`;
        const text = [heading, ...found.axes.map(formatSeam)].join('\n  ');
        report.add({ ok: found.seamless, input, width: image.width, height: image.height, ...found }, text);
      });
    }
  },
};
