import type { WgslCode, WgslParam } from '../../wgsl/index.js';
import type { Command } from '../arguments.js';
import { REPORT_FLAGS, TEXT_OUTPUT_FLAGS } from '../flags.js';
import { type Printed, printShader, readShaderOptions, SHADER_FLAGS } from '../shader-command.js';
import { FIELD_FLAGS } from '../subjects.js';

export const wgsl: Command = {
  name: 'wgsl',
  operands: '<recipe.json | preset>',
  summary: 'Prints a recipe or a preset as a WGSL function, for WebGPU.',
  flags: {
    Code: {
      ...SHADER_FLAGS,
      group: { value: 'N', help: 'The bind group of the parameters and images. Default 0.' },
      binding: { value: 'N', help: 'The number of their first binding. Default 0.' },
      ...TEXT_OUTPUT_FLAGS,
      json: REPORT_FLAGS.json,
    },
    Field: FIELD_FLAGS,
  },
  examples: [
    'noisetile wgsl clouds.json --name clouds -o clouds.wgsl',
    'noisetile wgsl brick-wall --maps all --filter',
  ],

  async run(args, report) {
    // The translator is loaded only for this command.
    const { composeWgsl } = await import('../../wgsl/index.js');
    const common = {
      ...readShaderOptions(args),
      group: args.number('group'),
      binding: args.number('binding'),
    };
    await printShader(args, report, {
      field(field, options) {
        const shader = composeWgsl(field, { ...common, ...options, gradient: args.has('gradient') });
        return printed(shader, { channels: shader.channels });
      },
      material(material, options) {
        const shader = composeWgsl(material, { ...common, ...options });
        return printed(shader, { maps: shader.maps });
      },
    });
  },
};

function printed(shader: WgslCode, results: Printed['facts']): Printed {
  const { name, dimensions, group } = shader;
  const code = shader.wgsl.trimEnd();
  const data = shader.uniformData();
  const params = Object.values(shader.params).map((param) => ({ ...param, value: valueOf(param, data) }));
  // An image's texels stay out of the report.
  const bindings = shader.bindings.map((each) => ({
    name: each.name,
    type: each.type,
    binding: each.binding,
  }));
  return {
    code,
    facts: { name, dimensions, ...results, group, bindings, params, wgsl: code },
    notes: [
      ...bindings.map(
        (each) => `bind the ${each.type} ${each.name} at group ${group}, binding ${each.binding}`,
      ),
      ...params.map(
        ({ type, member, offset, value }) => `set the ${type} ${member}, at byte ${offset}, to ${value}`,
      ),
    ],
  };
}

/** A parameter's numbers in the uniform buffer. */
function valueOf({ type, offset }: WgslParam, data: ArrayBuffer): number[] {
  const Numbers = { u32: Uint32Array, i32: Int32Array }[type] ?? Float32Array;
  const length = Number(/^vec(\d)/.exec(type)?.[1] ?? 1);
  return [...new Numbers(data, offset, length)].map((value) =>
    Number.isInteger(value) ? value : +value.toPrecision(7),
  );
}
