import type { BakeOptions, Region } from '../bake/options.js';
import type { BrowserOptions } from '../nodejs/browser/find-browser.js';
import type { Arguments, Flags } from './arguments.js';

export const SAMPLING_FLAGS: Flags = {
  slice: { value: 'Z[,W]', help: 'Where a flat bake cuts a 3D or 4D field. Default 0.' },
};

export const LOOP_FLAGS: Flags = {
  frames: { value: 'N', help: 'Bakes a loop of N frames.' },
  along: { value: 'z|w|phase', help: 'What moves in the loop. Default: a spare axis, or else phase.' },
};

export const BROWSER_FLAGS: Flags = {
  browser: { value: 'PATH', help: 'The browser that gives WebGL2. Default: NOISETILE_BROWSER, or a search.' },
  'no-sandbox': { help: 'Starts Chromium without its sandbox, where that cannot start.' },
};

export const TEXT_OUTPUT_FLAGS: Flags = {
  output: { short: 'o', value: 'FILE', help: 'Writes to a file in place of standard output.' },
};

export const REPORT_FLAGS: Flags = {
  json: { help: 'Prints the results as one line of JSON.' },
  quiet: { short: 'q', help: 'Prints only failures.' },
};

/** The bake options that the flags give. Flags that a command lacks are simply not there. */
export function readBakeOptions(args: Arguments): BakeOptions {
  const size = args.numbers('size', [1, 2, 3]);
  return withoutGaps({
    size: size?.length === 1 ? size[0] : size,
    slice: args.numbers('slice', [1, 2]),
    region: toRegion(args.numbers('region', [4, 6])),
    frames: args.number('frames'),
    along: args.choice('along', ['z', 'w', 'phase']),
    supersample: args.number('supersample'),
    projection: args.choice('projection', ['flat', 'equirect', 'cube']),
    edges: args.choice('edges', ['wrap', 'shared']),
    tiling: args.has('no-tiling') ? false : undefined,
  });
}

export function readBrowserOptions(args: Arguments): BrowserOptions {
  return { browser: args.text('browser'), sandbox: args.has('no-sandbox') ? false : undefined };
}

function toRegion(numbers?: number[]): Region | undefined {
  if (!numbers) return undefined;
  const keys =
    numbers.length === 4 ? ['x', 'y', 'width', 'height'] : ['x', 'y', 'z', 'width', 'height', 'depth'];
  return Object.fromEntries(keys.map((key, index) => [key, numbers[index]]));
}

function withoutGaps<T extends object>(options: T): Partial<T> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<T>;
}
