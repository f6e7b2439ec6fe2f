import { composeMaterial } from '../../compose/compose-material.js';
import { compose } from '../../compose/compose.js';
import type { ComposedCode } from '../../compose/writer.js';
import type { Command } from '../arguments.js';
import { REPORT_FLAGS, TEXT_OUTPUT_FLAGS } from '../flags.js';
import { type Printed, printShader, readShaderOptions, SHADER_FLAGS } from '../shader-command.js';
import { FIELD_FLAGS } from '../subjects.js';

export const glsl: Command = {
  name: 'glsl',
  operands: '<recipe.json | preset>',
  summary: 'Prints a recipe or a preset as a GLSL ES 3.00 function.',
  flags: {
    Code: {
      ...SHADER_FLAGS,
      fragment: { help: 'Prints a whole fragment shader that draws the field.' },
      ...TEXT_OUTPUT_FLAGS,
      json: REPORT_FLAGS.json,
    },
    Field: FIELD_FLAGS,
  },
  examples: [
    'noisetile glsl clouds.json --name clouds -o clouds.glsl',
    'noisetile glsl marble --maps height --fragment',
    'noisetile glsl brick-wall --maps all --live brickColor',
  ],

  run(args, report) {
    const common = readShaderOptions(args);
    return printShader(args, report, {
      field(field, options) {
        const shader = compose(field, { ...common, ...options, gradient: args.has('gradient') });
        const code = args.has('fragment') ? shader.fragmentShader : shader.glsl;
        return printed(shader, code, { channels: shader.channels });
      },
      material(material, options) {
        const shader = composeMaterial(material, { ...common, ...options });
        return printed(shader, shader.glsl, { maps: shader.maps });
      },
    });
  },
};

function printed(shader: ComposedCode, text: string, results: Printed['facts']): Printed {
  const code = text.trimEnd();
  const uniforms = Object.entries(shader.uniforms).map(([name, { type, value }]) => ({
    name,
    type,
    value: type === 'sampler2D' ? undefined : value,
  }));
  return {
    code,
    facts: { name: shader.name, dimensions: shader.dimensions, ...results, uniforms, glsl: code },
    notes: uniforms.map(
      ({ name, type, value = 'the image' }) => `set the uniform ${type} ${name} to ${value}`,
    ),
  };
}
