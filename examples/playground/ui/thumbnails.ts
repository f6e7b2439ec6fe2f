import type { Field } from 'noisetile';
import { isValid, seeded } from '../model/design.js';
import { withImages } from '../model/images.js';
import { background } from '../work/remote.js';
import { el } from './dom.js';

export interface Thumbnail {
  readonly element: HTMLCanvasElement;
  /** The old picture stays until the new one is ready, and for good if the field is not valid. */
  show(field: Field, seed?: number): void;
}

/** By field, for the last seed and size that it was asked for in. */
const baked = new WeakMap<Field, { key: string; picture: ImageBitmap }>();
const wanted = new Map<HTMLCanvasElement, { field: Field; seed: number }>();
const visible = new WeakSet<Element>();
let working = false;

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) visible[isIntersecting ? 'add' : 'delete'](target);
  void work();
});

/** A small picture of a field, baked in the background once it is on screen. */
export function createThumbnail(size: number): Thumbnail {
  const side = Math.round(size * Math.min(devicePixelRatio, 2));
  const element = el('canvas', { class: 'thumbnail', width: side, height: side, 'aria-hidden': 'true' });
  return {
    element,
    show(field, seed = 0) {
      wanted.delete(element);
      if (!isValid(field) || paint(element, field, seed)) return;
      element.dataset.pending = '';
      wanted.set(element, { field, seed });
      observer.observe(element);
      void work();
    },
  };
}

/** Bakes one at a time, so that a picture that is out of date by its turn is never baked. Small ones come first. */
async function work(): Promise<void> {
  if (working) return;
  working = true;
  for (let canvas; (canvas = await nextCanvas());) {
    const request = wanted.get(canvas);
    if (!request) continue;
    const { field, seed } = request;
    const job = { field: seeded(field, seed), options: { size: canvas.width, tiling: false } };
    const picture = await background()
      .run('thumbnail', job)
      .catch(() => undefined);
    if (picture) baked.set(withImages(field), { key: `${seed} ${canvas.width}`, picture });
    if (wanted.get(canvas) !== request) continue;
    wanted.delete(canvas);
    observer.unobserve(canvas);
    paint(canvas, field, seed);
  }
  working = false;
}

async function nextCanvas(): Promise<HTMLCanvasElement | undefined> {
  // A thumbnail is asked for just before it joins the page.
  await Promise.resolve();
  for (const canvas of wanted.keys()) {
    if (canvas.isConnected) continue;
    wanted.delete(canvas);
    observer.unobserve(canvas);
  }
  return [...wanted.keys()].filter((canvas) => visible.has(canvas)).sort((a, b) => a.width - b.width)[0];
}

/** Shows a picture that has been baked, if there is one. */
function paint(canvas: HTMLCanvasElement, field: Field, seed: number): boolean {
  const known = baked.get(withImages(field));
  if (known?.key !== `${seed} ${canvas.width}`) return false;
  // Held in memory, so that it outlives a reset of the GPU.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.clearRect(0, 0, canvas.width, canvas.height);
  context?.drawImage(known.picture, 0, 0);
  delete canvas.dataset.pending;
  return true;
}
