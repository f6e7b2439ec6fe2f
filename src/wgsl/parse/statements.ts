import { glslType, type Type } from '../types.js';
import { parseAssignment, parseExpression } from './expressions.js';
import type { Reader } from './reader.js';
import type { BareStatement, Declarator, Expression, Statement } from './syntax.js';

/** The statements in braces, or a single one. */
export function parseBody(reader: Reader): Statement[] {
  if (!reader.accept('{')) return reader.accept(';') ? [] : [parseStatement(reader)];
  const body: Statement[] = [];
  while (!reader.accept('}')) if (!reader.accept(';')) body.push(parseStatement(reader));
  return body;
}

/** The names that follow a type, with their first values, up to the semicolon. */
export function parseDeclarators(reader: Reader, shared: Type): Declarator[] {
  const variables: Declarator[] = [];
  do {
    const name = reader.name();
    const type = reader.arrayOf(shared);
    variables.push({ name, type, initial: reader.accept('=') ? parseAssignment(reader) : undefined });
  } while (reader.accept(','));
  reader.expect(';');
  return variables;
}

function parseStatement(reader: Reader): Statement {
  const { line, comments } = reader.token;
  return { ...parseBare(reader), line, comments };
}

function parseBare(reader: Reader): BareStatement {
  if (reader.peek() === '{') return { kind: 'block', body: parseBody(reader) };
  const word = reader.accept('if', 'for', 'while', 'do', 'return', 'break', 'continue');
  switch (word) {
    case 'if': {
      const [test, yes] = [parseTest(reader), parseBody(reader)];
      return { kind: 'if', test, yes, no: reader.accept('else') ? parseBody(reader) : [] };
    }
    case 'for': {
      reader.expect('(');
      const start = reader.accept(';') ? undefined : parseStatement(reader);
      const [test, step] = [parseUpTo(reader, ';'), parseUpTo(reader, ')')];
      return { kind: 'loop', start, test, step, body: parseBody(reader) };
    }
    case 'while':
      return { kind: 'loop', test: parseTest(reader), body: parseBody(reader) };
    case 'do': {
      const body = parseBody(reader);
      reader.expect('while');
      const test = parseTest(reader);
      reader.expect(';');
      return { kind: 'do', test, body };
    }
    case 'return':
      return { kind: 'return', value: parseUpTo(reader, ';') };
    case 'break':
    case 'continue':
      reader.expect(';');
      return { kind: 'jump', word };
  }
  if (
    reader.accept('const', 'highp', 'mediump', 'lowp') ||
    (glslType(reader.peek()) && reader.peek(1) !== '(')
  ) {
    return { kind: 'declaration', variables: parseDeclarators(reader, reader.type()) };
  }
  const expression = parseExpression(reader);
  reader.expect(';');
  return { kind: 'expression', expression };
}

function parseTest(reader: Reader): Expression {
  reader.expect('(');
  const test = parseExpression(reader);
  reader.expect(')');
  return test;
}

/** An expression that may be left out, and the token that ends it. */
function parseUpTo(reader: Reader, end: string): Expression | undefined {
  const expression = reader.peek() === end ? undefined : parseExpression(reader);
  reader.expect(end);
  return expression;
}
