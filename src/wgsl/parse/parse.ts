import { blameLine, refuse } from '../refuse.js';
import { Reader } from './reader.js';
import { parseBody, parseDeclarators } from './statements.js';
import type { Parameter, TranslationUnit } from './syntax.js';
import { tokenize } from './tokens.js';

/**
 * Parses the functions, constants and uniforms of GLSL ES 3.00, by recursive descent.
 *
 * Apps translate while they run, so no parser library is used: `@shaderfrog/glsl-parser` 7 takes two seconds and
 * 200 MB for one preset. The transpiler of three.js r187 knows no types, and misreads numbers such as `1e-4`.
 */
export function parse(source: string): TranslationUnit {
  const reader = new Reader(tokenize(source));
  const program: TranslationUnit = { functions: [], uniforms: [], constants: [] };
  blameLine(
    () => reader.token.line,
    () => {
      while (reader.peek()) if (!reader.accept(';')) parseGlobal(reader, program);
    },
  );
  return program;
}

function parseGlobal(reader: Reader, program: TranslationUnit): void {
  const { line, comments } = reader.token;
  const qualifier = reader.accept('uniform', 'const', 'precision');
  const type = reader.type();
  if (qualifier === 'precision') return;
  if (qualifier === 'uniform') {
    program.uniforms.push(...parseDeclarators(reader, type));
  } else if (qualifier === 'const') {
    program.constants.push(...parseDeclarators(reader, type).map((each) => ({ ...each, line, comments })));
  } else {
    const name = reader.name();
    if (!reader.accept('('))
      refuse(`the global variable ${name}`, 'make it const, or pass it as an argument');
    const parameters = reader.list(() => parseParameter(reader));
    // WGSL needs no prototypes.
    if (reader.accept(';')) return;
    program.functions.push({ name, returns: type, parameters, body: parseBody(reader), line, comments });
  }
}

function parseParameter(reader: Reader): Parameter {
  reader.accept('const');
  const isOutput = (reader.accept('in', 'out', 'inout') ?? 'in') !== 'in';
  const type = reader.type();
  const name = [',', ')'].includes(reader.peek()) ? '_' : reader.name();
  return { name, type: reader.arrayOf(type), isOutput };
}
