import { spawnSync } from 'node:child_process';
import glslify from 'glslify';
import { expect, test } from 'vitest';
import { includeFile } from '../../src/build/include-files.js';
import { composeBump } from '../../src/compose/bump/compose-bump.js';
import { vectorType } from '../../src/glsl/terms.js';
import { compose, nodeTypes } from '../../src/index.js';
import { exampleHeights } from '../compose/bump-cases.js';
import { chunks, probe, probeShader } from './probes.js';

/** Runs Khronos's reference compiler, and returns its errors and warnings and its typed syntax tree. */
function validate(stage, shader) {
  const options = { input: shader, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { error, status, stdout } = spawnSync('glslangValidator', ['--stdin', '-S', stage, '-i'], options);
  if (error) throw error;
  return { status, problems: stdout.match(/^(ERROR|WARNING).*/gm) ?? [], tree: stdout };
}

const VALID = { status: 0, problems: [] };
const MEDIUMP = 'precision mediump float;\nprecision mediump int;';

/** The operations on floats or unsigned integers that the language allows a device to do in 16 bits. */
function narrowOperations(tree) {
  return (
    tree.match(/^0:\d+ .*\( ?temp (mediump|lowp) (\S+ \w+ of )?(float|uint)\)$/gm)?.filter(isOperation) ?? []
  );
}
const isOperation = (line) => !/Convert|Construct/.test(line);

test.each(chunks)('include/$path is valid twice over, in both stages', (chunk) => {
  const code = includeFile(chunk.path).repeat(2) + probe([chunk]);
  const vertex = `#version 300 es\n${code}\nvoid main() { gl_Position = probe(vec2(gl_VertexID)); }`;
  expect(validate('vert', vertex)).toMatchObject(VALID);
  expect(validate('frag', probeShader(code))).toMatchObject(VALID);
});

// A device may compute mediump in 32 bits, so only the syntax tree shows what a phone would do.
test.each(chunks)('include/$path computes nothing in mediump in a mediump host', (chunk) => {
  const { tree } = validate('frag', probeShader(includeFile(chunk.path) + probe([chunk]), MEDIUMP));
  expect(tree).toContain(`Function Definition: ${chunk.name}(`);
  expect(narrowOperations(tree)).toEqual([]);
});

test('invalid code and mediump operations are caught', () => {
  const shader = (body) => probeShader(`highp vec4 probe(highp vec2 p) { ${body} }`, MEDIUMP);
  expect(validate('frag', shader('return 1;')).problems).not.toEqual([]);
  const { tree } = validate('frag', shader('int i = int(p.x); return vec4(float(i) * 0.1);'));
  expect(narrowOperations(tree)).not.toEqual([]);
});

test('what glslify makes of all the chunks is valid', () => {
  const imports = chunks.map(({ name, file }) => `#pragma glslify: my_${name} = require('${file}')\n`);
  const shader = probeShader(imports.join('') + probe(chunks, ({ name }) => `my_${name}`));
  expect(validate('frag', glslify.compile(shader))).toMatchObject(VALID);
});

const examples = nodeTypes().flatMap((node) =>
  node.examples().map((field, index) => ({ type: node.kind.type, index, field })),
);

test.each(examples)('example $index of $type composes to valid GLSL, highp throughout', ({ field }) => {
  const { glsl, dimensions, channels, fragmentShader, vertexShader } = compose(field);
  expect(validate('frag', fragmentShader)).toMatchObject(VALID);
  expect(validate('vert', vertexShader)).toMatchObject(VALID);

  const point = `${dimensions > 1 ? `vec${dimensions}` : 'float'}(p.xyxy)`;
  const code = `${compose(field, { name: 'other', gradient: channels === 1 }).glsl}\n${glsl}
    highp vec4 probe(highp vec2 p) { return vec4((field(${point}) + other(${point}))${channels > 1 ? '.x' : ''}); }`;
  const hosted = validate('frag', probeShader(code, MEDIUMP));
  expect(hosted).toMatchObject(VALID);
  expect(narrowOperations(hosted.tree)).toEqual([]);
  expect(
    validate('vert', `#version 300 es\n${code}\nvoid main() { gl_Position = probe(vec2(1)); }`),
  ).toMatchObject(VALID);
});

test.each(exampleHeights)('the bump of $label is valid GLSL, highp throughout', ({ height }) => {
  const { glsl, dimensions } = composeBump(height);
  const filtered = composeBump(height, { name: 'other', filter: true }).glsl;
  const type = vectorType(dimensions);
  const code = `${glsl}\n${filtered}
    highp vec4 probe(highp vec2 p) {
      highp ${type} point = ${type}(p.xyxy), gradient;
      return vec4(field(point, gradient) + otherFiltered(point, p.x, gradient));
    }`;
  const hosted = validate('frag', probeShader(code, MEDIUMP));
  expect(hosted).toMatchObject(VALID);
  expect(narrowOperations(hosted.tree)).toEqual([]);
});
