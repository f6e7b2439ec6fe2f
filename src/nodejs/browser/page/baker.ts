/** Runs in the page: the other end of `createBrowserBaker`. */
import { type Baker, createBaker } from '../../../bake/gpu/baker.js';
import type { BakeOptions, Region } from '../../../bake/options.js';
import type { Field } from '../../../graph/field.js';
import { kinds } from '../../../graph/resolve.js';
import { nodeTypes } from '../../../nodes/registry.js';
import { precomposedKind } from './precomposed.js';

export interface Order {
  readonly id: number;
  readonly subject: { readonly field: Field } | { readonly fields: Readonly<Record<string, Field>> };
  readonly options: BakeOptions;
  /** Regions whose texels follow one another in the result. */
  readonly parts: readonly Required<Region>[];
  /** Takes the floats of the next part, for each field. */
  deliver(floats: readonly Float32Array[]): unknown;
  /** Takes the number of texels that are done. */
  report?(texels: number): unknown;
}

/** Milliseconds between two reports, each of which is a request. */
const REPORT_INTERVAL = 50;

let baker: Baker | undefined;
const controllers = new Map<number, AbortController>();

/** Bakes each part while the one before is on its way, so the page never holds more than two. */
export async function bake({ id, subject, options, parts, deliver, report }: Order): Promise<void> {
  // Plain data may name any node type, so load them all.
  nodeTypes();
  kinds.set(precomposedKind.type, precomposedKind);
  baker ??= createBaker();
  const { signal } = controllerOf(id);
  let [done, reported] = [0, -Infinity];
  let delivery: unknown;
  try {
    for (const region of parts) {
      const texels = region.width * region.height * region.depth;
      const onProgress = (share: number) => {
        if (performance.now() - reported < REPORT_INTERVAL) return;
        reported = performance.now();
        report?.(done + share * texels);
      };
      const settings = { ...options, region, signal, onProgress };
      const images =
        'field' in subject
          ? [await baker.bake(subject.field, settings)]
          : Object.values(await baker.bakeFields(subject.fields, settings));
      await delivery;
      delivery = deliver(images.map(({ data }) => data));
      done += texels;
    }
  } finally {
    controllers.delete(id);
  }
}

export function abort(id: number): void {
  controllerOf(id).abort();
}

/** Made by whichever comes first, since an abort can overtake its order. */
function controllerOf(id: number): AbortController {
  if (!controllers.has(id)) controllers.set(id, new AbortController());
  return controllers.get(id)!;
}
