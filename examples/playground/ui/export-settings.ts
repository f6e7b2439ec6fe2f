import type { Target } from 'noisetile/engines';
import { materialFileOf, recipeOf } from '../model/code.js';
import { factsOf } from '../model/design.js';
import { definitionOf, finishedMap } from '../model/material.js';
import { asShown, goodMap, goodMapName, phaseOf, type State } from '../model/state.js';
import { timeAxis } from '../model/view.js';
import type { Encoding, ExportRequest, Format } from '../work/export-file.js';
import { fileName } from './text.js';
import type { Choice } from './widgets.js';

export type Setting =
  'what' | 'format' | 'bits' | 'size' | 'shape' | 'frames' | 'supersample' | 'dither' | 'mips';
export type Settings = Record<Setting, string>;

const FORMATS: Record<string, Partial<Record<Format | Target, string>>> = {
  map: { png: 'PNG', exr: 'EXR', ktx2: 'KTX2' },
  material: { png: 'PNG', exr: 'EXR', ktx2: 'KTX2' },
  engine: { gltf: 'glTF', godot: 'Godot', unity: 'Unity', unreal: 'Unreal' },
  loop: { apng: 'Animated PNG', sheet: 'Sprite sheet', frames: 'Zip of PNGs', layers: 'KTX2' },
  volume: { ktx2: 'KTX2' },
};

/** For loops and volumes, which have many more texels. */
export const SIZES: Record<string, number[]> = {
  loop: [64, 128, 256, 512, 1024],
  volume: [16, 32, 64, 128, 256],
};

/** The choices of a setting, given the ones before it. None means that it does not apply. */
export function choicesOf(setting: Setting, { what, format, bits }: Settings, state: State): Choice[] {
  const facts = factsOf(goodMap(state));
  const ktx2 = format === 'ktx2' || format === 'layers';
  const numbers = (values: number[]) => Object.fromEntries(values.map((value) => [value, String(value)]));
  const switches = { off: 'Off', on: 'On' };
  const labels: Record<Setting, Readonly<Record<string, string | false | undefined>> | false> = {
    what: {
      map: facts.dimensions > 2 ? 'This slice' : 'This map',
      material: Object.keys(state.good.maps).length > 1 && 'All maps',
      engine: 'For an engine',
      loop: timeAxis(facts) && 'Loop',
      volume: facts.dimensions > 2 && 'Volume',
    },
    format: FORMATS[what] ?? {},
    bits: what !== 'engine' && {
      8: format !== 'exr' && '8 bit',
      16: ktx2 || format === 'exr' ? 'Half float' : '16 bit',
      32: (ktx2 || format === 'exr') && 'Float',
    },
    size: numbers(SIZES[what] ?? [256, 512, 1024, 2048, 4096, 8192]),
    shape: what !== 'volume' && { '1:1': 'Square', '2:1': '2:1', '4:1': '4:1', '1:2': '1:2', '1:4': '1:4' },
    frames: what === 'loop' && numbers([8, 16, 32, 64, 128]),
    supersample: { 1: 'Off', 2: '2×', 4: '4×' },
    dither: bits === '8' && switches,
    mips: ktx2 && switches,
  };
  return Object.entries(labels[setting]).flatMap(([value, label]) => (label ? [{ value, label }] : []));
}

/** The maps that an export is made from. */
export function mapsOf({ what }: Settings, state: State): string[] {
  return what === 'material' || what === 'engine' ? Object.keys(state.good.maps) : [goodMapName(state)];
}

/** The texels along each axis. The chosen size is that of the longest side. */
export function sizeOf({ what, size, shape }: Settings): number[] {
  const sides = what === 'volume' ? [1, 1, 1] : shape.split(':').map(Number);
  return sides.map((side) => (Number(size) * side) / Math.max(...sides));
}

/** The bakes and the encoding that some settings ask for. */
export function requestOf(settings: Settings, state: State): ExportRequest {
  const { what, format, bits, dither, mips } = settings;
  const { good, view } = state;
  const name = fileName(good.name);
  const maps = mapsOf(settings, state);
  const common = { size: sizeOf(settings), supersample: Number(settings.supersample) };
  const encoding = {
    format: format as Format,
    bits: Number(bits) as Encoding['bits'],
    dither: dither === 'on' && bits === '8',
    mips: mips === 'on',
  };

  if (what === 'engine' || (what === 'material' && good.isMaterial)) {
    const fields = maps.map((map) => finishedMap(good, map));
    const [deepest] = fields.toSorted((a, b) => factsOf(b).dimensions - factsOf(a).dimensions);
    return {
      name,
      definition: definitionOf(good, Math.max(...fields.map((field) => phaseOf(field, view)))),
      options: { ...asShown(deepest, state).options, ...common },
      encoding: what === 'engine' ? (format as Target) : encoding,
      notes: { [`${name}.noise.json`]: materialFileOf(good) },
    };
  }

  const nameOf = (map: string) => fileName(good.name, Object.keys(good.maps).length > 1 ? map : '');
  const jobs = maps.map((map) => {
    const facts = factsOf(finishedMap(good, map));
    const { field, options } = asShown(finishedMap(good, map), state);
    const own = {
      loop: { frames: Number(settings.frames), along: timeAxis(facts) },
      volume: { slice: facts.dimensions > 3 ? view.w : undefined },
    }[what];
    return { name: nameOf(map), field, options: { ...options, ...common, ...own } };
  });
  const notes = Object.fromEntries(maps.map((map) => [`${nameOf(map)}.noise.json`, recipeOf(good, map)]));
  return { name, jobs, encoding, notes };
}
