import type { Element, Operand, Routine, Statement } from '../../cpu/simd/code.js';
import { Expressions } from './expressions.js';
import { javascriptConstant, javascriptOperation } from './operations.js';

/** The parameters and the statements of a routine in JavaScript, which works on one point at a time. */
export function toJavascript(routine: Routine, nameOf: (routine: Routine) => string) {
  const expressions = new Expressions({
    read: (name) => name,
    inline: (expression) => `(${expression})`,
    define: (name, expression) => `const ${name} = ${expression};`,
  });

  function get({ type, name }: Operand): string {
    return typeof name === 'number' ? javascriptConstant(type, name) : expressions.read(name);
  }

  function access({ array, index, field }: Element): string {
    return `${expressions.read(array)}[${get(index)}${field ? ` + ${field}` : ''}]`;
  }

  function print(s: Statement): string {
    switch (s.kind) {
      case 'define': {
        const types = { to: s.target.type, from: (s.operands[0] ?? s.target).type };
        return expressions.define(
          `${s.target.name}`,
          javascriptOperation(s.operation, types, s.operands.map(get)),
        );
      }
      case 'reserve':
        return `let ${get(s.target)};`;
      case 'declare':
        return `let ${get(s.target)} = ${get(s.value)};`;
      case 'assign':
        return `${get(s.target)} = ${get(s.value)};`;
      case 'load':
      case 'broadcast':
      case 'gather':
        return `const ${get(s.target)} = ${access(s.element)};`;
      case 'store':
        return `${access(s.element)} = ${get(s.value)};`;
      case 'if':
        return `if (${get(s.condition)}) { ${printAll(s.yes)} } else { ${printAll(s.no)} }`;
      case 'repeat':
        return `for (;;) { ${printAll(s.body)} if (!${get(s.condition)}) break; }`;
      case 'call':
        return `const ${get(s.target)} = ${nameOf(s.routine)}(${s.operands.map(get).join(', ')});`;
    }
  }

  function printAll(statements: readonly Statement[]): string {
    return statements.map(print).join('');
  }

  return {
    parameters: routine.parameters.map(({ name }) => expressions.shortName(name)).join(', '),
    body: expressions.finish(
      printAll(routine.body) + (routine.result ? `return ${get(routine.result)};` : ''),
    ),
  };
}
