/** Any text as a name in camel case. The ending keeps it apart from keywords and builders. */
export function identifier(text: string, ending: string): string {
  const words = text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/^[^a-z]+/, '')
    .match(/[a-z\d]+/g) ?? ['texture'];
  return (
    words
      .map((word, i) => (i ? word[0].toUpperCase() + word.slice(1) : word))
      .join('')
      .slice(0, 60) + ending
  );
}
