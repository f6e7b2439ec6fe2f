import { cpSync } from 'node:fs';
import { bakeCpu, fbm, perlin, remap } from 'noisetile';
import { encodeF32 } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { largestGap } from '../formats/images.js';
import { processes } from '../support/processes.js';
import { useCli } from './run.js';

const cli = useCli();
const clouds = fbm(perlin({ frequency: [4, 2] }), { octaves: 3 });

test('several recipes bake on one browser, equal the CPU, and leave no browser behind', async () => {
  const fields = { a: perlin(), b: perlin({ seed: 1 }) };
  for (const [name, field] of Object.entries(fields)) cli.recipe(`${name}.json`, field);
  const { child, ended } = cli.start('bake a.json b.json --backend gpu --format f32 --size 2100x1010 --json');
  const browsers = new Set();
  const look = setInterval(
    () => processes().forEach(({ pid, parent }) => parent === child.pid && browsers.add(pid)),
    50,
  );
  const { code, stdout } = await ended.finally(() => clearInterval(look));

  expect([code, browsers.size]).toEqual([0, 1]);
  expect(processes().filter(({ pid }) => browsers.has(pid))).toEqual([]);
  expect(JSON.parse(stdout).results).toMatchObject(
    Array(2).fill({ backend: 'gpu', renderer: expect.any(String) }),
  );
  for (const [name, field] of Object.entries(fields)) {
    const files = [cli.read(`${name}.f32`), encodeF32(await bakeCpu(field, { size: [2100, 1010] }))];
    expect(largestGap(...files.map(({ buffer }) => new Float32Array(buffer)))).toBeLessThan(1e-5);
  }
});

test('a material bakes for an engine as it does on the CPU, and verify checks each map', async () => {
  const maps = { color: 'tan', height: remap(clouds, { to: [0, 1] }) };
  cli.write('a.json', JSON.stringify({ version: 2, maps }));
  for (const backend of ['gpu', 'cpu']) {
    await cli.run(`bake a.json -o ${backend} --backend ${backend} --target unreal --format f32 --size 48`);
  }
  expect(cli.list('gpu')).toEqual(['a-color.f32', 'a-height.f32', 'a-normal.f32', 'a-orm.f32']);
  for (const name of cli.list('gpu')) {
    const floats = ['gpu', 'cpu'].map((backend) => new Float32Array(cli.read(`${backend}/${name}`).buffer));
    expect(largestGap(...floats)).toBeLessThan(1e-4);
  }
  const { results } = JSON.parse((await cli.run('verify a.json --size 32 --json')).stdout);
  expect(results).toMatchObject(['color', 'height', 'normal'].map((map) => ({ ok: true, map })));
});

test('verify prints the renderer, the largest difference and the seams', async () => {
  cli.recipe('a.json', clouds);
  const { code, stdout } = await cli.run('verify a.json --size 64');
  expect(code).toBe(0);
  expect(stdout).toMatch(/renderer +\w.*largest difference \d.*x: seamless.*y: seamless.*result +ok/s);
});

test('verify fails a field that does not tile', async () => {
  cli.recipe('a.json', { type: 'transform', scale: 1.3, source: clouds });
  const { code, stdout } = await cli.run('verify a.json --size 64 --json');
  expect(code).toBe(1);
  expect(JSON.parse(stdout).results).toMatchObject([{ ok: false, seams: { seamless: false } }]);
});

test('the example recipes verify', async () => {
  cpSync(new URL('../../examples/recipes', import.meta.url), cli.path('recipes'), { recursive: true });
  const { results } = JSON.parse((await cli.run('verify recipes --json')).stdout);
  expect(results.map(({ input, problems }) => [input, problems])).toEqual(
    cli.list('recipes').map((name) => [`recipes/${name}`, []]),
  );
});
