/** What making a module needs of the build that it is part of. */
export interface Host {
  /** The folder in which baked files are kept. */
  readonly cache: string;
  /** Whether a library is being built. It cannot know the URL that its files will be served from. */
  readonly isLibrary: boolean;
  warn(message: string): void;
}

/**
 * The code that has Vite take a cached file as an asset, with a hash of its content in its name.
 * In a library it becomes a data URL, as Vite's own assets do.
 */
export function importAsset(name: string, file: string, { isLibrary }: Host): string {
  const query = isLibrary ? 'url' : 'url&no-inline';
  return `import ${name} from ${JSON.stringify(`${file.replaceAll('\\', '/')}?${query}`)};\n`;
}

/** One export for each entry, so that an app pays only for those it imports. */
export function exportValues(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
}
