import { fail } from '../../error.js';
import { ownedName } from '../names.js';
import { parse } from '../parse/parse.js';
import type { FunctionDefinition, TranslationUnit } from '../parse/syntax.js';
import { blameLine, refuse, reject, Untranslatable } from '../refuse.js';
import { sameType, typeName } from '../types.js';
import { translateExpression } from './expressions.js';
import { type ResultStruct, translateFunction } from './functions.js';
import { type Callee, type Module, Scope, type Variable } from './scope.js';

/** How the outside world calls a function. */
export interface Export {
  readonly name: string;
  readonly struct?: ResultStruct;
}

export interface Translation {
  /** The name that all functions but the exported ones start with. */
  readonly owner: string;
  /** Chooses the functions to translate. What they call is translated with them, and the rest is left out. */
  exportOf(definition: FunctionDefinition): Export | undefined;
  /** The WGSL that reads a uniform. The caller declares it. */
  uniform(name: string): Pick<Variable, 'code' | 'sampler'> | undefined;
  /** The path of the node that wrote a line, for errors. */
  nodeAt(line: number): string | undefined;
}

/** Translates GLSL ES 3.00 functions to WGSL. */
export function translate(glsl: string, translation: Translation): string {
  try {
    return translateProgram(parse(glsl), translation);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    const { line = 0, message } = error;
    const source = glsl.split('\n')[line - 1]?.trim().slice(0, 100);
    return fail(translation.nodeAt(line) ?? '', `${message}\n  in: ${source}`);
  }
}

function translateProgram(program: TranslationUnit, { owner, exportOf, uniform }: Translation): string {
  const declarations = new Map<string, string>();
  const callees = new Map<FunctionDefinition, Callee | 'started'>();

  const module: Module = {
    helper(stem, rest) {
      const name = ownedName(owner, stem);
      declarations.set(name, `fn ${name}${rest}`);
      return name;
    },

    global(name) {
      const declared = program.uniforms.find((each) => each.name === name);
      if (declared)
        return {
          ...(uniform(name) ?? refuse(`the uniform ${name}`, 'use a parameter')),
          type: declared.type,
        };
      const constant = program.constants.find((each) => each.name === name);
      if (!constant?.initial) return undefined;
      // A function, because far less is allowed in a constant of WGSL than in one of GLSL.
      const { initial, line } = constant;
      const { code, type } = blameLine(
        () => line,
        () => translateExpression(initial, new Scope(module)),
      );
      return { code: `${module.helper(name, `() -> ${typeName(type)} {\n  return ${code};\n}`)}()`, type };
    },

    callee(name, types) {
      const overloads = program.functions.filter((each) => each.name === name);
      if (overloads.length === 0) return undefined;
      const match = overloads.find(
        ({ parameters }) =>
          parameters.length === types.length && parameters.every(({ type }, i) => sameType(type, types[i])),
      );
      if (!match) reject(`no ${name} takes (${types.map(typeName).join(', ')})`);
      // WGSL has no overloads, so they are numbered.
      const suffix = overloads.length > 1 ? `__${overloads.indexOf(match) + 1}` : '';
      return define(match, exportOf(match) ?? { name: ownedName(owner, name) + suffix });
    },
  };

  function define(definition: FunctionDefinition, { name, struct }: Export): Callee {
    const known = callees.get(definition);
    if (known === 'started') reject(`${definition.name} calls itself`);
    if (known) return known;
    callees.set(definition, 'started');
    const translated = translateFunction(definition, name, module, struct);
    callees.set(definition, translated);
    declarations.set(name, translated.code);
    return translated;
  }

  for (const definition of program.functions) {
    const exported = exportOf(definition);
    if (exported) define(definition, exported);
  }
  return `${[...declarations.values()].join('\n\n')}\n`;
}
