import {
  describe,
  nodeTypes,
  NoisetileError,
  type Field,
  type MaterialOptions,
  type SourceImage,
} from 'noisetile';
import { countUses, inputsOf, isNode, mapValues, rewriter, withOption, type Maps } from './tree.js';

/** The picture of a new image node, until the user gives it one. */
const SAMPLE_IMAGE = 'sample';

const sample = nodeTypes()
  .find(({ kind }) => kind.type === 'image')
  ?.examples()[0].src as SourceImage;
const images = new Map([[SAMPLE_IMAGE, sample]]);
let bind = binder();
let annotate = annotator();

/** A field with pixels in place of the names of its images. Recipes and links hold only the names. */
export function withImages(field: Field): Field {
  return bind(field);
}

/** The same for all the fields of a material. Its nodes' names are left out. */
export function definitionWithImages({ nodes: _nodes, maps, ...rest }: MaterialOptions): MaterialOptions {
  return { ...rest, maps: mapValues(maps, (map) => (isNode(map) ? withImages(map) : map)) };
}

/**
 * A field whose image nodes state what their files hold. A recipe is checked without its files, and would take a
 * colour photo for one channel of data.
 */
export function withImageFacts(field: Field): Field {
  return annotate(field);
}

/** Returns a function that works out each result once, and again after an image has arrived. */
export function rememberPerImages<Key extends object, Result>(
  workOut: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, { version: unknown; result: Result }>();
  return (key) => {
    let known = results.get(key);
    if (known?.version !== bind) results.set(key, (known = { version: bind, result: workOut(key) }));
    return known.result;
  };
}

export function addImage(name: string, image: SourceImage): void {
  images.set(name, image);
  bind = binder();
  annotate = annotator();
}

export function knownImages(): ReadonlyMap<string, SourceImage> {
  return images;
}

/** The file that an image node names, without its folders. */
export function imageName({ type, src }: Field): string | undefined {
  return type === 'image' && typeof src === 'string' ? src.split(/[/\\]/).at(-1) : undefined;
}

/** The files that some maps name. */
export function imagesOf(maps: Maps): string[] {
  return [...new Set([...countUses(Object.values(maps)).keys()].flatMap((node) => imageName(node) ?? []))];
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

function annotator() {
  return rewriter((node) => {
    if (!images.has(imageName(node) ?? '')) return node;
    try {
      const { content, channels } = describe(bind(node));
      const stated = content === 'data' ? node : { ...node, content };
      return describe(stated).channels === channels ? stated : { ...stated, channels };
    } catch {
      // The check of the whole field reports this fault with its place.
      return node;
    }
  });
}
