import {
  blend,
  color,
  constant,
  createSampler,
  describe as describeField,
  hsv,
  levels,
  linearToSrgb,
  perlin,
  ramp,
  recolor,
} from 'noisetile';
import { describe, expect, test } from 'vitest';

const valueOf = (field) => [createSampler(field)(0.3, 0.7)].flat();

/** A constant colour as CSS hex. */
function hexOf(field) {
  const bytes = valueOf(field).map((value, i) => Math.round(255 * (i < 3 ? linearToSrgb(value) : value)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

describe('blend', () => {
  test('mid grey is neutral in overlay, as a colour and as data, but not in linear light', () => {
    expect(hexOf(blend('#c87430', 0.5, 'overlay'))).toBe('#c87430');
    expect(hexOf(blend('#306090', '#808080', 'overlay'))).toBe('#306090');
    expect(hexOf(blend('#306090', '#808080', 'overlay', { space: 'linear' }))).toBe('#1e4061');
  });

  test('opacity and mask multiply, and two scalars give a scalar', () => {
    expect(valueOf(blend(0.2, 1, { opacity: 0.5, mask: 0.25 }))).toEqual([expect.closeTo(0.3, 9)]);
    expect(describeField(blend(perlin(), perlin({ seed: 1 }), 'screen')).content).toBe('data');
  });

  test('add and subtract stop at white and black', () => {
    expect(hexOf(blend('#c04010', '#802020', 'add'))).toBe('#ff6030');
    expect(hexOf(blend('#c04010', '#802020', 'subtract'))).toBe('#402000');
  });

  test('two transparent layers give a transparent colour, and not NaN', () => {
    expect(hexOf(blend('#c0401000', '#80202000'))).toBe('#c0401000');
  });

  test('refuses two channels', () => {
    expect(() => blend([0, 1], 1)).toThrow('source: 2 channels are neither grey nor a colour');
  });
});

describe('levels', () => {
  test('stretches between the black and the white point, and clips beyond them', () => {
    const adjusted = (x) => valueOf(levels(constant(x), { from: [0.2, 0.6], gamma: 2, to: [1, 3] }))[0];
    expect([0, 0.3, 0.9].map(adjusted)).toEqual([1, expect.closeTo(2, 9), 3]);
  });

  test('takes the declared range by default', () => {
    expect(valueOf(levels(perlin()))[0]).toBeCloseTo(valueOf(perlin())[0] / 2 + 0.5, 9);
    expect(describeField(levels(perlin())).range).toEqual([0, 1]);
  });

  test('inverts a colour as a paint program does, and keeps its alpha', () => {
    expect(hexOf(levels(color('#20c05040'), { to: [1, 0] }))).toBe('#df3faf40');
  });
});

describe('hsv', () => {
  test.each([
    ['#ff0000', { hue: 120 }, '#00ff00'],
    ['#cc6633', { hue: -120 }, '#6633cc'],
    ['#3366cc', { hue: 180 }, '#cc9933'],
    ['#66cc33', { hue: 20 }, '#33cc33'],
    ['#cc6644', { saturation: 0.5 }, '#cc9988'],
    ['#cc6644', { saturation: 9 }, '#cc3300'],
    ['#cc664480', { value: 0.5 }, '#66332280'],
    ['#552211', { value: 9 }, '#ff6633'],
    ['#777777', { hue: 50, saturation: 3 }, '#777777'],
    ['#000000', { hue: 50, value: 3 }, '#000000'],
  ])('%s with %j is %s', (before, changes, after) => {
    expect(hexOf(hsv(before, changes))).toBe(after);
  });

  test('changes nothing by default', () => {
    const colors = ramp(perlin(), ['#c33', '#3c6', '#36c']);
    expect(valueOf(hsv(colors))).toEqual(valueOf(colors).map((value) => expect.closeTo(value, 9)));
  });

  test('refuses a scalar field', () => {
    expect(() => hsv(perlin())).toThrow('source: this field is no colour');
  });
});

describe('recolor', () => {
  test.each(['#3c6e9a', '#ffffff', '#101418', '#000000'])('makes `from` into %s, and keeps alpha', (to) => {
    expect(hexOf(recolor('#9a543c80', { from: '#9a543c', to }))).toBe(`${to}80`);
  });

  test('a shade of half the light stays at half the light', () => {
    const shade = recolor([0.2, 0.1, 0.05], { from: [0.4, 0.2, 0.1], to: [0.1, 0.6, 0.8] });
    expect(valueOf(shade)).toEqual([0.05, 0.3, 0.4].map((value) => expect.closeTo(value, 4)));
  });

  test.each(['#9a543c', '#000000'])('from %s to the same changes neither values nor range', (same) => {
    const colors = ramp(perlin(), ['#c33', '#3c6', '#36c']);
    const field = recolor(colors, { from: same, to: same });
    expect(valueOf(field)).toEqual(valueOf(colors));
    expect(describeField(field).range).toEqual([0, 1]);
  });
});
