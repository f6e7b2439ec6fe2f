import { compose } from '../../compose/compose.js';
import { writeFileAtomically } from '../../nodejs/output/write-atomically.js';
import { type Command, UsageError } from '../arguments.js';
import { rethrowing } from '../blame.js';
import { createClaims } from '../claims.js';
import { REPORT_FLAGS } from '../flags.js';
import { FIELD_FLAGS, loadSubjects } from '../subjects.js';

export const glsl: Command = {
  name: 'glsl',
  operands: '<recipe.json | preset>',
  summary: 'Prints a recipe or a preset as a GLSL ES 3.00 function.',
  flags: {
    Code: {
      name: { value: 'NAME', help: 'The name of the function. Default field.' },
      gradient: { help: 'Also declares the function with its gradient as a second result.' },
      fragment: { help: 'Prints a whole fragment shader that draws the field.' },
      output: { short: 'o', value: 'FILE', help: 'Writes to a file in place of standard output.' },
      json: REPORT_FLAGS.json,
    },
    Field: FIELD_FLAGS,
  },
  examples: [
    'noisetile glsl clouds.json --name clouds -o clouds.glsl',
    'noisetile glsl marble --maps height --fragment',
  ],

  async run(args, report) {
    const claims = createClaims();
    const subjects = await loadSubjects(args, report, { maps: 'first', onRead: claims.read });
    if (subjects.length > 1)
      throw new UsageError('one function at a time; name one recipe, or one map of a preset');
    for (const { input, map, field, explain } of subjects) {
      await report.attempt({ input, map }, async () => {
        const options = { name: args.text('name'), gradient: args.has('gradient') };
        const shader = await rethrowing(explain, async () => compose(field, options));
        const code = (args.has('fragment') ? shader.fragmentShader : shader.glsl).trimEnd();
        const uniforms = Object.entries(shader.uniforms).map(([name, { type, value }]) => ({
          name,
          type,
          value: type === 'sampler2D' ? undefined : value,
        }));
        const output = args.text('output');
        if (output) {
          claims.write([output], input);
          await writeFileAtomically(output, `${code}\n`);
        }
        const { name, dimensions, channels } = shader;
        report.add({ input, map, name, dimensions, channels, uniforms, glsl: code }, output ?? code);
        for (const { name: uniform, type, value = 'the image' } of uniforms) {
          report.note(`set the uniform ${type} ${uniform} to ${value}`);
        }
      });
    }
  },
};
