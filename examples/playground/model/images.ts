import { nodeTypes, NoisetileError, type Field, type SourceImage } from 'noisetile';
import { inputsOf, rewriter, withOption } from './tree.js';

/** The picture of a new image node, until the user gives it one. */
const SAMPLE_IMAGE = 'sample';

const sample = nodeTypes()
  .find(({ kind }) => kind.type === 'image')
  ?.examples()[0].src as SourceImage;
const images = new Map([[SAMPLE_IMAGE, sample]]);
let bind = binder();

/** A field with pixels in place of the names of its images. Recipes and links hold only the names. */
export function withImages(field: Field): Field {
  return bind(field);
}

export function addImage(name: string, image: SourceImage): void {
  images.set(name, image);
  bind = binder();
}

export function knownImages(): ReadonlyMap<string, SourceImage> {
  return images;
}

/** The file that an image node names, without its folders. */
export function imageName({ type, src }: Field): string | undefined {
  return type === 'image' && typeof src === 'string' ? src.split(/[/\\]/).at(-1) : undefined;
}

/** Refuses a field that names an image which the page does not have. */
export function checkImages(node: Field, path = '', seen = new Set<Field>()): void {
  if (seen.has(node)) return;
  seen.add(node);
  const name = imageName(node);
  if (name !== undefined && !images.has(name)) {
    throw new NoisetileError(
      `${path}src`,
      `this browser does not have “${name}”; drop that file here, or another`,
    );
  }
  for (const [key, input] of inputsOf(node)) checkImages(input, `${path}${key}.`, seen);
}

function binder() {
  return rewriter((node) => {
    const pixels = images.get(imageName(node) ?? '');
    return pixels ? withOption(node, 'src', pixels) : node;
  });
}
