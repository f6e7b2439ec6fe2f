import type { Expression } from '../parse/syntax.js';
import { refuse, reject } from '../refuse.js';
import { isScalarOrVector, typeName, vectorOf } from '../types.js';
import { callBuiltin } from './builtins.js';
import { construct } from './constructors.js';
import { choose } from './helpers.js';
import { binary, unary } from './operators.js';
import { type Scope, valueOf, type Variable } from './scope.js';
import { readTexture, samplerOf } from './textures.js';
import { call, enclosed, literalValue, numberValue, swizzle, type Value } from './value.js';

/** `isConditional` says that GLSL might skip the expression, while its translation is always evaluated. */
export function translateExpression(expression: Expression, scope: Scope, isConditional = false): Value {
  const translate = (part: Expression) => translateExpression(part, scope, isConditional);
  switch (expression.kind) {
    case 'literal':
      return literalValue(expression.text);
    case 'name':
      return valueOf(variableOf(expression, scope));
    case 'unary':
      return unary(scope.module, expression.operator, translate(expression.operand));
    case 'binary':
      return binary(
        scope.module,
        expression.operator,
        translate(expression.left),
        translate(expression.right),
      );
    case 'ternary': {
      const [no, yes] = [expression.no, expression.yes].map((part) => translateExpression(part, scope, true));
      return choose(scope.module, translate(expression.test), yes, no);
    }
    case 'construct':
      return construct(scope.module, expression.type, expression.args.map(translate));
    case 'call':
      return translateCall(expression.name, expression.args, scope, isConditional);
    case 'member':
      return member(translate(expression.of), expression.name);
    case 'index':
      return element(translate(expression.of), translate(expression.index));
    default:
      return refuse('an assignment or a comma inside an expression', 'make it a statement of its own');
  }
}

/** The variable that an expression such as `a.xy` or `a[0]` is part of. */
export function variableOf(expression: Expression, scope: Scope): Variable {
  if (expression.kind === 'member' || expression.kind === 'index') return variableOf(expression.of, scope);
  if (expression.kind !== 'name') reject('something that is no variable is assigned to');
  const { name } = expression;
  if (name.startsWith('gl_')) refuse(name, 'use the point that the node is given');
  return scope.find(name) ?? reject(`${name} is not declared`);
}

/** The components of a swizzle in the letters `xyzw`. WGSL has no `stpq`. */
export function componentsOf(letters: string): string {
  return letters.replace(/[stpq]/g, (letter) => 'xyzw'['stpq'.indexOf(letter)]);
}

function member(of: Value, name: string): Value {
  if (of.type.length && name === 'length') return numberValue('i32', of.type.length);
  if (!isScalarOrVector(of.type) || of.type.size === 1 || !/^[xyzwrgbastpq]{1,4}$/.test(name)) {
    reject(`a ${typeName(of.type)} has no .${name}`);
  }
  return swizzle(of, componentsOf(name));
}

function element(of: Value, index: Value): Value {
  const { base, size, columns, length } = of.type;
  const type = length ? { base, size, columns } : vectorOf(base, columns ? size : 1);
  return { code: `${enclosed(of)}[${index.code}]`, type, isConstant: of.isConstant && index.isConstant };
}

function translateCall(
  name: string,
  given: readonly Expression[],
  scope: Scope,
  isConditional: boolean,
): Value {
  const args = given.map((arg) => translateExpression(arg, scope, isConditional));
  const callee = scope.module.callee(
    name,
    args.map(({ type }) => type),
  );
  if (!callee) {
    return args[0]?.type.base === 'texture'
      ? readTexture(name, variableOf(given[0], scope), args.slice(1))
      : callBuiltin(scope.module, name, args);
  }

  const outputs = new Set<Variable>();
  const list = callee.parameters.flatMap(({ isOutput, needsSampler }, i) => {
    if (needsSampler) return [args[i], samplerOf(variableOf(given[i], scope))];
    if (!isOutput) return args[i];
    if (isConditional) refuse(`a call of ${name}, which has an out argument, inside ?:`, 'use if and else');
    const variable = variableOf(given[i], scope);
    // A pointer cannot point into a vector, and two pointers to one variable may not be passed together.
    if (given[i].kind !== 'name' || outputs.has(variable)) {
      refuse(
        `${args[i].code} as an out argument of ${name}`,
        'give each out argument a whole variable of its own',
      );
    }
    outputs.add(variable);
    variable.isWritten = true;
    return { code: variable.isPointer ? variable.code : `&${variable.code}`, type: variable.type };
  });
  return { ...call(callee.name, list, callee.returns), isConstant: false };
}
