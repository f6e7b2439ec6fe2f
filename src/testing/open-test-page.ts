import type { Page } from 'puppeteer-core';
import type { FloatImage } from '../image/image.js';
import { openPage, type PageOptions } from '../nodejs/browser/open-page.js';
import script from './page/render.js?bundle';
import type { RenderOptions, UintImage } from './render-options.js';

export interface TestPageOptions extends PageOptions {
  /** Told the renderer's name once the page is up; `console.log` when left out. */
  readonly log?: (message: string) => void;
}

type Runner = <Args extends unknown[], Result>(
  task: (...args: Args) => Result,
  ...args: Args
) => Promise<Awaited<Result>>;

export interface TestPage {
  /** The WebGL2 renderer's name. */
  readonly renderer: string;
  /** Puppeteer's page. */
  readonly page: Page;
  /** Draws a fragment shader, GLSL ES 3.00 or 1.00, into float32. */
  render(fragmentShader: string, options?: RenderOptions): Promise<FloatImage>;
  /** Draws a fragment shader whose output is `uint` to `uvec4`, bit for bit. */
  renderUints(fragmentShader: string, options?: RenderOptions): Promise<UintImage>;
  /**
   * Runs a function in the page. It sees its arguments and what it imports with `import()`, but no variable around
   * it. Arguments and results are plain data and typed arrays; an argument may also be a function to call back.
   */
  readonly run: Runner;
  /** As `run`, in a new module worker. */
  readonly runInWorker: Runner;
  close(): Promise<void>;
}

/** What Vitest and tsx write into a function's text and expect to find around it. */
const PRELUDE = `const __name = (value) => value;
const __vite_ssr_dynamic_import__ = (id) => import(/^[./]|^\\w+:/.test(id) ? id : '/@id/' + id);`;

/** Starts a browser with a WebGL2 page, with or without a GPU. It rejects when there is no context. */
export async function openTestPage({
  log = console.log,
  ...options
}: TestPageOptions = {}): Promise<TestPage> {
  const { renderer, page, call, close } = await openPage(options);
  log(`WebGL2 renderer: ${renderer}`);
  const draw = (...args: unknown[]) => call({ script, name: 'render' }, ...args);
  const runner = (inWorker: boolean) =>
    ((task, ...args) =>
      call(
        { script: `${PRELUDE}\nexport const task = ${task};`, name: 'task', inWorker },
        ...args,
      )) as Runner;
  return {
    renderer,
    page,
    render: (shader, settings = {}) => draw(shader, settings, 'float') as Promise<FloatImage>,
    renderUints: (shader, settings = {}) => draw(shader, settings, 'uint') as Promise<UintImage>,
    run: runner(false),
    runInWorker: runner(true),
    close,
  };
}
