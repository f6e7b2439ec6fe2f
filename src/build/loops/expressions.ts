/** How a language reads, names and defines a value. */
export interface Syntax {
  read(name: string): string;
  inline(expression: string): string;
  define(name: string, expression: string): string;
}

/**
 * Keeps the generated code small. An expression without side effects is left out if nothing reads it, and written in
 * place if one thing does. Until `finish`, code holds «name» where a value is read and ‹name› where it is defined.
 */
export class Expressions {
  private readonly known = new Map<string, string>();
  private readonly shortNames = new Map<string, string>();

  constructor(private readonly syntax: Syntax) {}

  /** Names start anew in each function, so that similar functions compress well. */
  shortName(name: string): string {
    if (!this.shortNames.has(name)) this.shortNames.set(name, `v${this.shortNames.size}`);
    return this.shortNames.get(name) as string;
  }

  read(name: string): string {
    return `«${name}»`;
  }

  define(name: string, expression: string): string {
    this.known.set(name, expression);
    return `‹${name}›`;
  }

  finish(code: string): string {
    const { known, syntax } = this;
    const reads = new Map<string, number>();
    const count = (text: string) => {
      for (const [, name] of text.matchAll(/«(.*?)»/g)) {
        reads.set(name, (reads.get(name) ?? 0) + 1);
        if (reads.get(name) === 1) count(known.get(name) ?? '');
      }
    };
    count(code);

    const expand = (text: string): string =>
      text.replace(/«(.*?)»|‹(.*?)›/g, (_, read?: string, defined: string = '') => {
        const name = read ?? defined;
        const expression = known.get(name);
        if (expression === undefined) return syntax.read(this.shortName(name));
        const shared = (reads.get(name) ?? 0) > 1;
        if (read) return shared ? syntax.read(this.shortName(name)) : syntax.inline(expand(expression));
        return shared ? syntax.define(this.shortName(name), expand(expression)) : '';
      });
    return expand(code);
  }
}
