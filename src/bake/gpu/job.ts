import { fail } from '../../error.js';
import type { Device } from './device.js';
import { smallestSpare } from './spares.js';
import { borrowState } from './state.js';

/** One bake on a device. It keeps no GL state between two calls of `use`, so bakes can overlap. */
export interface Job {
  readonly device: Device;
  readonly gl: WebGL2RenderingContext;
  /** Throws if the bake must stop: it was aborted, the context was lost or the baker was disposed. */
  check(): void;
  /** Runs GL calls that bind or draw, then gives the app its state back. */
  use<T>(calls: () => T): T;
  /** Has `release` called when the bake ends, however it ends. */
  defer(release: (failed: boolean) => void): void;
  /**
   * An object of so many bytes that lasts as long as the job: a spare of this `kind`, or else a new one from `make`,
   * which may give nothing.
   */
  hold<T>(kind: string, bytes: number, make: () => T, free: (object: NonNullable<T>) => void): T;
}

/** The texture units that every WebGL2 device gives a fragment shader. */
export const textureUnits = 16;

export async function runJob<T>(
  device: Device,
  signal: AbortSignal | undefined,
  work: (job: Job) => Promise<T>,
): Promise<T> {
  const { gl } = device;
  const releases: ((failed: boolean) => void)[] = [];
  const check = (): void => {
    signal?.throwIfAborted();
    if (device.ended() === 'disposed') fail('', 'the baker was disposed; make a new one with createBaker()');
    if (device.ended()) failLost();
  };
  const use = <R>(calls: () => R): R => {
    check();
    const restore = device.shared ? borrowState(gl, textureUnits) : undefined;
    try {
      return calls();
    } finally {
      restore?.();
    }
  };

  const hold: Job['hold'] = (kind, bytes, make, free) => {
    const object = (device.spares.take(kind) as ReturnType<typeof make>) ?? make();
    if (!object) return object;
    const release = (): void => void (device.ended() !== 'lost' && free(object));
    releases.push((failed) =>
      failed || bytes < smallestSpare ? release() : device.spares.leave(kind, object, release),
    );
    return object;
  };

  let failed = true;
  try {
    check();
    const result = await work({ device, gl, check, use, hold, defer: (release) => releases.push(release) });
    check();
    // News of a crashed GPU process can come after the zeros read from it. This call waits for its answer.
    if (!gl.isSampler(device.nearest)) failLost();
    failed = false;
    return result;
  } finally {
    // The objects of a lost context are gone, and deleting them after a restore is an error.
    if (device.ended() !== 'lost') releases.forEach((release) => release(failed));
  }
}

function failLost(): never {
  fail('', 'the WebGL context was lost; bake again once it is restored, or use bakeCpu');
}
