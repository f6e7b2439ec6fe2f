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

  // A loop is a closure over its arguments. V8 would fetch and check those anew in every round, so it copies them first.
  const copies = routine.parameters.map(({ name, type }, k) => {
    const typed = type === 'number' ? `+a${k}` : type.endsWith('[]') ? `a${k}` : `a${k} | 0`;
    return `const ${expressions.shortName(name)} = ${typed};`;
  });
  const result = routine.result ? `return ${get(routine.result)};` : '';
  return {
    parameters: routine.parameters.map((_, k) => `a${k}`).join(', '),
    body: copies.join('') + expressions.finish(printAll(routine.body) + result),
  };
}
