import { usePage } from '../support/page.js';

/** Debian's Chromium offers WebGPU on SwiftShader with these. */
export const WEBGPU_PAGE = {
  stack: 'swiftshader',
  puppeteer: { args: ['--enable-unsafe-webgpu', '--use-webgpu-adapter=swiftshader'] },
};

/** A stage may have twelve uniform buffers, and each field may need one. */
const FIELDS_IN_A_MODULE = 12;

/** A page with a WebGPU device, and the functions of device.ts. Without an adapter, each of them rejects. */
export function useDevice() {
  const page = usePage(WEBGPU_PAGE);
  const remote =
    (name) =>
    (...args) =>
      page.run(async (name, args) => (await import('../../test/wgsl/device.js'))[name](...args), name, args);
  return {
    page,
    dispatch: remote('dispatch'),
    complaintsAbout: remote('complaintsAbout'),
    async evaluate(cases, place) {
      const images = [];
      for (let start = 0; start < cases.length; start += FIELDS_IN_A_MODULE) {
        images.push(...(await remote('evaluate')(cases.slice(start, start + FIELDS_IN_A_MODULE), place)));
      }
      return images;
    },
  };
}
