/** Wraps the code of the function `name` in an include guard. Composed code and the include files share these. */
export function guarded(name: string, code: string): string {
  const guard = `NT_${name.replace(/^nt_/, '')}`;
  return `#ifndef ${guard}\n#define ${guard}\n${code}\n#endif`;
}
