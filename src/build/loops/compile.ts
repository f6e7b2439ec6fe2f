import type { Routine } from '../../cpu/simd/code.js';
import { packBytes } from '../../cpu/simd/packed.js';
import { toJavascript } from './to-javascript.js';
import { toWat } from './to-wat.js';

/** The source of a module that has these exports, with each recorded loop replaced by its compiled form. */
export async function compileLoops(exported: object): Promise<string> {
  const names = new Map<Routine, string>();
  const nameOf = (routine: Routine) => {
    if (!names.has(routine)) names.set(routine, `subroutine${names.size}`);
    return names.get(routine) as string;
  };

  /** A loop, or an object of variants of one. */
  function print(part: object, name: string): string {
    if (!('body' in part))
      return `{\n${Object.entries(part)
        .map(([key, inner]) => `'${key}': ${print(inner, `${name}_${key}`)}`)
        .join(',\n')}\n}`;
    const routine = part as Routine;
    names.set(routine, name);
    const flat = routine.parameters.map(({ path }) => `named${path.map((key) => `['${key}']`).join('')}`);
    const { parameters, body } = toJavascript(routine, nameOf);
    return `{
      flatten: (named) => [${flat.join(', ')}],
      javascript: (${parameters}) => () => { ${body} },
      wasm,
      name: '${name}',
    }`;
  }

  const exports = Object.entries(exported).map(
    ([name, part]) => `export const ${name} = ${print(part, name)};`,
  );
  const subroutines: string[] = [];
  const functions: string[] = [];
  // Printing a routine names those that it calls, and this loop then comes to them too.
  for (const [routine, name] of names) {
    functions.push(toWat(routine, nameOf));
    if (routine.result) {
      const { parameters, body } = toJavascript(routine, nameOf);
      subroutines.push(`function ${name}(${parameters}) { ${body} }`);
    } else functions.push(`(export "${name}" (func $${name}))`);
  }
  const bytes = await assemble(`(module (import "arena" "memory" (memory 1))\n${functions.join('\n')})`);
  return [`const wasm = ${JSON.stringify(packBytes(bytes))};`, ...subroutines, ...exports].join('\n');
}

async function assemble(text: string): Promise<Uint8Array> {
  const { default: loadWabt } = await import('wabt');
  const module = (await loadWabt()).parseWat('loops.wat', text);
  module.validate();
  return module.toBinary({}).buffer;
}
