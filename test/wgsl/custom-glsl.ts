import { defineNode } from '../../src/index.js';

let count = 0;

/** A custom node whose value is `probe(p)`, which `code` declares. */
export function fieldOf(code: string, channels = 4) {
  return defineNode({
    type: `customGlsl${count++}`,
    options: {},
    describe: () => ({ dimensions: 2, ranges: Array.from({ length: channels }, () => [-1e6, 1e6]) }),
    glsl: (_, g) => `${g.use({ name: 'probe', code })}(${g.point()})`,
    sample: () => () => {},
  })();
}
