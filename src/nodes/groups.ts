import type { NodeType } from '../graph/kind.js';

/** The heading of each group of nodes, in the order of the reference. */
export const NODE_GROUPS: Readonly<Record<NodeType['group'], string>> = {
  noise: 'Noises',
  fractal: 'Fractals',
  pattern: 'Patterns',
  image: 'Images',
  domain: 'Domain',
  math: 'Maths',
  color: 'Colour',
  derivative: 'Derivatives',
  custom: 'Custom',
};
