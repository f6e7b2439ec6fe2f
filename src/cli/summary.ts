import type { Range } from '../image/image.js';
import type { FileBake, MaterialFileBake } from '../nodejs/output/result.js';

/** One line on what a bake wrote. For integer data it gives the range, which the file itself does not hold. */
export function summarise({ files, bits, content, ranges }: FileBake): string {
  const [{ path, width, height, depth }] = files;
  const names = files.length > 1 ? `${path} … ${files.at(-1)!.path} (${files.length} files)` : path;
  const shown = content === 'data' && ranges ? ` (${describeScale(ranges)})` : '';
  const facts = [
    (depth > 1 ? [width, height, depth] : [width, height]).join(' × '),
    `${bits}-bit ${ranges ? '' : 'float '}${{ data: 'data', color: 'colour', normal: 'normals' }[content]}${shown}`,
    formatBytes(files.reduce((sum, { bytes }) => sum + bytes, 0)),
  ];
  return `${names}  ${facts.join(', ')}`;
}

export function summariseEngineFile({ path, bytes }: NonNullable<MaterialFileBake['file']>): string {
  return `${path}  the material, ${formatBytes(bytes)}`;
}

export function describeRun(seconds: number, renderer?: string): string {
  return `${seconds.toFixed(2)} s on ${renderer ? `WebGL2: ${renderer}` : 'the CPU'}`;
}

/** What the ends of an integer file's scale stand for. */
export function describeScale(ranges: readonly Range[]): string {
  const scales = ranges.map(
    ([low, high]) => `black is ${+low.toPrecision(4)}, white is ${+high.toPrecision(4)}`,
  );
  if (new Set(scales).size === 1) return scales[0];
  return scales.map((scale, channel) => `${'RGBA'[channel]}: ${scale}`).join('; ');
}

function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes) / 3));
  return `${+(bytes / 1000 ** power).toPrecision(3)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}
