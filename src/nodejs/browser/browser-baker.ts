import type { BakeOptions } from '../../bake/options.js';
import { allocateImage, planBake } from '../../bake/plan.js';
import type { Field } from '../../graph/field.js';
import type { FloatImage } from '../../image/image.js';
import { parseField } from '../../nodes/fields.js';
import type { LaunchBrowserOptions } from './launch-browser.js';
import { openPage, type RemotePage } from './open-page.js';
import script from './page/baker.js?bundle';
import type { Order } from './page/baker.js';
import { portableField } from './portable-field.js';
import { splitRegion } from './split-region.js';

export interface BrowserBaker {
  /** The name of the GPU, or of the software that stands in for one. */
  readonly renderer: string;
  /** The browser's process id. */
  readonly pid: number;
  /** Bakes a field to floats in this process's memory, as `createBaker().bake` does in a page. */
  bake(field: Field, options?: BakeOptions): Promise<FloatImage>;
  /** Ends the browser, and with it any bake in progress. Until then it keeps the process alive. */
  close(): Promise<void>;
}

/** The floats in one message from the page. */
const PART_FLOATS = 2 ** 21;

/** Starts a headless browser that bakes for Node on WebGL2. Rejects with a `NoBrowserError` if none can. */
export async function createBrowserBaker(options: LaunchBrowserOptions = {}): Promise<BrowserBaker> {
  const page = await openPage(options);
  let bakes = 0;
  return {
    renderer: page.renderer,
    pid: page.page.browser().process()!.pid!,
    bake: (field, settings = {}) => bakeInPage(page, bakes++, field, settings),
    close: page.close,
  };
}

async function bakeInPage(
  page: RemotePage,
  id: number,
  field: Field,
  options: BakeOptions,
): Promise<FloatImage> {
  const checked = parseField(field);
  const plan = planBake(checked, options);
  const portable = portableField(checked, options.params, plan);
  const { onProgress, signal, ...plain } = options;
  signal?.throwIfAborted();
  const image = allocateImage(plan);
  const texels = image.data.length / image.channels;
  let filled = 0;

  await new Promise((resolve, reject) => {
    let stopped = false;
    const stop = (reason: unknown) => {
      stopped = true;
      reject(reason);
      // A browser that cannot be told has stopped already.
      page.call({ script, name: 'abort' }, id).catch(() => {});
    };
    const onAbort = () => stop(signal?.reason);
    const report = (done: number) => {
      try {
        // The last report waits until every float is here.
        if (!stopped && done < texels) onProgress?.(done / texels);
      } catch (error) {
        stop(error);
      }
    };
    const order: Order = {
      id,
      field: portable.field,
      options: { ...plain, params: portable.params },
      parts: splitRegion(plan.region, PART_FLOATS / image.channels),
      report: onProgress && report,
      deliver(data) {
        image.data.set(data, filled);
        filled += data.length;
      },
    };
    signal?.addEventListener('abort', onAbort, { once: true });
    page
      .call({ script, name: 'bake' }, order)
      .then(resolve, (error) => reject(portable.restore(error)))
      .finally(() => signal?.removeEventListener('abort', onAbort));
  });
  onProgress?.(1);
  return image;
}
