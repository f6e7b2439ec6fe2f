import { decode } from 'fast-png';
import { Color } from 'three';
import { expect, test } from 'vitest';
import { water } from '../../examples/three-webgpu/fields.js';
import { createSampler } from '../../src/index.js';
import { useExamples } from '../examples/use-examples.js';
import { WEBGPU_PAGE } from '../wgsl/webgpu-page.js';

// To show a WebGPU canvas, the compositor must run on SwiftShader's Vulkan too.
const args = [...WEBGPU_PAGE.puppeteer.args, '--enable-features=Vulkan', '--use-vulkan=swiftshader'];
const open = useExamples({ width: 480, height: 400 }, { ...WEBGPU_PAGE, puppeteer: { args } });

/** In the page: where the rays through some pixels meet the plane of the water. */
function findWater(pixels, width, height) {
  const { camera } = globalThis.example;
  return pixels.map(([x, y]) => {
    const eye = camera.position;
    const ray = eye
      .clone()
      .set((2 * x + 1) / width - 1, 1 - (2 * y + 1) / height, 0.5)
      .unproject(camera)
      .sub(eye);
    return eye
      .clone()
      .addScaledVector(ray, -eye.y / ray.y)
      .toArray();
  });
}

test.each([
  ['WebGPU', ''],
  ['WebGL2', '?webgl'],
])(
  'three-webgpu on %s: the water has the colours of the CPU at that time, and the knot is brick',
  async (backend, query) => {
    const { page } = await open('three-webgpu', 3000, query);
    expect(await page.evaluate('!!example.renderer.backend.isWebGPUBackend')).toBe(backend === 'WebGPU');
    const png = await (await page.$('canvas')).screenshot();
    const { width, height, channels, data } = decode(png);
    const colorAt = (x, y) => [...data.subarray(channels * (y * width + x), channels * (y * width + x) + 3)];

    const pixels = Array.from({ length: 40 }, (_, i) => [
      Math.round(width * (0.3 + i / 100)),
      Math.round(height * 0.8) + (i % 7),
    ]);
    const sample = createSampler(water, { params: { time: 0.25 } });
    const errors = (await page.evaluate(findWater, pixels, width, height)).flatMap(([x, , z], i) => {
      const expected = new Color(...sample(0.3 * x, -0.3 * z)).convertLinearToSRGB().toArray();
      return colorAt(...pixels[i]).map((byte, channel) => Math.abs(byte - 255 * expected[channel]));
    });
    expect(Math.max(...errors)).toBeLessThan(2);

    const reddish = Array.from({ length: width }, (_, x) => colorAt(x, Math.round(height * 0.4))).filter(
      ([red, , blue]) => red > blue + 20,
    );
    expect(reddish.length).toBeGreaterThan(width / 20);
  },
);
