import { factsOf } from '../../model/design.js';
import { asShown, shownField, shownKey } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import type { Histogram } from '../../work/pictures.js';
import { background } from '../../work/remote.js';
import { el, fill } from '../dom.js';
import { brief } from '../text.js';

/** A prime, so that the samples do not fall on the same place in every cell. */
const SIZE = 97;
const CHANNEL_COLORS = ['#e5604f', '#4fb864', '#4f7fe5', '#55555c'];

/** How the values spread over the declared range, which is what an integer file maps onto black to white. */
export function createHistogram(store: Store): HTMLElement {
  const canvas = el('canvas', { width: 384, height: 96, role: 'img', 'aria-label': 'Histogram' });
  const scale = el('div', { class: 'scale' });
  let asked = 0;
  let working = false;

  async function update(): Promise<void> {
    asked++;
    if (working) return;
    working = true;
    for (let done = 0; done !== asked;) {
      done = asked;
      const source = shownField(store.state);
      const { field, options } = asShown(source, store.state);
      const result = await background().run('histogram', { field, options: { ...options, size: SIZE } });
      const { lowest, mean, highest } = result;
      const [low, high] = factsOf(source).range.map((end) => el('span', {}, brief(end)));
      draw(canvas, result);
      fill(scale, low, el('span', {}, `mean ${brief(+mean.toFixed(3))}`), high);
      canvas.title = canvas.ariaLabel = `Histogram: values from ${brief(lowest)} to ${brief(highest)}`;
      // Leaves the worker time for thumbnails during a drag.
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    working = false;
  }

  store.watch(shownKey, () => void update().catch(() => (working = false)));
  return el('div', { class: 'histogram' }, canvas, scale);
}

function draw(canvas: HTMLCanvasElement, { bins }: Histogram): void {
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  const { width, height } = canvas;
  // One tall bar, as of a mask's black, must not flatten all the others.
  const [tallest, ...others] = bins.flat().sort((a, b) => b - a);
  const top = Math.min(tallest, 2 * others[bins.length] || tallest);
  context.clearRect(0, 0, width, height);
  context.globalCompositeOperation = 'lighter';
  bins.forEach((counts, channel) => {
    const step = width / counts.length;
    context.fillStyle = bins.length > 1 ? CHANNEL_COLORS[channel] : '#b9b7b2';
    counts.forEach((count, i) => context.fillRect(i * step, height, step, (-height * count) / top));
  });
}
