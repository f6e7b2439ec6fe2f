import type { Field } from '../graph/field.js';
import type { GraphNode } from '../graph/kind.js';
import type { Values } from '../graph/option-types.js';
import { CODINGS } from '../image/codings.js';
import { type FieldOptions, resolveAny } from '../nodes/fields.js';
import { type ImageOptions, isPixels } from '../nodes/image/options.js';
import { remember } from '../nodes/image/remember.js';
import { type Texels, texelsOf } from '../nodes/image/texels.js';
import { measureSeams } from './seams.js';

type FlatAxis = 'x' | 'y';

/** A picture in a field whose opposite borders do not match. */
export interface ImageSeam {
  /** The place of its `image` node. */
  readonly path: string;
  readonly axes: readonly FlatAxis[];
}

const AXES: readonly FlatAxis[] = ['x', 'y'];

/** These nodes never let the opposite borders of their source meet, along the axes that they work on. */
const HIDING_NODES = ['mirror', 'seamless', 'scatter'];

/**
 * Measures the pictures in a field, and lists those whose seams it shows. A picture always repeats, so `describe`
 * says that it tiles; only its texels tell whether its borders match. Textures and files that are not loaded cannot
 * be measured.
 */
export function findImageSeams(field: Field, options?: FieldOptions): ImageSeam[] {
  const { root, nodes } = resolveAny(field, options);
  const shown = AXES.map((_, axis) => nodesShowingSeams(root, new Set(nodes), axis));
  return nodes.flatMap((node) => {
    const image = node.options as Values<ImageOptions>;
    if (node.kind.type !== 'image' || !isPixels(image.src)) return [];
    const texels = texelsOf(image.src, image);
    const axes = AXES.filter((axis, index) => shown[index].has(node) && seamsOf(texels).includes(axis));
    return axes.length > 0 ? [{ path: node.path, axes }] : [];
  });
}

/** The nodes that `root` reaches without passing one that hides seams along `axis`. */
function nodesShowingSeams(root: GraphNode, all: ReadonlySet<unknown>, axis: number): Set<GraphNode> {
  const reached = new Set([root]);
  for (const { kind, options } of reached) {
    const { axes = true } = options;
    const hides = HIDING_NODES.includes(kind.type) && (Array.isArray(axes) ? axes[axis] : axes);
    for (const [name, value] of Object.entries(options)) {
      if (all.has(value) && !(hides && name === 'source')) reached.add(value as GraphNode);
    }
  }
  return reached;
}

/** Colour is judged in sRGB, which is close to what the eye sees. */
function seamsOf(texels: Texels): readonly string[] {
  return remember(texels, 'seams', () => {
    // `measureSeams` refuses an image that is this small.
    if (Math.max(texels.width, texels.height) < 8) return [];
    const data = texels.content === 'color' ? texels.data.map(CODINGS.color.encode) : texels.data;
    const { axes } = measureSeams({ ...texels, data });
    return axes.filter(({ seamless }) => !seamless).map(({ axis }) => axis);
  });
}
