import { fail, show } from '../error.js';
import type { NodeType } from '../graph/kind.js';
import { kinds } from '../graph/resolve.js';
import { suggest } from '../graph/suggest.js';
import { blendNode } from './color/blend.js';
import { channelNode } from './color/channel.js';
import { colorNode } from './color/color.js';
import { hsvNode } from './color/hsv.js';
import { levelsNode } from './color/levels.js';
import { packNode } from './color/pack.js';
import { rampNode } from './color/ramp.js';
import { recolorNode } from './color/recolor.js';
import { curlNode } from './derivative/curl.js';
import { gradientNode } from './derivative/gradient.js';
import { normalNode } from './derivative/normal.js';
import { mirrorNode } from './domain/mirror.js';
import { repeatNode } from './domain/repeat.js';
import { seamlessNode } from './domain/seamless.js';
import { transformNode } from './domain/transform.js';
import { variantNode } from './domain/variant.js';
import { warpNode } from './domain/warp.js';
import { fbmNode } from './fractal/fbm.js';
import { ridgedNode } from './fractal/ridged.js';
import { turbulenceNode } from './fractal/turbulence.js';
import { imageNode } from './image/image.js';
import { absNode } from './math/abs.js';
import { addNode, subtractNode, multiplyNode } from './math/arithmetic.js';
import { clampNode } from './math/clamp.js';
import { constantNode } from './math/constant.js';
import { minNode, maxNode } from './math/extremes.js';
import { mixNode } from './math/mix.js';
import { powNode } from './math/pow.js';
import { remapNode } from './math/remap.js';
import { sineNode } from './math/sine.js';
import { smoothstepNode } from './math/smoothstep.js';
import { terraceNode } from './math/terrace.js';
import { gaborNode } from './noise/gabor.js';
import { perlinNode } from './noise/perlin.js';
import { simplexNode } from './noise/simplex.js';
import { surfletNode } from './noise/surflet.js';
import { valueNode } from './noise/value.js';
import { whiteNode } from './noise/white.js';
import { bricksNode } from './pattern/bricks.js';
import { checkerNode } from './pattern/checker.js';
import { crossNode } from './pattern/cross.js';
import { dotsNode } from './pattern/dots.js';
import { hexagonsNode } from './pattern/hexagons.js';
import { linesNode } from './pattern/lines.js';
import { stairsNode } from './pattern/stairs.js';
import { wavesNode } from './pattern/waves.js';
import { weaveNode } from './pattern/weave.js';
import { scatterNode } from './scatter/scatter.js';
import { coordinateNode } from './shape/coordinate.js';
import { shapeNode } from './shape/shape.js';
import { voronoiNode } from './voronoi/voronoi.js';

/** Every node of the library, in the order of the reference. */
const BUILT_IN: readonly NodeType[] = [
  // Noises
  whiteNode,
  valueNode,
  perlinNode,
  surfletNode,
  simplexNode,
  voronoiNode,
  gaborNode,
  // Fractals
  fbmNode,
  turbulenceNode,
  ridgedNode,
  // Patterns
  checkerNode,
  wavesNode,
  crossNode,
  stairsNode,
  weaveNode,
  bricksNode,
  hexagonsNode,
  dotsNode,
  linesNode,
  shapeNode,
  coordinateNode,
  // Images
  imageNode,
  // Domain
  transformNode,
  variantNode,
  warpNode,
  mirrorNode,
  repeatNode,
  scatterNode,
  seamlessNode,
  // Maths
  constantNode,
  addNode,
  subtractNode,
  multiplyNode,
  minNode,
  maxNode,
  mixNode,
  absNode,
  powNode,
  clampNode,
  remapNode,
  levelsNode,
  smoothstepNode,
  terraceNode,
  sineNode,
  // Colour
  colorNode,
  rampNode,
  blendNode,
  hsvNode,
  recolorNode,
  packNode,
  channelNode,
  // Derivatives
  gradientNode,
  normalNode,
  curlNode,
];

const registry = /* @__PURE__ */ new Map<string, NodeType>();

/** Every node type: the library's, then those of `defineNode`. From here on, plain data may use any of them. */
export function nodeTypes(): NodeType[] {
  return [...loaded().values()];
}

export function nodeTypeOf(type: string): NodeType {
  return (
    loaded().get(type) ??
    fail('type', `${show(type)} is no node type; ${suggest(type, [...registry.keys()])}`)
  );
}

/** Adds a node type, or replaces a custom one, as hot reloading does. */
export function register(node: NodeType): void {
  const { type } = node.kind;
  if (BUILT_IN.some(({ kind }) => kind.type === type))
    fail('type', `"${type}" is one of the library's nodes; choose another name`);
  loaded().set(type, node);
}

function loaded(): Map<string, NodeType> {
  for (const node of registry.size ? [] : BUILT_IN) {
    registry.set(node.kind.type, node);
    kinds.set(node.kind.type, node.kind);
  }
  return registry;
}
