// Writes the table of docs/presets.md, and bakes the contact sheet, docs/images/presets.png.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { describe, type Material } from 'noisetile';
import { decodePng, encodePng } from 'noisetile/formats';
import { launchBrowser } from 'noisetile/node';
import { presets } from 'noisetile/presets';
import { table, writeFigures } from './figures.js';
import { bakeSwatch } from './swatch.js';

const [COLUMNS, SWATCH, GAP] = [6, 208, 8];
const FONT = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';

writeFigures(
  'presets.md',
  'presets',
  table([['Name', 'What it is', 'Maps', 'Controls', 'Relief', 'Cost'], ...Object.values(presets).map(row)]),
);

const figures: string[] = [];
for (const preset of Object.values(presets)) {
  const picture = dataUrl('image/png', encodePng(await bakeSwatch(preset, SWATCH)));
  figures.push(`<figure><img src="${picture}"><figcaption>${preset.name}</figcaption></figure>`);
}

await mkdir(new URL('../images/', import.meta.url), { recursive: true });
await writeFile(new URL('../images/presets.png', import.meta.url), shrink(await photograph(figures)));

function row({ name, summary, maps, params, relief }: Material): string[] {
  const names = Object.keys(maps).map((map) => `\`${map}\``);
  const { cost } = describe(Object.values(maps)[0]);
  const listed = maps.normal ? ['surface', ...names.slice(4)] : names;
  return [
    `\`${name}\``,
    summary,
    listed.join(', '),
    `${Object.keys(params).length || ''}`,
    maps.normal ? `${relief}` : '',
    cost.toFixed(0),
  ];
}

/** Lets a browser lay out the sheet and set its captions. */
async function photograph(cells: readonly string[]): Promise<Uint8Array> {
  const font = dataUrl('font/woff2', await readFile(createRequire(import.meta.url).resolve(FONT)));
  const { page, close } = await launchBrowser();
  await page.setViewport({ width: COLUMNS * (SWATCH + GAP) + GAP, height: SWATCH });
  await page.setContent(`<!doctype html><style>
    @font-face { font-family: Inter; font-weight: 100 900; src: url(${font}) }
    body { display: grid; grid-template-columns: repeat(${COLUMNS}, ${SWATCH}px); gap: ${GAP}px;
      margin: ${GAP}px; background: #16171b; color: #dcdee3; font: 500 17px/30px Inter }
    figure { margin: 0 }
    img { display: block; border-radius: 8px }
    figcaption { text-align: center }
  </style>${cells.join('')}`);
  await page.evaluate('document.fonts.ready');
  return page.screenshot({ fullPage: true }).finally(close);
}

/** Keeps every fourth of the 256 levels: grain hides the steps, and the file is smaller. */
function shrink(png: Uint8Array): Uint8Array {
  const image = decodePng(png, { content: 'data' });
  return encodePng({ ...image, data: image.data.map((value) => (Math.round(value * 63) * 4) / 255) });
}

function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
}
