// Makes the pictures of getting-started.md and cookbook.md by running those pages' samples.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createSampler, type Field, type FloatImage } from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { runSample } from '../../test/docs/run-sample.js';

/** The colour of a pixel in linear light. The lowest row is 0. */
type Painter = (x: number, y: number) => readonly number[];
type Surface = (x: number, y: number) => number;

/** The side of a panel and the gap between two, in pixels. */
const [SIZE, GAP] = [128, 8];

const folder = new URL('../images/cookbook/', import.meta.url);
mkdirSync(folder, { recursive: true });

const save = (name: string, png: Uint8Array) => writeFileSync(new URL(`${name}.png`, folder), png);
const cookbook = <Constants>(heading: string) => runSample<Constants>('cookbook.md', heading);
const grey = (level: number) => Array<number>(3).fill(level ** 2.2);

await drawSky();

const { wrong, right } = await cookbook<Record<string, Surface>>('Noise at pixel or world coordinates');
savePanels('pixels', [(x, y) => grey(0.5 + wrong(x, y) / 2), (x, y) => grey(0.5 + right(x, y) / 2)]);

const { gridded, natural } = await cookbook<Record<string, Field>>('Why fractals want a shift');
savePanels('shift', [gridded, natural].map(paintPeaks));

const { heightAt } = await cookbook<Record<string, Surface>>('Terrain with matching collisions');
savePanels('terrain', [paintRelief(heightAt)]);

save('planet', encodePng((await cookbook<{ map: FloatImage }>('A planet')).map));
save('loop', (await cookbook<{ png: Uint8Array }>('A loop')).png);
save('flow', (await cookbook<{ png: Uint8Array }>('A flow map')).png);

const { fields } = await cookbook<{ fields: Record<string, Field> }>('Dissolve');
savePanels('dissolve', [0.3, 0.45, 0.6].map(paintDissolve));

const { drawn, expected } = await cookbook<Record<string, FloatImage>>('A pixel test');
savePanels('pixel-test', [drawn, expected].map(paintScalars));

/** Shows the sample's picture three times over, at a quarter of its size. */
async function drawSky(): Promise<void> {
  // The sample writes sky.png into the working folder, and the smaller picture replaces it.
  const before = process.cwd();
  process.chdir(fileURLToPath(folder));
  const { picture } = await runSample<{ picture: FloatImage }>('getting-started.md', 'A first picture');
  process.chdir(before);

  const { width, channels, data } = picture;
  const tile: Painter = (x, y) => {
    const start = (y * width + x) * (width / SIZE) * channels;
    return [...data.subarray(start, start + 3)];
  };
  savePanels('sky', [tile, tile, tile], 0);
}

function paintPeaks(field: Field): Painter {
  const sample = createSampler(field);
  return (x, y) => {
    // Half a cell of offset keeps the grid's points off the panel's border.
    const [u, v] = [x / SIZE + 1 / 8, y / SIZE + 1 / 8];
    const around = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => sample(u + i / SIZE, v + j / SIZE)));
    return Math.max(...around) > 0.985 ? [1, 0.02, 0.02] : grey(sample(u, v));
  };
}

/** A map lit from the upper left, with a contour line at every second unit of height. */
function paintRelief(height: Surface): Painter {
  return (x, y) => {
    const [here, beside] = [0, 1].map((step) => height(x - SIZE / 2 + step, SIZE / 2 - y + step));
    const contour = Math.floor(here / 2) === Math.floor(beside / 2) ? 1 : 0.7;
    const light = Math.max(0.6 + 0.35 * (beside - here), 0.1) * contour;
    return [0.4 + here / 30, 0.55, 0.25].map((albedo) => albedo * light);
  };
}

function paintDissolve(gone: number): Painter {
  const [opacity, glow] = [fields.opacity, fields.emissive].map((field) =>
    createSampler(field, { params: { gone } }),
  );
  return (x, y) => {
    const [u, v] = [x / SIZE, y / SIZE];
    return opacity(u, v) < 0.5 ? grey(0.1) : [1, 0.14, 0].map((orange) => 0.12 + orange * glow(u, v));
  };
}

function paintScalars({ width, data }: FloatImage): Painter {
  return (x, y) => grey(Math.sqrt(data[y * width + x]));
}

/** Saves square panels side by side, with transparent gaps. */
function savePanels(name: string, panels: readonly Painter[], gap = GAP): void {
  const width = panels.length * (SIZE + gap) - gap;
  const data = new Float32Array(width * SIZE * 4);
  for (const [index, paint] of panels.entries()) {
    for (let y = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++)
        data.set([...paint(x, y), 1], (y * width + index * (SIZE + gap) + x) * 4);
    }
  }
  save(name, encodePng({ width, height: SIZE, channels: 4, data, content: 'color' }));
}
