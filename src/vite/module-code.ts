/** The code that has Vite take a cached file as an asset, with a hash of its content in its name. */
export function importAsset(name: string, file: string): string {
  return `import ${name} from ${JSON.stringify(`${file.replaceAll('\\', '/')}?url&no-inline`)};\n`;
}

/** One export for each entry, so that an app pays only for those it imports. */
export function exportValues(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
}
