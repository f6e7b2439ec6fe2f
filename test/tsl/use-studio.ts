import { usePage } from '../support/page.js';
import { WEBGPU_PAGE } from '../wgsl/webgpu-page.js';

export const BACKENDS = ['webgpu', 'webgl'];

/** Returns a function that runs `task(studio, ...args)` in a page, with the studio of one back end. */
export function useStudio() {
  const page = usePage(WEBGPU_PAGE);
  const open = async (backend) => {
    globalThis.studio = await (await import('../../test/tsl/studio.js')).studio(backend);
  };
  return async (backend, task, ...args) => {
    await page.run(open, backend);
    return page.run(`(...args) => (${task})(globalThis.studio, ...args)`, ...args);
  };
}
