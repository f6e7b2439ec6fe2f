import type { Command, Flags } from './arguments.js';

export function overview(commands: readonly Command[]): string {
  return [
    'noisetile: seamless noise textures, from a recipe or a preset',
    'Usage: noisetile <command> [options]',
    section('Commands', table(commands.map(({ name, summary }) => [name, summary]))),
    section(
      'Examples',
      commands.map(({ examples }) => examples[0]),
    ),
    'A recipe is a JSON file: { "version": 1, "field": { "type": "perlin", "frequency": 8 } }\n' +
      '"noisetile <command> --help" lists its options, and "noisetile --version" prints the version.',
  ].join('\n\n');
}

export function commandHelp({ name, operands, summary, flags, examples }: Command): string {
  return [
    summary,
    `Usage: noisetile ${name} ${operands} [options]`,
    ...Object.entries(flags).map(([heading, group]) => section(heading, table(flagRows(group), 26))),
    section('Examples', examples),
  ].join('\n\n');
}

/** Lines with the columns of `rows` lined up. The first column is at least `width` wide. */
export function table(rows: readonly (readonly string[])[], width = 0): string[] {
  const widthOf = (column: number) => Math.max(column ? 0 : width, ...rows.map((row) => row[column].length));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  );
}

function flagRows(flags: Flags): string[][] {
  return Object.entries(flags).flatMap(([name, { value, short, help }]) => {
    const written = `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
    return help.split('\n').map((line, index) => [index ? '' : written, line]);
  });
}

export function section(heading: string, lines: readonly string[]): string {
  return [`${heading}:`, ...lines].join('\n  ');
}
