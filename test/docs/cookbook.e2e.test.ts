// Runs the cookbook's samples, and checks what its text says of them.
import { bakeCpu, compare, createSampler, describe, measureSeams, variant } from 'noisetile';
import { decodePng } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { usePage } from '../support/page.js';
import { runSample, saveSample } from './run-sample.js';

const page = usePage();
const run = (heading) => runSample('cookbook.md', heading);
const grid = (count) => Array.from({ length: count ** 2 }, (_, i) => [i % count, Math.floor(i / count)]);

test('whole coordinates give 0, and divided ones give noise that does not repeat', async () => {
  const { wrong, right } = await run('Noise at pixel or world coordinates');
  expect(grid(32).filter(([x, y]) => wrong(x, y) !== 0)).toEqual([]);
  expect(Math.max(...grid(32).map(([x, y]) => Math.abs(right(x, y))))).toBeGreaterThan(0.2);
  expect(right(10, 20)).not.toBeCloseTo(right(42, 20), 3);
});

test('ridges peak on a grid for every seed, unless they are shifted', async () => {
  const { gridded, natural } = await run('Why fractals want a shift');
  for (const seed of [0, 1, 2]) {
    const corners = (field) => grid(4).map(([x, y]) => createSampler(variant(field, { seed }))(x / 4, y / 4));
    expect(Math.min(...corners(gridded))).toBeCloseTo(1, 9);
    expect(Math.max(...corners(natural))).toBeLessThan(0.999);
  }
  expect(describe(natural).tiles).toEqual([true, true]);
});

test('the terrain is drawn at the heights that the game is told', async () => {
  const pairs = await page.run(
    async (sample) => {
      const three = await import('three');
      const { ground, heightAt } = await import(sample);
      // Looks straight down from y = 50, and writes each pixel's height in place of its colour.
      const camera = new three.OrthographicCamera(-64, 64, 64, -64, 1, 100);
      camera.position.y = 50;
      camera.rotation.x = -Math.PI / 2;
      const { dithering_fragment: original } = three.ShaderChunk;
      three.ShaderChunk.dithering_fragment = 'gl_FragColor = vec4(50.0 - vViewPosition.z);';
      const renderer = new three.WebGLRenderer();
      const target = new three.WebGLRenderTarget(16, 16, { type: three.FloatType });
      renderer.setRenderTarget(target);
      renderer.render(new three.Scene().add(ground), camera);
      three.ShaderChunk.dithering_fragment = original;
      const pixels = new Float32Array(16 * 16 * 4);
      renderer.readRenderTargetPixels(target, 0, 0, 16, 16, pixels);
      // The centre of each pixel is a vertex.
      return Array.from({ length: 256 }, (_, i) => [
        pixels[4 * i],
        heightAt((i % 16) * 8 - 60, 60 - (i >> 4) * 8),
      ]);
    },
    saveSample('cookbook.md', 'Terrain with matching collisions'),
  );
  expect(Math.max(...pairs.map(([drawn]) => drawn))).toBeGreaterThan(3);
  for (const [drawn, told] of pairs) expect(drawn).toBeCloseTo(told, 3);
});

test('the planet has no seam, and each pole is one place', async () => {
  const { land, map } = await run('A planet');
  expect(measureSeams(map, { axes: ['x'] }).seamless).toBe(true);
  const { data } = await bakeCpu(land, { size: 256, projection: 'equirect' });
  const row = (y) => data.subarray(y * 256, (y + 1) * 256);
  const spread = (y) => Math.max(...row(y)) - Math.min(...row(y));
  expect(Math.max(spread(0), spread(127))).toBeLessThan(spread(64) / 4);
});

test('the last frame of the loop leads into the first', async () => {
  const { frames } = await run('A loop');
  const length = frames.data.length / frames.depth;
  const frame = (k) => ({ ...frames, depth: 1, data: frames.data.subarray(k * length, (k + 1) * length) });
  const steps = Array.from(
    { length: frames.depth },
    (_, k) => compare(frame(k), frame((k + 1) % frames.depth)).maxError,
  );
  expect(Math.min(...steps)).toBeGreaterThan(0.01);
  expect(steps.at(-1)).toBeLessThanOrEqual(Math.max(...steps.slice(0, -1)));
});

test('the flow map decodes to the velocity, which piles up nowhere', async () => {
  const { flow, png } = await run('A flow map');
  const { data } = decodePng(png, { content: 'data' });
  const velocity = createSampler(flow);
  const step = 1e-5;
  for (const [x, y] of grid(16).map((cell) => cell.map((each) => each * 8))) {
    const [u, v] = [(x + 0.5) / 128, (y + 0.5) / 128];
    for (const c of [0, 1]) expect(data[(y * 128 + x) * 3 + c] * 2 - 1).toBeCloseTo(velocity(u, v)[c], 2);
    const outflow =
      velocity(u + step, v)[0] -
      velocity(u - step, v)[0] +
      velocity(u, v + step)[1] -
      velocity(u, v - step)[1];
    expect(outflow / (2 * step)).toBeCloseTo(0, 3);
  }
});

test('the dissolving surface is whole at 0, glows on the way, and is gone at 1', async () => {
  const [whole, half, gone] = await page.run(
    async (sample) => {
      const three = await import('three');
      const { burning, dissolve } = await import(sample);
      const scene = new three.Scene().add(new three.Mesh(new three.PlaneGeometry(2, 2), burning));
      const renderer = new three.WebGLRenderer({ alpha: true });
      const target = new three.WebGLRenderTarget(32, 32);
      renderer.setRenderTarget(target);
      return [0, 0.5, 1].map((gone) => {
        dissolve.setParams({ gone });
        renderer.render(scene, new three.OrthographicCamera(-1, 1, 1, -1, -1, 1));
        const pixels = new Uint8Array(32 * 32 * 4);
        renderer.readRenderTargetPixels(target, 0, 0, 32, 32, pixels);
        const share = (channel) =>
          pixels.filter((level, i) => i % 4 === channel && level > 0).length / 32 ** 2;
        return { covered: share(3), glowing: share(0) };
      });
    },
    saveSample('cookbook.md', 'Dissolve'),
  );
  expect(whole).toEqual({ covered: 1, glowing: 0 });
  expect(half.glowing).toBeGreaterThan(0.02);
  expect(half.glowing).toBeLessThan(half.covered);
  expect(Math.abs(half.covered - 0.5)).toBeLessThan(0.15);
  expect(gone).toEqual({ covered: 0, glowing: 0 });
});

test('the pixel test passes, on a picture that is not blank', async () => {
  const { drawn } = await run('A pixel test');
  expect(Math.max(...drawn.data)).toBeGreaterThan(0.3);
});
