import { fail, show } from '../../error.js';
import type { Term } from '../../glsl/terms.js';
import type { Param } from '../../graph/field.js';
import type { Option } from '../../graph/option-types.js';
import { number } from '../../graph/options.js';
import { srgbToLinear } from '../../image/srgb.js';

/** A CSS hex colour, a number such as 0xff8800, or red, green, blue and perhaps alpha in linear light. */
export type Color<T = number> = string | number | readonly T[];

const HEX = '^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$';
const WHITE = 0xffffff;
const component = { ...number(undefined, 0, 1, ''), live: true };

/** A colour. Hex is parsed into its components, which is what a parameter's uniform holds. */
export function colorOption(doc: string): Option<Color, Color | Param<Color>, Color<Term>> {
  return {
    kind: 'custom',
    doc,
    live: true,
    item: () => component,
    schema: {
      anyOf: [
        { type: 'string', pattern: HEX },
        { type: 'integer', minimum: 0, maximum: WHITE },
        { type: 'array', minItems: 3, maxItems: 4, items: { type: 'number', minimum: 0, maximum: 1 } },
      ],
    },
    parse(given, path) {
      if (typeof given === 'string' && new RegExp(HEX).test(given)) return linearColor(given);
      if (typeof given === 'number' && Number.isInteger(given) && given >= 0 && given <= WHITE)
        return linearColor(given);
      if (!Array.isArray(given) || given.length < 3 || given.length > 4) {
        fail(
          path,
          `${show(given)} is not a colour; use CSS hex such as "#c8a064", or [r, g, b] in linear light`,
        );
      }
      return Array.from(given, (each, i) => component.parse(each, `${path}[${i}]`));
    },
  };
}

/** A colour's three or four components in linear light. Alpha is linear as it is written. */
export function linearColor<T>(color: Color<T>): readonly (T | number)[] {
  if (typeof color === 'number') return linearColor(`#${color.toString(16).padStart(6, '0')}`);
  if (typeof color !== 'string') return color;
  const digits = color.length > 5 ? color.slice(1) : color.slice(1).replace(/./g, '$&$&');
  const bytes = Array.from({ length: digits.length / 2 }, (_, i) =>
    parseInt(digits.slice(2 * i, 2 * i + 2), 16),
  );
  return bytes.map((byte, i) => (i < 3 ? srgbToLinear(byte / 255) : byte / 255));
}
