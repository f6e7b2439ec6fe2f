import { safeName } from '../names.js';
import type { FunctionDefinition, Parameter } from '../parse/syntax.js';
import { typeName } from '../types.js';
import { type Callee, type Module, Scope } from './scope.js';
import { indent, translateBody } from './statements.js';

/** A struct that a `void` function returns in place of its `out` arguments. */
export interface ResultStruct {
  readonly name: string;
  /** The member for each `out` argument, in their order. */
  readonly members: readonly string[];
  /** Whether another function that returns it has declared it. */
  readonly isDeclared?: boolean;
}

const RESULT = 'all__maps';

export function translateFunction(
  definition: FunctionDefinition,
  name: string,
  module: Module,
  struct?: ResultStruct,
): Callee & { readonly code: string } {
  const { returns, body, comments } = definition;
  const scope = new Scope(module);
  const members = struct ? definition.parameters.filter(({ isOutput }) => isOutput) : [];
  const fields = members.map(({ name, type }, i) => {
    scope.declare(name, { code: `${RESULT}.${struct!.members[i]}`, type });
    return `${struct!.members[i]}: ${typeName(type)},`;
  });
  const declared = definition.parameters
    .filter((each) => !members.includes(each))
    .map((each) => declareParameter(each, scope));
  const statements = translateBody(body, scope)();
  const parameters = declared.map((finish) => finish());

  const lines = [...parameters.flatMap(({ copy }) => copy ?? []), ...statements];
  const resultType = struct?.name ?? (returns.base === 'void' ? '' : typeName(returns));
  if (struct) {
    lines.unshift(`var ${RESULT}: ${resultType};`);
    lines.push(`return ${RESULT};`);
  } else if (resultType && body.at(-1)?.kind !== 'return') {
    // WGSL wants a return on every path, even on one that is never taken.
    lines.push(`return ${resultType}();`);
  }
  const head = `fn ${name}(${parameters.map(({ text }) => text).join(', ')})${resultType && ` -> ${resultType}`} {`;
  const declaration =
    struct && !struct.isDeclared ? [`struct ${struct.name} {`, ...indent(fields), '}', ''] : [];
  return {
    name,
    returns,
    parameters,
    code: [...declaration, ...comments, head, ...indent(lines), '}'].join('\n'),
  };
}

/** Puts a parameter in scope. The function that it returns describes the parameter, once the body is translated. */
function declareParameter({ name, type, isOutput }: Parameter, scope: Scope) {
  const code = safeName(name);
  let needsSampler = false;
  const sampler = () => {
    needsSampler = true;
    return `${code}__sampler`;
  };
  const variable = scope.declare(name, { code, type, isPointer: isOutput, sampler });

  return (): Callee['parameters'][number] & { text: string; copy?: string } => {
    const traits = { isOutput, needsSampler };
    if (isOutput) return { ...traits, text: `${code}: ptr<function, ${typeName(type)}>` };
    // A parameter cannot be changed in WGSL, but a copy can.
    if (variable.isWritten)
      return { ...traits, text: `${code}__in: ${typeName(type)}`, copy: `var ${code} = ${code}__in;` };
    return { ...traits, text: `${code}: ${typeName(type)}${needsSampler ? `, ${sampler()}: sampler` : ''}` };
  };
}
