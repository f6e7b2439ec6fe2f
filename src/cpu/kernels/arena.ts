import lattice from './lattice/loops.wat';
import operations from './loops.wat';
import voronoi from './voronoi/loops.wat';

/**
 * The hottest loops, in WebAssembly, two points at a time. Each gives the same bits as its JavaScript twin.
 * Arrays are passed as byte offsets, and `end` is the length of a lane in bytes. A loop may run on to the end of a
 * cache line, or one number past its own end. Only `stretch` returns anything.
 */
export type Loops = Readonly<
  Record<
    Operation | 'sum' | 'spreadRow' | 'stretch' | 'findFirst' | 'sumWeights',
    (...numbers: number[]) => number
  >
>;
export type Operation = 'product' | 'blend' | 'absolute' | 'limited' | 'rising' | 'eased';

/** Hands out arrays that WebAssembly can reach, as long as it has room, and ordinary ones after that. */
export interface Arena {
  floats(length: number): Float64Array;
  integers(length: number): Int32Array;
  /** The WebAssembly loops, if they can reach all these arrays. */
  loopsFor(...arrays: (Float64Array | Int32Array)[]): Loops | undefined;
}

export interface ReusableArena extends Arena {
  /** Takes back all its arrays. */
  clear(): void;
}

const PAGE = 65536;
/** Several times what the rows of a preset take. Pages that stay untouched cost nothing. */
const BYTES = 2 ** 26;

let modules: WebAssembly.Module[] | undefined;
let spare: ReusableArena | undefined;

/** Lends `work` an arena. One is kept for the next bake, because to make them sets off the garbage collector. */
export async function withArena<T>(simd: boolean, work: (arena: ReusableArena) => Promise<T>): Promise<T> {
  if (!simd) return work(createArena(0));
  const arena = spare ?? createArena(BYTES);
  spare = undefined;
  try {
    return await work(arena);
  } finally {
    if (arena.loopsFor()) spare = arena;
  }
}

/** With a `size` of 0 bytes, or where WebAssembly is not to be had, all its arrays are ordinary. */
export function createArena(size: number): ReusableArena {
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
    clear() {
      if (buffer) new Uint8Array(buffer).fill(0, 0, used);
      used = 0;
    },
    loopsFor: (...arrays) => (loops && arrays.every((array) => array.buffer === buffer) ? loops : undefined),
  };
}

function instantiate(size: number): { buffer: ArrayBuffer; loops: Loops } | undefined {
  try {
    const pages = Math.ceil(size / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    modules ??= [operations, lattice, voronoi].map((bytes) => new WebAssembly.Module(Uint8Array.from(bytes)));
    const exports = modules.map((module) => new WebAssembly.Instance(module, { arena: { memory } }).exports);
    return { buffer: memory.buffer, loops: Object.assign({}, ...exports) as Loops };
  } catch {
    // No WebAssembly, no leave to use it, no SIMD or no address space: JavaScript gives the same bits.
    return undefined;
  }
}
