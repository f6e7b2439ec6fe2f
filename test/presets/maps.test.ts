import { describe, expect, test } from 'vitest';
import { describe as describeField, parseField } from 'noisetile';
import * as exported from 'noisetile/presets';

const { presets, ...named } = exported;
const SURFACE = ['color', 'height', 'normal', 'roughness'];
const CONTENT = { color: 'color', emissive: 'color', normal: 'normal' };

test('the catalogue holds the materials that people ask for', () => {
  const wanted =
    'clouds marble wood granite cracked-mud caustics rust brushed-metal leather fabric brick-wall cobblestone ' +
    'lava eroded-terrain cloud-shape cloud-detail';
  expect(Object.keys(presets)).toEqual(expect.arrayContaining(wanted.split(' ')));
});

describe.each(Object.entries(presets))('%s', (name, preset) => {
  test('is exported under its name, and builds its maps once', () => {
    expect(preset.name).toBe(name);
    expect(named[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]).toBe(preset);
    expect(preset.maps).toBe(preset.maps);
    expect(Object.isFrozen(preset.maps)).toBe(true);
  });

  test('is a single map or a whole surface', () => {
    const names = Object.keys(preset.maps);
    expect(names.length === 1 ? SURFACE : names.slice(0, 4)).toEqual(SURFACE);
  });

  test('has maps that survive JSON, tile, and hold what their names say', () => {
    for (const [map, field] of Object.entries(preset.maps)) {
      const json = JSON.stringify(field);
      const { tiles, content, range, cost } = describeField(parseField(JSON.parse(json)));
      expect(tiles, map).not.toContain(false);
      expect(content, map).toBe(CONTENT[map] ?? 'data');
      expect(range, map).toEqual([map === 'normal' ? -1 : 0, 1]);
      // A normal map evaluates its height four times.
      expect(cost, map).toBeLessThan(map === 'normal' ? 800 : 200);
      expect(json.length, map).toBeLessThan(10_000);
    }
  });
});
