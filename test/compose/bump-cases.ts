import { channel, describe, type Field, multiply, nodeTypes } from '../../src/index.js';

/** Each example of a node that has inputs, as a height that is not analytic. */
export const exampleHeights: readonly { label: string; height: Field }[] = nodeTypes()
  .filter(({ kind }) => Object.values(kind.options).some((option) => option.kind === 'field'))
  .flatMap(({ kind, examples }) =>
    examples().map((field, index) => ({
      label: `example ${index} of ${kind.type}`,
      height: multiply(describe(field).channels > 1 ? channel(field, 'r') : field, 0.5),
    })),
  );
