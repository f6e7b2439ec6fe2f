import { fail } from '../../error.js';
import { curved } from '../../filter/rules/values.js';
import { code, float, product, type Term } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType, type CpuScope, type GlslScope, type GraphNode } from '../../graph/kind.js';
import { choice, live, number } from '../../graph/options.js';
import { checkScalar, operand } from '../math/operand.js';
import { remap } from '../math/remap.js';
import { perlin } from '../noise/perlin.js';
import { shape } from '../shape/shape.js';
import { BLEND_MODES, type BlendMode } from './blend-modes.js';
import { ramp } from './ramp.js';
import { saturate, saturateGlsl, spaceOption, workingSpace } from './space.js';

type Space = Parameters<typeof workingSpace>[1];

const options = {
  source: operand('The base: a grey value or a colour in 0..1. A fourth channel is alpha.'),
  with: operand('The layer on top of it, likewise.'),
  mode: choice(
    /* @__PURE__ */ Object.keys(BLEND_MODES) as (keyof typeof BLEND_MODES)[],
    'A blend mode of CSS, or `add` or `subtract`.',
  ),
  opacity: live(number(1, 0, 1, 'How strongly the layer shows.')),
  mask: operand('Where the layer shows, from 0 to 1.', 1),
  space: spaceOption,
};

const kind = nodeKind({
  type: 'blend',
  options,
  describe({ source, with: layer, mask, mode }, { at }) {
    checkGreyOrColor(source, at('source'));
    checkGreyOrColor(layer, at('with'));
    checkScalar(mask, at('mask'));
    const channels = Math.max(source.facts.ranges.length, Math.min(layer.facts.ranges.length, 3));
    const { divides = false }: BlendMode = BLEND_MODES[mode];
    return {
      ranges: Array.from({ length: channels }, () => [0, 1]),
      cost: 0.5,
      stepped: divides || channels === 4 || [source, layer, mask].some(({ facts }) => facts.stepped),
    };
  },
  glsl({ source, with: top, mode, opacity, mask, space }, g) {
    const base = layerGlsl(source, space, g);
    const layer = layerGlsl(top, space, g);
    const shown = product(product(layer.alpha, opacity), saturateGlsl(g.value(mask)));
    const cover = g.let('float', shown, 'cover');
    const blended = BLEND_MODES[mode].glsl(base.color, layer.color, g);
    const leave = (color: string) => workingSpace(g.facts, space).leaveGlsl(color, g);
    if (base.alpha === 1) {
      const color = leave(`mix(${base.color}, ${blended}, ${cover})`);
      return g.facts.ranges.length > 1 ? color : `${color}.x`;
    }
    const alpha = g.let('float', code`mix(${base.alpha}, 1.0, ${cover})`, 'alpha');
    const over = `mix(${layer.color}, ${blended}, ${float(base.alpha)})`;
    return `vec4(${leave(`mix(${base.color}, ${over}, ${cover} / max(${alpha}, 1e-6))`)}, ${alpha})`;
  },
  sample({ source, with: top, mode, opacity, mask, space }, s) {
    const readBase = layerReader(source, space, s);
    const readLayer = layerReader(top, space, s);
    const masked = s.value(mask);
    const { leave } = workingSpace(s.facts, space);
    const channels = s.facts.ranges.length;
    return () => {
      const base = readBase();
      const layer = readLayer();
      const blended = BLEND_MODES[mode].apply(base.color, layer.color);
      const cover = layer.alpha * opacity * saturate(masked[0]);
      const alpha = base.alpha + (1 - base.alpha) * cover;
      for (let i = 0; i < Math.min(channels, 3); i++) {
        // Where the base is transparent, the layer shows as it is.
        const over = layer.color[i] + (blended[i] - layer.color[i]) * base.alpha;
        s.out[i] = leave(base.color[i] + ((over - base.color[i]) * cover) / Math.max(alpha, 1e-6));
      }
      if (channels === 4) s.out[3] = alpha;
    };
  },
  filter: curved,
});

/** Lays one field over another with a blend mode, an opacity and a mask, as CSS and paint programs do. */
export const blend = builder(kind, 'source', 'with', 'mode');

export const blendNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'color',
  summary:
    'Lays one field over another with a blend mode, an opacity and a mask. Values are clamped to 0..1.',
  examples: () => [
    blend(ramp(perlin(), ['#20406a', '#e8c890']), '#e05020', 'overlay', {
      mask: shape('circle', { softness: 0.2 }),
    }),
    blend(remap(perlin()), remap(perlin({ seed: 1 })), 'screen', { opacity: 0.7 }),
    blend(ramp(perlin(), ['#c842', '#48cf']), ramp(perlin({ seed: 1 }), ['#3a50', '#b6ae']), 'multiply'),
  ],
});

function checkGreyOrColor({ facts }: GraphNode, path: string): void {
  if (facts.ranges.length === 2)
    fail(path, '2 channels are neither grey nor a colour; pick one with the channel node, or pack a third');
}

/** An input as a colour in the working space, and its alpha. */
function layerGlsl(input: GraphNode, space: Space, g: GlslScope): { color: string; alpha: Term } {
  const value = g.value(input);
  return {
    color: g.let('vec3', workingSpace(input.facts, space).enterGlsl(`vec3(${value})`, g), 'layer'),
    alpha: input.facts.ranges.length === 4 ? g.let('float', saturateGlsl(`${value}.w`), 'alpha') : 1,
  };
}

/** The same on the CPU. */
function layerReader(input: GraphNode, space: Space, s: CpuScope): () => { color: number[]; alpha: number } {
  const value = s.value(input);
  const channels = input.facts.ranges.length;
  const { enter } = workingSpace(input.facts, space);
  const sources = channels > 1 ? [0, 1, 2] : [0, 0, 0];
  return () => ({
    color: sources.map((i) => enter(value[i])),
    alpha: channels === 4 ? saturate(value[3]) : 1,
  });
}
