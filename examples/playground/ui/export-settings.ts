import { recipeOf } from '../model/code.js';
import { factsOf } from '../model/design.js';
import { asShown, goodMap, goodMapName, type State } from '../model/state.js';
import { timeAxis } from '../model/view.js';
import type { Encoding, ExportRequest, Format } from '../work/export-file.js';
import { fileName } from './text.js';
import type { Choice } from './widgets.js';

export type Setting = 'what' | 'format' | 'bits' | 'size' | 'frames' | 'supersample' | 'dither' | 'mips';
export type Settings = Record<Setting, string>;

const FORMATS: Record<string, Partial<Record<Format, string>>> = {
  map: { png: 'PNG', exr: 'EXR', ktx2: 'KTX2' },
  material: { png: 'PNG', exr: 'EXR', ktx2: 'KTX2' },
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
      material: Object.keys(state.good.maps).length > 1 && 'All maps (zip)',
      loop: timeAxis(facts) && 'Loop',
      volume: facts.dimensions > 2 && 'Volume',
    },
    format: FORMATS[what] ?? {},
    bits: {
      8: format !== 'exr' && '8 bit',
      16: ktx2 || format === 'exr' ? 'Half float' : '16 bit',
      32: (ktx2 || format === 'exr') && 'Float',
    },
    size: numbers(SIZES[what] ?? [256, 512, 1024, 2048, 4096, 8192]),
    frames: what === 'loop' && numbers([8, 16, 32, 64, 128]),
    supersample: { 1: 'Off', 2: '2×', 4: '4×' },
    dither: bits === '8' && switches,
    mips: ktx2 && switches,
  };
  return Object.entries(labels[setting]).flatMap(([value, label]) => (label ? [{ value, label }] : []));
}

/** The bakes and the encoding that some settings ask for. */
export function requestOf(settings: Settings, state: State): ExportRequest {
  const { what } = settings;
  const { good, view } = state;
  const size = Number(settings.size);
  const maps = what === 'material' ? Object.keys(good.maps) : [goodMapName(state)];
  const nameOf = (map: string) => fileName(good.name, Object.keys(good.maps).length > 1 ? map : '');
  const jobs = maps.map((map) => {
    const facts = factsOf(good.maps[map]);
    const { field, options } = asShown(good.maps[map], state);
    const shape = {
      loop: { size, frames: Number(settings.frames), along: timeAxis(facts) },
      volume: { size: [size, size, size], slice: facts.dimensions > 3 ? view.w : undefined },
    }[what] ?? { size };
    return {
      name: nameOf(map),
      field,
      options: { ...options, ...shape, supersample: Number(settings.supersample) },
    };
  });
  return {
    jobs,
    name: fileName(good.name),
    notes: Object.fromEntries(maps.map((map) => [`${nameOf(map)}.noise.json`, recipeOf(good, map)])),
    format: settings.format as Format,
    bits: Number(settings.bits) as Encoding['bits'],
    dither: settings.dither === 'on' && settings.bits === '8',
    mips: settings.mips === 'on',
  };
}
