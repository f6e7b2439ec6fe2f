import { fail } from '../../error.js';
import type { Field } from '../../graph/field.js';
import type { FloatImage } from '../../image/image.js';
import type { BakeOptions } from '../options.js';
import { planBake, planFields } from '../plan.js';
import { bakeImages } from './bake-images.js';
import { type BakedTexture, bakeTexture, type TextureOptions } from './bake-texture.js';
import { checkContext, createContext } from './context.js';
import { createDevice, type Device } from './device.js';
import { runJob } from './job.js';

export interface Baker {
  /** The name of the GPU, or of the software that stands in for one. */
  readonly renderer: string;
  /** The context that it bakes on. */
  readonly gl: WebGL2RenderingContext;
  /** Bakes a field to floats in memory. */
  bake(field: Field, options?: BakeOptions): Promise<FloatImage>;
  /** Bakes several fields on one grid, and evaluates what they share once. `params` are those of all together. */
  bakeFields<Name extends string>(
    fields: Readonly<Record<Name, Field>>,
    options?: BakeOptions,
  ): Promise<Record<Name, FloatImage>>;
  /** Bakes a field to a texture on `gl`, with repeat wrap and mipmaps, and reads nothing back. */
  bakeTexture(field: Field, options?: TextureOptions): Promise<BakedTexture>;
  /** Frees what the baker holds, and stops its bakes. */
  dispose(): void;
}

/** A baker on the app's context, whose state it leaves as it finds it, or else on a context of its own. */
export function createBaker(gl?: WebGL2RenderingContext): Baker {
  if (gl !== undefined) checkContext(gl);
  const open = (): Device => createDevice(gl ?? createContext(), !gl);
  let device = open();
  let disposed = false;

  /** After a loss, starts afresh: on a new context, or on the app's, which may be restored by now. */
  const current = (): Device => {
    if (disposed) fail('', 'the baker was disposed; make a new one with createBaker()');
    if (device.ended()) {
      device.dispose();
      device = open();
    }
    return device;
  };

  return {
    get renderer() {
      return device.renderer;
    },
    get gl() {
      device.shared = true;
      return device.gl;
    },
    async bake(field, options = {}) {
      const plan = planBake(field, options);
      return (await runJob(current(), plan.signal, (job) => bakeImages(job, plan)))[''];
    },
    async bakeFields<Name extends string>(fields: Readonly<Record<Name, Field>>, options: BakeOptions = {}) {
      const plan = planFields(fields, options);
      return (await runJob(current(), plan.signal, (job) => bakeImages(job, plan))) as Record<
        Name,
        FloatImage
      >;
    },
    async bakeTexture(field, options = {}) {
      const plan = planBake(field, options, ['bits', 'mipmaps']);
      return runJob(current(), plan.signal, (job) => bakeTexture(job, plan, options));
    },
    dispose() {
      disposed = true;
      device.dispose();
    },
  };
}
