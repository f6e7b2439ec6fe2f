/**
 * The format in which values cross between Node and the page: the length of a JSON table, the table, and then the
 * raw bytes of each typed array. Objects refer to each other by row, so what is shared stays shared.
 */
import { NoisetileError } from '../../error.js';

type Row =
  | ['json', string | boolean | null]
  | ['undefined']
  | ['number', string]
  | ['list', number[]]
  | ['object', [string, number][]]
  | ['error', Record<string, string | undefined>]
  | ['bytes', type: keyof typeof ARRAYS, offset: number, length: number]
  | ['function', id: number];

export type Callback = (...args: unknown[]) => unknown;

const ARRAYS = {
  Float32Array,
  Float64Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint8ClampedArray,
  Uint16Array,
  Uint32Array,
};

/** Encodes a value as pieces to send one after another, copying no array. `lend` gives a function its number. */
export function encode(value: unknown, lend?: (callback: Callback) => number): Uint8Array[] {
  const queue = [value];
  const rows = new Map<unknown, number>([[value, 0]]);
  const pieces: Uint8Array[] = [];
  let offset = 0;

  const refer = (item: unknown): number => {
    if (Object(item) !== item) return queue.push(item) - 1;
    if (!rows.has(item)) rows.set(item, queue.push(item) - 1);
    return rows.get(item)!;
  };
  const bytesRow = (view: ArrayBufferView): Row => {
    const type = (view as Uint8Array)[Symbol.toStringTag];
    if (!(type in ARRAYS)) throw new TypeError(`a ${type} cannot cross to or from the page`);
    const start = offset;
    pieces.push(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), padding(view.byteLength));
    offset += aligned(view.byteLength);
    return ['bytes', type, start, view.byteLength];
  };
  const rowOf = (item: unknown): Row => {
    if (item === undefined) return ['undefined'];
    if (item === null || typeof item === 'string' || typeof item === 'boolean') return ['json', item];
    if (typeof item === 'number') return ['number', Object.is(item, -0) ? '-0' : String(item)];
    if (typeof item === 'function' && lend) return ['function', lend(item as Callback)];
    if (typeof item !== 'object') throw new TypeError(`a ${typeof item} cannot cross to or from the page`);
    if (Array.isArray(item)) return ['list', Array.from(item, refer)];
    if (item instanceof ArrayBuffer) return bytesRow(new Uint8Array(item));
    if (ArrayBuffer.isView(item)) return bytesRow(item);
    if (item instanceof Error) {
      const { name, message, stack, path, problem } = item as NoisetileError;
      return ['error', { name, message, stack, path, problem }];
    }
    return ['object', Object.entries(item).map(([key, member]) => [key, refer(member)])];
  };

  const table: Row[] = [];
  for (const item of queue) table.push(rowOf(item));
  const json = new TextEncoder().encode(JSON.stringify(table));
  return [new Uint8Array(Float64Array.of(json.length).buffer), json, padding(json.length), ...pieces];
}

/** Decodes a message; its typed arrays are views of `buffer`. `borrow` stands in for a lent function. */
export function decode(buffer: ArrayBuffer, borrow?: (id: number) => Callback): unknown {
  const [length] = new Float64Array(buffer, 0, 1);
  const table: Row[] = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 8, length)));
  const values = table.map((row): unknown => {
    switch (row[0]) {
      case 'json':
        return row[1];
      case 'undefined':
        return undefined;
      case 'number':
        return Number(row[1]);
      case 'list':
        return [];
      case 'object':
        return {};
      case 'error':
        return reviveError(row[1]);
      case 'bytes':
        return new ARRAYS[row[1]](
          buffer,
          8 + aligned(length) + row[2],
          row[3] / ARRAYS[row[1]].BYTES_PER_ELEMENT,
        );
      case 'function':
        return borrow?.(row[1]);
    }
  });
  table.forEach((row, index) => {
    if (row[0] === 'list') for (const item of row[1]) (values[index] as unknown[]).push(values[item]);
    if (row[0] !== 'object') return;
    for (const [key, item] of row[1]) (values[index] as Record<string, unknown>)[key] = values[item];
  });
  return values[0];
}

/** An error of the same name; a `NoisetileError` keeps its class and its path. */
function reviveError({ name, message, stack, path, problem }: Record<string, string | undefined>): Error {
  if (name === 'NoisetileError') return new NoisetileError(path ?? '', problem ?? '');
  return Object.assign(new Error(message), { name }, stack && { stack });
}

/** Arrays start at multiples of 8 bytes, so that they can be viewed in place. */
function aligned(length: number): number {
  return Math.ceil(length / 8) * 8;
}

function padding(length: number): Uint8Array {
  return new Uint8Array(aligned(length) - length);
}
