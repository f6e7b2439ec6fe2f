/** GLSL that cannot be translated. Whoever knows which node wrote the line turns it into a `NoisetileError`. */
export class Untranslatable extends Error {
  /** The line of the GLSL, counting from 1. */
  line?: number;
}

/** Refuses a construct, such as "a struct", and says what to write instead. */
export function refuse(construct: string, mend?: string): never {
  throw new Untranslatable(
    `its GLSL has ${construct}, which cannot be translated to WGSL${mend ? `; ${mend}` : ''}`,
  );
}

/** Refuses GLSL that WebGL would not compile either. */
export function reject(problem: string): never {
  throw new Untranslatable(`its GLSL is not valid: ${problem}`);
}

/** Does the work. A refusal that has no line yet is put down to the one that `line` gives. */
export function blameLine<T>(line: () => number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Untranslatable) error.line ??= line();
    throw error;
  }
}
