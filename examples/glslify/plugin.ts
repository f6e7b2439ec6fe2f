import { dirname } from 'node:path';
import glslify from 'glslify';
import type { Plugin } from 'vite';

/** Runs this example's shader through glslify. Any glslify plugin or loader does the same. */
export function glslifyPlugin(): Plugin {
  return {
    name: 'glslify',
    transform: {
      filter: { id: '**/examples/glslify/*.frag' },
      handler: (source, id) =>
        `export default ${JSON.stringify(glslify.compile(source, { basedir: dirname(id) }))};`,
    },
  };
}
