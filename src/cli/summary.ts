import type { FileBake } from '../nodejs/output/result.js';

/** One line on what a bake wrote. For integer data it gives the range, which the file itself does not hold. */
export function summarise({ files, bits, content, ranges, renderer }: FileBake, seconds: number): string {
  const [{ path, width, height, depth }] = files;
  const names = files.length > 1 ? `${path} … ${files.at(-1)!.path} (${files.length} files)` : path;
  const spans = new Set(ranges?.map((range) => range.map((end) => +end.toPrecision(4)).join('..')));
  const shown = content === 'data' && ranges ? ` over ${spans.size > 1 ? 'its ranges' : [...spans][0]}` : '';
  const facts = [
    (depth > 1 ? [width, height, depth] : [width, height]).join(' × '),
    `${bits}-bit ${ranges ? '' : 'float '}${{ data: 'data', color: 'colour', normal: 'normals' }[content]}${shown}`,
    formatBytes(files.reduce((sum, { bytes }) => sum + bytes, 0)),
    `${seconds.toFixed(2)} s on ${renderer ? `WebGL2: ${renderer}` : 'the CPU'}`,
  ];
  return `${names}  ${facts.join(', ')}`;
}

function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes) / 3));
  return `${+(bytes / 1000 ** power).toPrecision(3)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}
