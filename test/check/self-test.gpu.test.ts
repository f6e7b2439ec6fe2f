import { expect, test } from 'vitest';
import { nodeTypes, selfTest } from '../../src/index.js';
import { STRICT_CSP, usePage } from '../support/page.js';

const page = usePage({ csp: STRICT_CSP });

test('passes on this renderer, for every hash and node, and for products', async () => {
  const { ok, checks, text } = await page.run(async () => (await import('noisetile')).selfTest());
  expect(ok, text).toBe(true);
  expect(checks).toHaveLength(4 + nodeTypes().length + 1);
  expect(text).toMatch(/^noisetile self-test: all \d+ checks passed\nbrowser: .+\nrenderer: .+/);
});

test('names what a faulty driver gets wrong, and goes on', async () => {
  const { ok, checks, text } = await page.run(async () => {
    const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
    const shaderSource = gl.shaderSource.bind(gl);
    // One constant of xxhash is off, floor rounds up, and after a few programs nothing compiles any more.
    let shaders = 0;
    gl.shaderSource = (shader, source) =>
      shaderSource(
        shader,
        ++shaders > 12 ? 'broken' : source.replace('0x27D4EB2F', '0x27D4EB2D').replaceAll('floor(', 'ceil('),
      );
    return (await import('noisetile')).selfTest({ gl });
  });
  expect(ok).toBe(false);
  expect(checks.slice(0, 4).map((check) => check.ok)).toEqual([true, false, true, true]);
  expect(checks[4].detail).toMatch(/^example 0, texel .*: GPU .*, CPU /);
  expect(checks.at(-1).detail).toContain('does not compile');
  expect(text).toContain('FAIL hash xxhash');
});

test('reports a device without WebGL2', async () => {
  expect(await selfTest()).toMatchObject({ ok: false, text: expect.stringContaining('FAIL WebGL2') });
});
