import { srgbToLinear, type FloatImage } from 'noisetile';
import { decodePng } from 'noisetile/formats';
import { addImage, knownImages } from '../model/images.js';

/** Texels along a side. It keeps an image within the texture size and the memory of a phone. */
const LARGEST = 4096;

/** Loads an image under its file's name, and keeps the file in this browser for links that name it. */
export async function loadImage(file: File): Promise<void> {
  addImage(file.name, await decode(file));
  // Without storage, as in some private windows, the image lasts for this visit.
  await stored('readwrite', (files) => files.put(file, file.name)).catch(() => {});
}

/** Loads those of some images that were dropped on an earlier visit. The design reports those that were not. */
export async function recallImages(names: readonly string[]): Promise<void> {
  for (const name of names) {
    if (knownImages().has(name)) continue;
    const file: unknown = await stored('readonly', (files) => files.get(name)).catch(() => {});
    if (file instanceof File) addImage(name, await decode(file));
  }
}

/** A PNG is read as the command line reads it, 16 bits and all. The browser reads the rest, as colour. */
async function decode(file: File): Promise<FloatImage> {
  if (file.type === 'image/png') return checkSize(decodePng(await file.arrayBuffer()));
  const bitmap = await createImageBitmap(file, { imageOrientation: 'flipY' }).catch(() => {
    throw new Error('this browser cannot read it as an image; use a PNG, JPEG or WebP file');
  });
  const { width, height } = checkSize(bitmap);
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  const bytes = context.getImageData(0, 0, width, height).data;
  const linear = Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255));
  const data = new Float32Array(width * height * 3).map((_, i) => linear[bytes[i + Math.floor(i / 3)]]);
  return { width, height, depth: 1, channels: 3, content: 'color', data };
}

function checkSize<Image extends { width: number; height: number }>(image: Image): Image {
  if (Math.max(image.width, image.height) <= LARGEST) return image;
  throw new Error(
    `it has ${image.width} × ${image.height} texels; scale it down to at most ${LARGEST} a side`,
  );
}

async function stored<T>(
  mode: IDBTransactionMode,
  act: (files: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const opening = indexedDB.open('noisetile-playground');
  opening.addEventListener('upgradeneeded', () => opening.result.createObjectStore('images'));
  const database = await settled(opening);
  return settled(act(database.transaction('images', mode).objectStore('images'))).finally(() =>
    database.close(),
  );
}

function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result));
    request.addEventListener('error', () => reject(request.error));
  });
}
