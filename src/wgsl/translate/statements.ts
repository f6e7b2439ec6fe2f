import { safeName } from '../names.js';
import type { Conditional, Declarator, Expression, Loop, Statement } from '../parse/syntax.js';
import { blameLine, reject } from '../refuse.js';
import { sameType, typeName } from '../types.js';
import { translateEffect } from './effects.js';
import { translateExpression } from './expressions.js';
import { unary } from './operators.js';
import type { Scope } from './scope.js';

/** Gives lines of WGSL. It is called last of all, when it is known which variables are ever changed. */
export type Lines = () => string[];

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function translateBody(body: readonly Statement[], scope: Scope): Lines {
  const parts = body.map((statement) =>
    blameLine(
      () => statement.line,
      () => translateStatement(statement, scope),
    ),
  );
  return () => parts.flatMap((part, i) => [...body[i].comments, ...part()]);
}

function translateStatement(statement: Statement, scope: Scope): Lines {
  switch (statement.kind) {
    case 'declaration': {
      const parts = statement.variables.map((variable) => declare(variable, scope));
      return () => parts.flatMap((part) => part());
    }
    case 'expression':
      return fixed(translateEffect(statement.expression, scope));
    case 'block':
      return block('{', translateBody(statement.body, scope.inner()));
    case 'if':
      return translateIf(statement, scope);
    case 'loop':
      return translateLoop(statement, scope.inner());
    case 'do': {
      const body = block('{', translateBody(statement.body, scope.inner()));
      const end = block('continuing {', fixed([`break if ${negation(statement.test, scope)};`]));
      return block('loop {', body, end);
    }
    case 'return':
      return fixed([
        statement.value ? `return ${translateExpression(statement.value, scope).code};` : 'return;',
      ]);
    case 'jump':
      return fixed([`${statement.word};`]);
  }
}

function declare({ name, type, initial }: Declarator, scope: Scope): Lines {
  const value = initial && translateExpression(initial, scope);
  // An array may take its length from its first value.
  if (value && type.length !== 0 && !sameType(type, value.type)) {
    reject(`${name} is a ${typeName(type)}, and is given a ${typeName(value.type)}`);
  }
  const variable = scope.declare(name, { code: safeName(name), type: value?.type ?? type });
  if (!value) return fixed([`var ${variable.code}: ${typeName(type)};`]);
  return () => [`${variable.isWritten ? 'var' : 'let'} ${variable.code} = ${value.code};`];
}

function translateIf({ test, yes, no }: Conditional, scope: Scope): Lines {
  const first = block(`if ${translateExpression(test, scope).code} {`, translateBody(yes, scope.inner()));
  if (no.length === 0) return first;
  const rest = translateBody(no, scope.inner());
  const isChain = no.length === 1 && no[0].kind === 'if' && no[0].comments.length === 0;
  return () => {
    const [head, ...tail] = isChain ? rest() : block('{', rest)();
    return [...first().slice(0, -1), `} else ${head}`, ...tail];
  };
}

function translateLoop({ start, test, step, body }: Loop, scope: Scope): Lines {
  const first = translateBody(start ? [start] : [], scope);
  const condition = test ? translateExpression(test, scope).code : '';
  const steps = step ? translateEffect(step, scope) : [];
  const inside = translateBody(body, scope.inner());
  if (test && !start && !step) return block(`while ${condition} {`, inside);

  // The head of a `for` has room for one plain statement at each end.
  const fits = (lines: string[]) => lines.length <= 1 && lines.every((line) => line.endsWith(';'));
  if (fits(first()) && fits(steps)) {
    return () => block(`for (${first()[0] ?? ';'} ${condition}; ${steps.join('').slice(0, -1)}) {`, inside)();
  }
  const exit = fixed(test ? [`if ${negation(test, scope)} { break; }`] : []);
  return block('{', first, block('loop {', exit, block('{', inside), block('continuing {', fixed(steps))));
}

function negation(test: Expression, scope: Scope): string {
  return unary(scope.module, '!', translateExpression(test, scope)).code;
}

function fixed(lines: string[]): Lines {
  return () => lines;
}

function block(head: string, ...parts: Lines[]): Lines {
  return () => [head, ...indent(parts.flatMap((part) => part())), '}'];
}
