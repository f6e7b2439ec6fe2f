import type { BakeOptions, Region } from '../../bake/options.js';
import { allocateImage, paramsIn, planBake, planFields } from '../../bake/plan.js';
import type { Field } from '../../graph/field.js';
import { resolveAll } from '../../graph/resolve.js';
import type { FloatImage } from '../../image/image.js';
import type { Layout } from '../../image/layout.js';
import { parseField } from '../../nodes/fields.js';
import { nodeTypes } from '../../nodes/registry.js';
import type { LaunchBrowserOptions } from './launch-browser.js';
import { openPage, type RemotePage } from './open-page.js';
import script from './page/baker.js?bundle';
import type { Order } from './page/baker.js';
import { isPortable, portableField } from './portable-field.js';
import { splitRegion } from './split-region.js';

export interface BrowserBaker {
  /** The name of the GPU, or of the software that stands in for one. */
  readonly renderer: string;
  /** The browser's process id. */
  readonly pid: number;
  /** Bakes a field to floats in this process's memory, as `createBaker().bake` does in a page. */
  bake(field: Field, options?: BakeOptions): Promise<FloatImage>;
  /** Bakes several fields together. `bakeMaterial` calls it. */
  bakeFields(fields: Fields, options?: BakeOptions): Promise<Record<string, FloatImage>>;
  /** Ends the browser, and with it any bake in progress. Until then it keeps the process alive. */
  close(): Promise<void>;
}

type Fields = Readonly<Record<string, Field>>;

/** The floats in one message from the page. */
const PART_FLOATS = 2 ** 21;

let orders = 0;

/** Starts a headless browser that bakes for Node on WebGL2. Rejects with a `NoBrowserError` if none can. */
export async function createBrowserBaker(options: LaunchBrowserOptions = {}): Promise<BrowserBaker> {
  const page = await openPage(options);
  return {
    renderer: page.renderer,
    pid: page.page.browser().process()!.pid!,
    bake: (field, settings = {}) => bakeField(page, field, settings),
    bakeFields: (fields, settings = {}) => bakeFields(page, fields, settings),
    close: page.close,
  };
}

async function bakeField(page: RemotePage, given: Field, options: BakeOptions): Promise<FloatImage> {
  const checked = parseField(given);
  const plan = planBake(checked, options);
  const { field, params, restore } = portableField(checked, options.params, plan);
  const baking = bakeInPage(page, { field }, { ...options, params }, plan.region, [plan.layout]);
  const [image] = await baking.catch((error: unknown) => Promise.reject(restore(error)));
  return image;
}

async function bakeFields(page: RemotePage, fields: Fields, options: BakeOptions) {
  nodeTypes();
  const { region, layouts, grid } = planFields(fields, options);
  const names = Object.keys(fields);
  const images = isPortable(resolveAll(fields, options.params))
    ? await bakeInPage(page, { fields }, options, region, Object.values(layouts))
    : await bakeOneByOne(page, Object.values(fields), { ...options, along: grid.along });
  return Object.fromEntries(names.map((name, index) => [name, images[index]]));
}

/** A field with custom nodes goes to the page as a finished shader, which can share nothing with another. */
async function bakeOneByOne(page: RemotePage, fields: readonly Field[], options: BakeOptions) {
  const images: FloatImage[] = [];
  for (const [index, field] of fields.entries()) {
    const params = paramsIn({ field }, options.params ?? {});
    const onProgress = (done: number) => options.onProgress?.((index + done) / fields.length);
    images.push(await bakeField(page, field, { ...options, params, onProgress }));
  }
  return images;
}

/** Has the page bake one image for each layout, and collects their floats part by part. */
async function bakeInPage(
  page: RemotePage,
  subject: Order['subject'],
  { onProgress, signal, ...options }: BakeOptions,
  region: Required<Region>,
  layouts: readonly Layout[],
): Promise<FloatImage[]> {
  signal?.throwIfAborted();
  const id = orders++;
  const images = layouts.map((layout) => allocateImage({ layout }));
  const texels = region.width * region.height * region.depth;
  const channels = layouts.reduce((sum, layout) => sum + layout.channels, 0);
  let filled = 0;

  await new Promise((done, reject) => {
    let stopped = false;
    const stop = (reason: unknown) => {
      stopped = true;
      reject(reason);
      // A browser that cannot be told has stopped already.
      page.call({ script, name: 'abort' }, id).catch(() => {});
    };
    const onAbort = () => stop(signal?.reason);
    const report = (baked: number) => {
      try {
        // The last report waits until every float is here.
        if (!stopped && baked < texels) onProgress?.(baked / texels);
      } catch (error) {
        stop(error);
      }
    };
    const order: Order = {
      id,
      subject,
      options,
      parts: splitRegion(region, PART_FLOATS / channels),
      report: onProgress && report,
      deliver(parts) {
        images.forEach((image, index) => image.data.set(parts[index], filled * image.channels));
        filled += parts[0].length / images[0].channels;
      },
    };
    signal?.addEventListener('abort', onAbort, { once: true });
    page
      .call({ script, name: 'bake' }, order)
      .then(done, reject)
      .finally(() => signal?.removeEventListener('abort', onAbort));
  });
  onProgress?.(1);
  return images;
}
