import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import glslify from 'glslify';
import { afterAll, expect, test } from 'vitest';
import { CHUNK_FOLDER } from '../../src/build/chunk-file.js';
import { includeFile } from '../../src/build/include-files.js';
import { checkName } from '../../src/compose/names.js';
import { compare } from '../../src/index.js';
import { usePage } from '../support/page.js';
import { batches, chunks, latticeImage, latticeProbe, probe, probeShader, uniforms } from './probes.js';

const page = usePage();

// A project that has the chunks where npm would put them.
const project = mkdtempSync(join(tmpdir(), 'noisetile-glslify-'));
mkdirSync(join(project, 'node_modules/noisetile'), { recursive: true });
symlinkSync(CHUNK_FOLDER, join(project, 'node_modules/noisetile/glsl'), 'junction');
afterAll(() => rmSync(project, { recursive: true }));

const alias = (chunk) => chunk.name.replace('nt_', 'imported_');
const imports = (members, nameOf = alias) =>
  members
    .map((each) => `#pragma glslify: ${nameOf(each)} = require('noisetile/glsl/${each.path}')\n`)
    .join('');
const bundle = (code) => glslify.compile(probeShader(code), { basedir: project });

async function expectNodeValues(code) {
  const expected = latticeImage(16);
  const actual = await page.render(bundle(code), { size: [16, expected.height], channels: 1 });
  expect(compare(actual, expected).maxError).toBeLessThan(1e-5);
}

test.each(chunks)('$path compiles alone', async (chunk) => {
  const shader = bundle(`${imports([chunk])}vec4 probe(vec2 texel) { return vec4(1); }`);
  expect([...(await page.render(shader, { size: 1 })).data]).toEqual([1, 1, 1, 1]);
});

let together;

test.each(batches)('beside all other chunks, $paths equal their includes', async ({ index, members }) => {
  const probes = batches.map((each) => `#if BATCH == ${each.index}\n${probe(each.members, alias)}\n#endif\n`);
  together ??= bundle(imports(chunks) + probes.join(''));
  const options = { size: [8, members.length], uniforms };
  const included = members.map(({ path }) => includeFile(path)).join('');
  const expected = await page.render(probeShader(included + probe(members)), options);
  const actual = await page.render(together.replaceAll('BATCH', index), options);
  expect(expected.data.every(Number.isFinite)).toBe(true);
  expect(new Set(expected.data).size).toBeGreaterThan(members.length);
  expect(actual.data).toEqual(expected.data);
});

test('the lattice chunks, imported under their own names, equal their nodes', async () => {
  const ownName = (chunk) => chunk.name.replace('nt_', '');
  await expectNodeValues(imports(chunks, ownName) + latticeProbe(ownName));
});

test("the user's own names may be any that the chunks use", async () => {
  const code = chunks.map(({ source }) => source.replace(/(\/\/|#).*/g, '')).join('');
  const isFree = (name) => {
    try {
      return checkName(name) && !['probe', 'result'].includes(name);
    } catch {
      return false;
    }
  };
  const names = [...new Set(code.match(/(?<![.\w])[a-z]\w*/gi))].filter(isFree);
  expect(names).toEqual(expect.arrayContaining(['wrap', 'hash', 'fade', 'perlin2', 'seed']));
  const own = names.map((name) => `const int ${name} = 1;\n`).join('');
  await expectNodeValues(own + imports(chunks) + latticeProbe(alias));
});

const OWN_CODE = `highp uint mine(highp uint n) {
  highp uvec4 lanes = uvec4(n * 17u, 0x10U, floatBitsToUint(round(1.2)), mat3x4(2)[0].x);
  return lanes.x + lanes.y + (lanes.z >> 23u) + lanes.w;
}
`;

test.each([
  ['the shader', OWN_CODE],
  ['a module', "#pragma glslify: mine = require('./mine.glsl')\n"],
])("the user's own uint code in %s comes through", async (_, own) => {
  writeFileSync(join(project, 'mine.glsl'), `${OWN_CODE}#pragma glslify: export(mine)\n`);
  const draw = 'vec4 probe(vec2 texel) { return vec4(mine(uint(3))); }';
  for (const code of [own + imports(chunks), imports(chunks) + own]) {
    expect((await page.render(bundle(code + draw), { size: 1 })).data[0]).toBe(3 * 17 + 16 + 127 + 2);
  }
});
