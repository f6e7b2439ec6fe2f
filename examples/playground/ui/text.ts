/** `octaveFactor` and `cracked-mud` as people write them: “Octave factor”, “Cracked mud”. */
export function title(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
  return words.replace(/([a-z])-(?=[a-z]{2})/g, '$1 ').replace(/^./, (first) => first.toUpperCase());
}

/** A number to about three digits, with a proper minus sign. */
export function brief(value: number): string {
  const text = value && Math.abs(value) < 1e-3 ? value.toExponential(1) : String(+value.toPrecision(3));
  return text.replaceAll('-', '−');
}

/** The registry's prose without its Markdown. */
export function prose(markdown: string): string {
  return markdown.replaceAll('`', '');
}

/** A name that is safe for a file on any system. */
export function fileName(...parts: string[]): string {
  const words = parts.join('-').match(/[\p{L}\p{N}]+/gu) ?? ['texture'];
  return words.join('-').slice(0, 100);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
