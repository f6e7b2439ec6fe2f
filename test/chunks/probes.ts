import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHUNK_FOLDER, listChunks, readChunkFile } from '../../src/build/chunk-file.js';
import { createSampler, parseField } from '../../src/index.js';

/** Every file under glsl/, so that no chunk can exist without being tested. */
export const chunks = listChunks().map((path) => {
  const file = join(CHUNK_FOLDER, path);
  return { path, file, source: readFileSync(file, 'utf8'), ...readChunkFile(file) };
});
export type ChunkEntry = (typeof chunks)[number];

/** A few chunks to a shader: compile time grows faster than a shader's length. */
export const batches = Array.from({ length: Math.ceil(chunks.length / 3) }, (_, index) => {
  const members = chunks.slice(index * 3, index * 3 + 3);
  return { index, members, paths: members.map(({ path }) => path).join(', ') };
});

/** A texture for the chunks that take one. */
export const uniforms = {
  probeTexture: { width: 2, height: 2, data: new Float32Array([0.1, 0.9, 0.4, 0.6]) },
};

/**
 * Declares `vec4 probe(vec2 texel)`. In row i it calls every overload of chunk i, under the name that `nameOf`
 * gives, with arguments that vary along the row, and adds up all that comes back.
 */
export function probe(members: readonly ChunkEntry[], nameOf = (chunk: ChunkEntry) => chunk.name): string {
  const rows = members.map((chunk, row) => {
    const overloads = chunk.code.matchAll(new RegExp(`^(?:highp )?(\\w+) ${chunk.name}\\(([^)]*)\\)`, 'gm'));
    const calls = [...overloads].map(([, result, parameters]) => call(nameOf(chunk), result, parameters));
    return `if (int(texel.y) == ${row}) {\n${calls.join('\n')}\n}`;
  });
  return `uniform highp sampler2D probeTexture;
highp vec4 probe(highp vec2 texel) {
  highp vec4 probeSum = vec4(0), probeReal = vec4(0.11, 0.23, 0.17, 0.07) + texel.x * 0.043;
  highp ivec4 probeWhole = ivec4(2, 3, 5, 7);
  ${rows.join('\n')}
  return probeSum;
}`;
}

/** A fragment shader that draws `probe`, which `code` declares. */
export function probeShader(code: string, precision = 'precision highp float;'): string {
  return `#version 300 es\n${precision}\n${code}\nout highp vec4 result;\nvoid main() { result = probe(gl_FragCoord.xy); }\n`;
}

/** One call in a block of its own. */
function call(name: string, result: string, parameters: string): string {
  const types = parameters.split(',').map((each) => each.trim().split(/\s+/).at(-2)!);
  const names = types.map((type, i) => (type === 'sampler2D' ? 'probeTexture' : `argument${i}`));
  const locals = types.flatMap((type, i) => (type === 'sampler2D' ? [] : [{ type, id: names[i], i }]));
  const outputs = locals.filter(({ i }) => /\b(in)?out\b/.test(parameters.split(',')[i]));
  const invocation = `${name}(${names.join(', ')})`;
  return [
    '{',
    ...locals.map(({ type, id, i }) => `${declare(type)} ${id} = ${argument(type, i)};`),
    result === 'void' ? `${invocation};` : `probeSum += ${widen(result, invocation)};`,
    ...outputs.map(({ type, id }) => `probeSum += ${widen(type, id)};`),
    '}',
  ].join('\n');
}

function declare(type: string): string {
  return type.startsWith('b') ? type : `highp ${type}`;
}

function argument(type: string, index: number): string {
  if (type.startsWith('mat')) return `${type}(probeReal.x)`;
  if (type.startsWith('u')) return `${type}(probeWhole * (int(texel.x) + ${index + 1}) * 1234567)`;
  if (type.startsWith('i')) return `${type}(probeWhole)`;
  return `${type}(probeReal * ${(1 + index / 4).toFixed(2)})`;
}

/** Any value as a vec4. Of an unsigned one the top bits count. */
function widen(type: string, value: string): string {
  const matrix = /^mat(\d)(?:x(\d))?/.exec(type);
  if (matrix) return widen(`vec${matrix[2] ?? matrix[1]}`, `(${value} * vec${matrix[1]}(1))`);
  const padding = ', 0'.repeat(4 - Number(/\d/.exec(type)?.[0] ?? 1));
  return `vec4(${value}${padding})${type.startsWith('u') ? ' / 4294967296.0' : ''}`;
}

/** The chunks that read `name(position, period, seed)`, each with a call and the node that it must equal. */
export const lattices = chunks.flatMap((chunk) => {
  const contract = new RegExp(`${chunk.name}\\(highp \\w+ \\w+, highp i\\w+ period, highp uint seed\\)`);
  const [, type, digit] = /^noise\/([a-z]+)(\d)\.glsl$/.exec(chunk.path) ?? [];
  if (!type || !contract.test(chunk.code)) return [];
  const dimensions = Number(digit);
  const frequency = [6, 4, 2, 3].slice(0, dimensions);
  const sampler = createSampler(parseField({ type, frequency, seed: 0x9000_0007 }));
  const [real, whole] = dimensions > 1 ? [`vec${dimensions}`, `ivec${dimensions}`] : ['float', 'int'];
  const position = `${real}(vec4(texel.x * 0.13 - 1.01, texel.x * 0.07, 0.3, 0.6)) * ${real}(${frequency})`;
  return {
    chunk,
    call: (name: string) => `${name}(${position}, ${whole}(${frequency}), uint(0x90000007))`,
    expected: (x: number) => sampler((x + 0.5) * 0.13 - 1.01, (x + 0.5) * 0.07, 0.3, 0.6),
  };
});

/** Declares a `probe` whose row i holds lattice chunk i. */
export function latticeProbe(nameOf = (chunk: ChunkEntry) => chunk.name): string {
  const rows = lattices.map(
    ({ chunk, call }, row) => `if (int(texel.y) == ${row}) return vec4(${call(nameOf(chunk))});`,
  );
  return `highp vec4 probe(highp vec2 texel) {\n${rows.join('\n')}\nreturn vec4(0);\n}`;
}

/** What the nodes give for `latticeProbe`. */
export function latticeImage(width: number) {
  const data = lattices.flatMap(({ expected }) => Array.from({ length: width }, (_, x) => expected(x)));
  return { width, height: lattices.length, data };
}
