import { glslType } from '../types.js';
import type { Reader } from './reader.js';
import type { Expression } from './syntax.js';

/** The binary operators, from the loosest to the tightest. */
const LEVELS = ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const LEVEL_OF = new Map(
  LEVELS.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level] as const)),
);

/** A whole expression, commas included. */
export function parseExpression(reader: Reader): Expression {
  const items = [parseAssignment(reader)];
  while (reader.accept(',')) items.push(parseAssignment(reader));
  return items.length > 1 ? { kind: 'sequence', items } : items[0];
}

/** An expression that ends at a comma. */
export function parseAssignment(reader: Reader): Expression {
  const first = parseBinary(reader, 0);
  if (reader.accept('?')) {
    const yes = parseExpression(reader);
    reader.expect(':');
    return { kind: 'ternary', test: first, yes, no: parseAssignment(reader) };
  }
  if (!/^(<<|>>|[-+*/%&|^])?=$/.test(reader.peek())) return first;
  const operator = reader.next().slice(0, -1);
  return { kind: 'assignment', operator, target: first, value: parseAssignment(reader) };
}

function parseBinary(reader: Reader, lowest: number): Expression {
  let left = parseUnary(reader);
  for (;;) {
    const level = LEVEL_OF.get(reader.peek()) ?? -1;
    if (level < lowest) return left;
    left = { kind: 'binary', operator: reader.next(), left, right: parseBinary(reader, level + 1) };
  }
}

function parseUnary(reader: Reader): Expression {
  const step = reader.accept('++', '--');
  if (step) return increment(step, parseUnary(reader));
  const operator = reader.accept('+', '-', '!', '~');
  return operator ? { kind: 'unary', operator, operand: parseUnary(reader) } : parsePostfix(reader);
}

function parsePostfix(reader: Reader): Expression {
  let of = parsePrimary(reader);
  for (;;) {
    const operator = reader.accept('.', '[', '++', '--');
    if (!operator) return of;
    if (operator === '.') {
      of = { kind: 'member', of, name: reader.name() };
      if (of.name === 'length' && reader.accept('(')) reader.expect(')');
    } else if (operator === '[') {
      of = { kind: 'index', of, index: parseExpression(reader) };
      reader.expect(']');
    } else of = increment(operator, of);
  }
}

function parsePrimary(reader: Reader): Expression {
  const readArguments = () => reader.list(() => parseAssignment(reader));
  if (reader.accept('(')) {
    const inner = parseExpression(reader);
    reader.expect(')');
    return inner;
  }
  if (/^(\.?\d|true$|false$)/.test(reader.peek())) return { kind: 'literal', text: reader.next() };
  if (glslType(reader.peek())) {
    const type = reader.type();
    reader.expect('(');
    const args = readArguments();
    return { kind: 'construct', type: type.length === 0 ? { ...type, length: args.length } : type, args };
  }
  const name = reader.name();
  return reader.accept('(') ? { kind: 'call', name, args: readArguments() } : { kind: 'name', name };
}

/** Before or after its target makes no difference, as it is only translated where its value is not used. */
function increment(operator: string, target: Expression): Expression {
  return { kind: 'increment', operator: operator === '++' ? '+' : '-', target };
}
