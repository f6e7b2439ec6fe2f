import adjustChunk from '../../../glsl/color/adjust-hsv.glsl';
import { curved } from '../../filter/rules/values.js';
import { code } from '../../glsl/terms.js';
import { builder, givesVector } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { multiply } from '../math/arithmetic.js';
import { checkScalar, operand } from '../math/operand.js';
import { perlin } from '../noise/perlin.js';
import { ramp } from './ramp.js';
import { checkColor, saturate, spaceOption, workingSpace } from './space.js';

const options = {
  source: operand('A colour, which is clamped to 0..1. Its alpha is kept.'),
  hue: operand('Degrees to turn on the colour wheel: 120 makes red green.', 0),
  saturation: operand('Multiplies the saturation: 0 gives grey.', 1),
  value: operand('Multiplies the brightness: 0 gives black.', 1),
  space: spaceOption,
};

const kind = nodeKind({
  type: 'hsv',
  options,
  describe(values, { at }) {
    const { ranges } = values.source.facts;
    checkColor(values.source, at('source'));
    for (const name of ['hue', 'saturation', 'value'] as const) checkScalar(values[name], at(name));
    return { ranges: ranges.map((range, channel) => (channel < 3 ? [0, 1] : range)), cost: 0.5 };
  },
  glsl({ source, hue, saturation, value, space }, g) {
    const { enterGlsl, leaveGlsl } = workingSpace(source.facts, space);
    const color = enterGlsl(`${g.value(source)}.xyz`, g);
    const changes = code`${g.value(hue)} / 360.0, ${g.value(saturation)}, ${g.value(value)}`;
    const adjusted = leaveGlsl(`${g.use(adjustChunk)}(${color}, ${changes})`, g);
    return g.facts.ranges.length === 4 ? `vec4(${adjusted}, ${g.value(source)}.w)` : adjusted;
  },
  sample(values, s) {
    const { enter, leave } = workingSpace(values.source.facts, values.space);
    const color = s.value(values.source);
    const [hue, saturation, value] = [values.hue, values.saturation, values.value].map((each) =>
      s.value(each),
    );
    return () => {
      const [oldHue, oldSaturation, oldValue] = toHsv(enter(color[0]), enter(color[1]), enter(color[2]));
      const newSaturation = saturate(oldSaturation * saturation[0]);
      const newValue = saturate(oldValue * value[0]);
      for (let channel = 0; channel < 3; channel++) {
        // A channel is full within a sixth of a turn of its primary, and empty beyond two sixths.
        const away = oldHue + hue[0] / 360 - channel / 3;
        const lacking = saturate(6 * Math.abs(away - Math.round(away)) - 1);
        s.out[channel] = leave(newValue * (1 - newSaturation * lacking));
      }
      s.out[3] = color[3];
    };
  },
  filter: curved,
});

/** Changes the hue, saturation and value of a colour, by numbers or by other fields. */
export const hsv = givesVector(builder(kind, 'source'));

export const hsvNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'color',
  summary: 'Changes the hue, saturation and value of a colour, by numbers or by other fields.',
  examples: () => [
    hsv('#c8743c', { hue: multiply(perlin(), 150) }),
    hsv(ramp(perlin(), ['#2468', '#eee', '#c84']), { hue: -40, saturation: 1.5, value: 0.8 }),
  ],
});

/** Hue in turns, saturation and value. */
function toHsv(red: number, green: number, blue: number): [number, number, number] {
  const highest = Math.max(red, green, blue);
  const chroma = highest - Math.min(red, green, blue);
  if (chroma === 0) return [0, 0, highest];
  const [primary, offset] =
    highest === red ? [0, green - blue] : highest === green ? [2, blue - red] : [4, red - green];
  return [(primary + offset / chroma) / 6, chroma / highest, highest];
}
