import { describe, expect, test } from 'vitest';
import {
  NoisetileError,
  parseField,
  parseRecipe,
  readRecipe,
  RECIPE_SIZE_LIMIT,
  RecipeError,
} from '../../src/index.js';
import { readJson } from '../../src/recipe/read-json.js';

const field = {
  type: 'fbm',
  octaves: 6,
  persistence: { param: 'gain', default: 0.5 },
  source: { type: 'voronoi', frequency: [4, 8], tiling: [true, false], seed: -7, output: 'f2-f1' },
};
const text = JSON.stringify({ version: 1, field }, null, 2);
const wrap = (inner) => `{ "version": 1, "field":\n${inner} }`;
const utf16 = (source) => Buffer.from(source, 'utf16le');
const utf32 = (source) => Buffer.from(Uint32Array.from(source, (letter) => letter.codePointAt(0)).buffer);

function errorOf(source) {
  try {
    parseRecipe(source);
  } catch (error) {
    return error;
  }
}

test.each(
  Object.entries({
    text,
    bytes: Buffer.from(text),
    'an ArrayBuffer': new TextEncoder().encode(text).buffer,
    'a byte-order mark': Buffer.from(`\uFEFF${text}`),
    'a byte-order mark in text': `\uFEFF${text}`,
    'UTF-16LE': utf16(`\uFEFF${text}`),
    'UTF-16BE': utf16(`\uFEFF${text}`).swap16(),
    'unmarked UTF-16LE': utf16(text),
    'unmarked UTF-16BE': utf16(text).swap16(),
    'UTF-32LE': utf32(`\uFEFF${text}`),
    'UTF-32BE': utf32(`\uFEFF${text}`).swap32(),
    CRLF: text.replaceAll('\n', '\r\n'),
    comments: `// "clouds"\r${text.replace('6', '/* six */ 6')} // end`,
    'a Latin-1 comment': Buffer.from(`// café\n${text}`, 'latin1'),
    'no-break spaces': text.replaceAll(' ', '\u00A0'),
    'trailing commas': text.replace(/\n *[}\]]/g, ',$&'),
    'numbers and booleans in quotes': text.replace(/(?<= )(-?[\d.]+|true|false)/g, '"$1"'),
    'other spellings of numbers': text
      .replace('0.5', '" .5 "')
      .replace('6', '"+6.0"')
      .replace('-7', '"−7e0"'),
    'other letter case': text.replace('fbm', 'fBm').replace('voronoi', 'VORONOI').replace('f2-f1', 'F2-F1 '),
    'full-width letters': text.replace('fbm', 'ｆｂｍ'),
    $schema: text.replace('{', '{ "$schema": "./recipe.schema.json",'),
    'no version': JSON.stringify({ field }),
    'a bare field': JSON.stringify(field),
  }),
)('reads the same field from %s', (_, source) => {
  expect(parseRecipe(source)).toEqual(field);
});

test('respells inside custom options, and leaves names alone', () => {
  const source = '{ "type": "perlin", "seed": { "param": "True", "default": "3" } }';
  expect(
    parseRecipe(wrap(`{ "type": "transform", "matrix": [["1", 1], [0, "1"]], "source": ${source} }`)),
  ).toEqual({
    type: 'transform',
    matrix: [
      [1, 1],
      [0, 1],
    ],
    source: { type: 'perlin', seed: { param: 'True', default: 3 } },
  });
});

