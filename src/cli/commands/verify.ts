import { formatVerification, verify as verifyField } from '../../check/verify.js';
import { createBrowserBaker } from '../../nodejs/browser/browser-baker.js';
import type { Command } from '../arguments.js';
import { blameFlag, rethrowing } from '../blame.js';
import {
  BROWSER_FLAGS,
  LOOP_FLAGS,
  readBakeOptions,
  readBrowserOptions,
  REPORT_FLAGS,
  SAMPLING_FLAGS,
} from '../flags.js';
import { labelOf } from '../report.js';
import { FIELD_FLAGS, fieldsOf, loadSubjects, type Subject, topicOf } from '../subjects.js';

export const verify: Command = {
  name: 'verify',
  operands: '<recipe.json | folder | preset>…',
  summary: 'Checks that a bake on WebGL2 equals the CPU reference and has no seam.',
  flags: {
    Texels: {
      size: { value: 'N|WxH|WxHxD', help: 'Default 256, or 48x48x48 for a 3D field.' },
      ...SAMPLING_FLAGS,
      ...LOOP_FLAGS,
    },
    Field: FIELD_FLAGS,
    Running: { ...BROWSER_FLAGS, ...REPORT_FLAGS },
  },
  examples: ['noisetile verify clouds.json', 'noisetile verify recipes/*.json marble --json'],

  async run(args, report) {
    const options = readBakeOptions(args);
    const subjects = await loadSubjects(args, report, {});
    if (subjects.length === 0) return;
    const baker = await rethrowing(blameFlag, () => createBrowserBaker(readBrowserOptions(args)));
    try {
      for (const { topic, field, params, explain } of subjects.flatMap(splitByMap)) {
        await report.attempt(topic, async () => {
          const label = labelOf(topic);
          const onProgress = report.bar.follow(label);
          const found = await rethrowing(explain, () =>
            verifyField(field, baker, { ...options, params, onProgress }),
          );
          const { image: _, ...facts } = found;
          report.add({ ...topic, ...facts }, [label, ...formatVerification(found).split('\n')].join('\n  '));
        });
      }
    } finally {
      await baker.close();
    }
  },
};

function splitByMap(subject: Subject) {
  return Object.entries(fieldsOf(subject)).map(([map, field]) => ({
    ...subject,
    topic: topicOf(subject, map),
    field,
  }));
}
