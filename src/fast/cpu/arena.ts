import bytes from './loops.wat';

/** The exports of `loops.wat`. */
export type Loops = Readonly<
  Record<Operation | 'sum' | 'spreadRow' | 'findFirst' | 'sumWeights', (...numbers: number[]) => void>
>;
export type Operation = 'product' | 'blend' | 'absolute' | 'limited' | 'rising' | 'eased';

/** Hands out arrays that WebAssembly can reach, as long as it has room, and ordinary ones after that. */
export interface Arena {
  floats(length: number): Float64Array;
  integers(length: number): Int32Array;
  /** The WebAssembly loops, if they can reach all these arrays. */
  loopsFor(...arrays: (Float64Array | Int32Array)[]): Loops | undefined;
}

const PAGE = 65536;

let module: WebAssembly.Module | undefined;

/** With a `size` of 0 bytes, or where WebAssembly is not to be had, all its arrays are ordinary. */
export function createArena(size: number): Arena {
  const { buffer, loops } = (size > 0 && instantiate(size)) || {};
  let used = 0;
  /** Takes whole cache lines, with room for the one number that a loop may write past the end. */
  const take = (length: number): [ArrayBuffer, number] | undefined => {
    const taken = Math.ceil((length + 8) / 64) * 64;
    if (!buffer || used + taken > buffer.byteLength) return undefined;
    used += taken;
    return [buffer, used - taken];
  };
  return {
    floats(length) {
      const place = take(8 * length);
      return place ? new Float64Array(...place, length) : new Float64Array(length);
    },
    integers(length) {
      const place = take(4 * length);
      return place ? new Int32Array(...place, length) : new Int32Array(length);
    },
    loopsFor: (...arrays) => (loops && arrays.every((array) => array.buffer === buffer) ? loops : undefined),
  };
}

function instantiate(size: number): { buffer: ArrayBuffer; loops: Loops } | undefined {
  try {
    const pages = Math.ceil(size / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    module ??= new WebAssembly.Module(Uint8Array.from(bytes));
    return {
      buffer: memory.buffer,
      loops: new WebAssembly.Instance(module, { arena: { memory } }).exports as Loops,
    };
  } catch {
    // No WebAssembly, no leave to use it, no SIMD or no address space: JavaScript gives the same bits.
    return undefined;
  }
}
