import { fail } from '../../error.js';

/** A fragment shader, and the path of the node that a 1-based line of it came from. */
export interface FragmentShader {
  readonly source: string;
  readonly nodeAt?: (line: number) => string | undefined;
}

/** Reports the driver's log at the node of its first error, above the numbered source with the lines marked. */
export function failCompile({ source, nodeAt }: FragmentShader, log: string): never {
  const wrong = [...log.matchAll(/ERROR: *\d+:(\d+)/gi)].map((match) => Number(match[1]));
  const numbered = source
    .split('\n')
    .map(
      (line, index) => `${wrong.includes(index + 1) ? '>' : ' '}${String(index + 1).padStart(4)} | ${line}`,
    );
  const path = wrong.map((line) => nodeAt?.(line)).find((found) => found !== undefined);
  fail(path ?? '', `the shader does not compile\n${log}\n\n${numbered.join('\n')}`);
}
