import type { Precision } from '../simd/code.js';
import type { Arguments, Loop } from '../simd/compiled.js';
import { unpackBytes } from '../simd/packed.js';

/** Hands out arrays that WebAssembly can reach, as long as it has room, and ordinary ones after that. */
export interface Arena {
  floats(length: number): Float64Array;
  integers(length: number): Int32Array;
  reals(precision: Precision, length: number): Float32Array | Float64Array;
  /** Returns what runs a loop: in WebAssembly if that can reach all the arrays, else in JavaScript. */
  bind<S>(loop: Loop<S>, named: Arguments<S>): () => void;
}

export interface ReusableArena extends Arena {
  /** The bytes that WebAssembly can reach and that are not yet handed out. */
  room(): number;
  /** Takes back all its arrays. */
  clear(): void;
}

interface ArrayType<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

type Exports = Readonly<Record<string, (...numbers: number[]) => void>>;

const PAGE = 65536;
const CACHE_LINE = 64;
/** Several times what the rows of a preset take. Pages that stay untouched cost nothing. */
const ARENA_BYTES = 2 ** 26;

const modules = /* @__PURE__ */ new Map<string, WebAssembly.Module>();
/** Whether a module has failed to compile. A Content-Security-Policy reports each attempt, so none follows. */
let refused = false;
let spare: ReusableArena | undefined;
let shared: ReusableArena | undefined;

/** Whether to try WebAssembly unless told. Pages and their workers do not, as their policy may forbid it. */
export function triesWasmByDefault(): boolean {
  return !('isSecureContext' in globalThis);
}

/** Lends `work` an arena. One is kept for the next bake, because making one sets off the garbage collector. */
export async function withArena<T>(wasm: boolean, work: (arena: ReusableArena) => Promise<T>): Promise<T> {
  if (!wasm) return work(createArena(0));
  const arena = spare ?? createArena(ARENA_BYTES);
  spare = undefined;
  try {
    return await work(arena);
  } finally {
    arena.clear();
    if (arena.room()) spare = arena;
  }
}

/**
 * An arena that is never cleared, for samplers. They share it, as a page may have only so many WebAssembly memories.
 * One that is half full is left to those that use it, and is collected with the last of them.
 */
export function lastingArena(): Arena {
  if (!shared || shared.room() < ARENA_BYTES / 2) shared = createArena(ARENA_BYTES);
  return shared;
}

/** With a `size` of 0 bytes, or where there is no WebAssembly, all its arrays are ordinary. */
export function createArena(size: number): ReusableArena {
  const memory = size ? createMemory(size) : undefined;
  const buffer = memory?.buffer;
  const instances = new Map<string, Exports | undefined>();
  let used = 0;
  const room = () => (buffer ? buffer.byteLength - used : 0);

  function allocate<T>(type: ArrayType<T>, length: number): T {
    // Whole cache lines leave room for the three points that a loop may run past the end. One more keeps arrays of
    // equal length from falling into the same sets of the cache.
    const bytes = (Math.ceil((length * type.BYTES_PER_ELEMENT) / CACHE_LINE) + 1) * CACHE_LINE;
    if (!buffer || bytes > room()) return new type(length);
    used += bytes;
    return new type(buffer, used - bytes, length);
  }

  return {
    floats: (length) => allocate<Float64Array>(Float64Array, length),
    integers: (length) => allocate<Int32Array>(Int32Array, length),
    reals: (precision, length) =>
      allocate<Float32Array | Float64Array>(precision === 'float32' ? Float32Array : Float64Array, length),
    bind({ flatten, javascript, wasm, name }, named) {
      const flat = flatten(named);
      if (!memory || flat.some((each) => typeof each !== 'number' && each.buffer !== buffer))
        return javascript(...flat);
      if (!instances.has(wasm)) instances.set(wasm, instantiate(wasm, memory));
      const numbers = flat.map((each) => (typeof each === 'number' ? each : each.byteOffset));
      return instances.get(wasm)?.[name].bind(undefined, ...numbers) ?? javascript(...flat);
    },
    room,
    clear() {
      if (buffer) new Uint8Array(buffer).fill(0, 0, used);
      used = 0;
    },
  };
}

function createMemory(size: number): WebAssembly.Memory | undefined {
  const pages = Math.ceil(size / PAGE);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    // There is no WebAssembly, or no address space. JavaScript gives the same bits.
    return undefined;
  }
}

function instantiate(packed: string, memory: WebAssembly.Memory): Exports | undefined {
  if (refused) return undefined;
  try {
    const module = modules.get(packed) ?? new WebAssembly.Module(unpackBytes(packed));
    modules.set(packed, module);
    return new WebAssembly.Instance(module, { arena: { memory } }).exports as Exports;
  } catch {
    // The page forbids WebAssembly, or the engine has no SIMD.
    refused = true;
    return undefined;
  }
}