describe('refuses, with line and column,', () => {
  test.each([
    [
      '{ "type": "fbm", "source": { "type": "perlin", "frequency": 4.5 } }',
      48,
      'source.frequency: 4.5 cannot tile; use 4 or 5',
    ],
    ['{ "type": "perlin", "frequency": [4, -1] }', 38, 'frequency[1]: -1 is not allowed'],
    ['{ "type": "fbm", "persistance": 1 }', 18, 'did you mean "persistence"?'],
    ['{ "type": "perlim" }', 3, 'did you mean "perlin"?'],
    ['{ "Type": "perlin" }', 3, 'did you mean "type"?'],
    ['{ "type": "perlin", "__proto__": { "seed": 1 } }', 21, '__proto__: unknown option'],
    ['{ "type": "perlin", "seed": 1, "seed": 2 }', 32, 'seed: given twice, first on line 2'],
    ['{ "type": "perlin", "seed": "1,000" }', 21, '"1,000" is ambiguous'],
    ['{ "type": "perlin", "seed": "" }', 21, '"" is not allowed'],
    ['{ "type": "perlin", "seed": "0x10" }', 21, '"0x10" is not allowed'],
    ['{ "type": "perlin", "seed": null }', 21, 'null is not allowed'],
    ['{ "type": "perlin", "seed": 1e999 }', 21, 'Infinity is not allowed'],
    ['{ "type": "perlin", "seed": NaN }', 29, 'NaN is not allowed'],
    ['{ "type": "perlin", "seed": 010 }', 29, 'cannot start with 0'],
    ['{ "type": "perlin", "phase": 0,5 }', 32, 'write decimals with a point'],
    ['{ "type": "perlin", "phase": .5 }', 30, 'is no JSON number'],
    ['{ "type": "perlin", "tiling": True }', 31, 'lower case'],
    ['{ "type": "perlin" "seed": 1 }', 20, 'expected a comma'],
    ['{ "type": “perlin” }', 11, 'not a straight double quote'],
    ['{ type: "perlin" }', 3, 'go in double quotes'],
    ['{ "type": "C:\\maps" }', 11, 'in a path, write /'],
    ['{ "type": "perlin" } } {', 24, 'keep one recipe in a file'],
    ['{ "type": "perlin"', 21, 'ends too soon'],
  ])('%s', (inner, column, message) => {
    const error = errorOf(wrap(inner));
    expect(error).toBeInstanceOf(RecipeError);
    expect(error).toBeInstanceOf(NoisetileError);
    expect(error.message).toContain(message);
    expect(error.message).toContain(`(line 2, column ${column})`);
    expect(error).toMatchObject({ line: 2, column });
  });

  test.each([
    ['', 'the recipe is empty'],
    ['```json', 'Markdown code fence'],
    ['{ "type": "perlin }', 'not closed on its line'],
    ['{ "type": "per\tlin" }', 'control character'],
    ['{ /* "type": "perlin" }', 'never closed'],
    ['{ "type" = "perlin" }', 'U+003D is out of place'],
    ['{ "type": "perlin",, }', 'expected a name'],
    ['[]', '[] is no recipe'],
    ['{ "version": 1 }', 'field: missing'],
    ['{ "version": 1, "feild": {} }', 'did you mean "field"?'],
    ['{ "version": 1, "type": "perlin" }', 'belongs inside "field"'],
    ['{ "version": 1, "field": {} }', 'type: missing'],
    ['{ "version": 1.5, "field": {} }', '1.5 is no version'],
    ['{ "layers": [], "version": "3" }', 'this recipe is version 3, newer than'],
    [Buffer.from('{ "type": "café" }', 'latin1'), 'save the file as UTF-8'],
    [utf16(`\uFEFF${text}`).toString(), 'pass its bytes'],
    ['['.repeat(200), 'ends too soon'],
  ])('case %#', (source, message) => {
    expect(errorOf(source)).toMatchObject({ line: 1, message: expect.stringContaining(message) });
  });
});

test('reads JSON exactly as JSON.parse does, and refuses what it refuses', () => {
  const sample = String.raw`{"a":[0,-1.5e+3,true,false,null,[]],"b\u00e9\n":{"c":"d\\/\"😀"},"e":{}}`;
  const attempt = (read) => {
    try {
      return read();
    } catch (error) {
      return error instanceof SyntaxError || error instanceof RecipeError ? 'refused' : error;
    }
  };
  for (let at = 0; at < sample.length; at++) {
    for (const letter of ['', ...'"\\{}[]:,0.-x \t']) {
      const changed = sample.slice(0, at) + letter + sample.slice(at + 1);
      if (/,\s*[}\]]/.test(changed)) continue;
      expect(
        attempt(() => readJson(changed).value),
        changed,
      ).toEqual(attempt(() => JSON.parse(changed)));
    }
  }
});

test('counts lines alike whatever ends them', () => {
  const lines = ['\n', '\r\n', '\r'].map(
    (end) => errorOf(text.replace('6', '99').replaceAll('\n', end)).line,
  );
  expect(lines).toEqual([5, 5, 5]);
});

test('keeps to its limits', () => {
  expect(parseRecipe(text.padEnd(RECIPE_SIZE_LIMIT))).toEqual(field);
  expect(() => parseRecipe(text.padEnd(RECIPE_SIZE_LIMIT + 1))).toThrow('size limit');
  expect(() => parseRecipe('['.repeat(RECIPE_SIZE_LIMIT))).toThrow('nested more than');
  expect(() => parseRecipe(`"${'a'.repeat(RECIPE_SIZE_LIMIT - 2)}`)).toThrow('not closed');
  expect(() => parseRecipe({ field })).toThrow('pass plain data to parseField');
});

test('a draft can be edited, and places later errors', () => {
  const { data, locate } = readRecipe(text);
  data.source.seed = 'x';
  expect(() => parseField(data)).toThrow('source.seed');
  expect(locate(new NoisetileError('source.seed', 'wrong'))).toMatchObject({ line: 20, column: 7 });
});

test('a recipe with too many nodes is refused before the rest of it is respelled', () => {
  const tree = (depth) =>
    depth ? { type: 'add', source: tree(depth - 1), with: tree(depth - 1) } : { type: 'perlin' };
  const field = { type: 'add', source: tree(12), with: { type: 'misspelt' } };
  expect(() => parseRecipe(JSON.stringify({ version: 1, field }))).toThrow('more than 4096 nodes');
});
