import tokenize from 'glsl-tokenizer';
import { describe, expect, test } from 'vitest';
import { checkName } from '../../src/compose/names.js';
import { chunks } from './probes.js';

const withoutComments = (source) => source.replace(/\/\/.*/g, '');
const matches = (pattern) => (source) => withoutComments(source).match(pattern) ?? [];

/** A conversion of a hash to floats, and the power of two that it is divided by. */
const SCALED_INTEGER = /\b(vec\d\(ivec\d|float\(int)\([^;]*?\) \* \(1\.0 \/ \d+\.0\)/g;

/** Each rule lists what offends in a chunk's source, and comes with a chunk that breaks it. */
const RULES = [
  {
    rule: 'opens with its contract: a sentence, an empty comment line, then the details',
    offences: (source) => (/^(\/\/ .+\n)*\/\/ .+\.\n\/\/\n(\/\/.*\n)+\n/.test(source) ? [] : ['no contract']),
    broken: '// Title.\n\nvoid f() {}',
  },
  {
    rule: 'shows glslify no GLSL ES 3.00 word and no `u`: write uint(17), and #define nt_uvec4 uvec4',
    offences: (source) =>
      tokenize(source)
        .filter(({ type, data }) => type === 'ident' && (/^u$/i.test(data) || isGlslWord(data)))
        .map(({ data }) => data),
    broken: 'highp uint f() { return 17u; }',
  },
  {
    rule: 'has no directive but those macros and the glslify pragmas, so that it leaks nothing into a shader',
    offences: matches(/^\s*(#(?!pragma glslify:|define nt_(\w+) \2\b).*|precision .*)/gm),
    broken: '#define PI 3.14',
  },
  {
    rule: 'defines the macros that it uses, and no others',
    offences: (source) =>
      [...new Set(matches(/\bnt_\w+/g)(source))].filter(
        (macro) => !source.includes(`#define ${macro} `) || source.split(macro).length < 3,
      ),
    broken: 'highp nt_uvec4 f(highp nt_uvec4 h) { return h; }',
  },
  {
    rule: 'says highp on every declaration but an int, which may be a small choice',
    offences: matches(/(?<!highp )\b(nt_)?(float|uint|[iu]?vec\d|mat[\dx]+|sampler\dD) +(?!\2\b)[a-z]\w*/gi),
    broken: 'highp float f(vec2 p) { return p.x; }',
  },
  {
    rule: 'uses neither %, which is undefined below zero, nor mod, which rounds wrongly',
    offences: matches(/%|\bmod\s*\(/g),
    broken: 'highp float f(highp float x) { return mod(x, 4.0); }',
  },
  {
    // SwiftShader's time to compile a loop doubles with each branch in it. It makes none to choose between two names.
    rule: 'branches only on options that are constant in a composed shader: compute both sides, then choose by name',
    offences: (source) =>
      matches(/^.*(\bif \(|\?(?!\s*[\w]+(\.\d+)? : \w+(\.\d+)?[;,)])).*$/gm)(source).filter(
        (line) =>
          !/\b(axes|curve|diagonal|metric|shape) (==|>|\?)|if \(diagonal\)|\b(break|continue);|(both|alongY) \?/.test(
            line,
          ),
      ),
    broken: 'highp int f(highp int i, highp int last) { return i == last ? 0 : i + 1; }',
  },
  {
    // A compiler may merge the constant factors of a product, and flush the result to 0 or let it overflow.
    rule: 'has no huge or tiny number, but to scale a converted integer or to keep a divisor above 0',
    offences: (source) =>
      matches(/\b\d+(\.\d*(e[-+]?\d+)?|e[-+]?\d+)/g)(
        source.replace(SCALED_INTEGER, '').replace(/(\bmax\(\w+, |> )\de-\d+/g, ''),
      ).filter((literal) => +literal > 1e8 || (+literal > 0 && +literal < 1e-8)),
    broken: 'highp float f(highp float n) { return n * 1.15648232e-18; }',
  },
  {
    rule: 'scales the bits of a hash down in the expression that turns them into floats',
    offences: (source) => matches(/\b(vec\d\(ivec\d|float\(int)\(.*/g)(source.replace(SCALED_INTEGER, '')),
    broken: 'highp vec4 f(highp nt_uvec4 h) { return vec4(ivec4(h)); }',
  },
  {
    rule: 'keeps integers out of structs, where some drivers drop highp',
    offences: matches(/\bstruct\b[^}]*(int|[iu]vec\d) /g),
    broken: 'struct Cell { highp float size; highp uint hash; };',
  },
];

describe.each(RULES)('a chunk $rule', ({ offences, broken }) => {
  test('every chunk does', () => {
    const found = chunks.flatMap(({ path, source }) => offences(source).map((each) => `${path}: ${each}`));
    expect(found).toEqual([]);
  });

  test('a chunk that does not is caught', () => expect(offences(broken)).not.toEqual([]));
});

test('no two chunks export the same name, since the name is the include guard', () => {
  const names = chunks.map(({ name }) => name);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

function isGlslWord(name) {
  try {
    return !checkName(name.replace(/^nt_/, 'x'));
  } catch {
    return true;
  }
}
