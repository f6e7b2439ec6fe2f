import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElementHandle, KeyInput, Viewport } from 'puppeteer-core';
import type { Site } from './site.js';

export interface VisitOptions {
  readonly hash?: string;
  readonly viewport?: Viewport;
  /** Runs in the page before its own scripts. */
  readonly before?: string | (() => void);
}

export type Visitor = Awaited<ReturnType<typeof visit>>;

const PICTURE = '.picture canvas';

/** Opens the playground in a tab, and finds its controls as a person does: by what they are called. */
export async function visit(site: Site, { hash = '', viewport, before }: VisitOptions = {}) {
  const page = await site.browser.newPage();
  /** Errors and warnings on the console, and requests to any other place. */
  const complaints: string[] = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => complaints.push(String(error)));
  page.on('console', (message) => /error|warn/.test(message.type()) && complaints.push(message.text()));
  page.on('request', (request) => {
    if (!/^(data|blob):/.test(request.url()) && !request.url().startsWith(site.url))
      complaints.push(request.url());
  });
  await page.setViewport(viewport ?? { width: 1000, height: 640 });
  if (before) await page.evaluateOnNewDocument(before);
  await page.goto(site.url + hash);

  const find = async (role: string, name: string) =>
    (await page.waitForSelector(
      `::-p-aria([name="${name}"][role="${role}"])`,
    )) as ElementHandle<HTMLInputElement>;

  /** The file that an action downloads. The action returns what the page says of it. */
  async function receive(name: string, act: () => Promise<string | null>): Promise<Buffer> {
    const downloadPath = mkdtempSync(join(site.folder, 'downloads-'));
    const session = await page.createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
    const status = await act();
    if (!status?.startsWith(`Saved ${name}`)) throw new Error(`no ${name}: ${status}`);
    while (!existsSync(join(downloadPath, name))) await new Promise((resolve) => setTimeout(resolve, 20));
    return readFileSync(join(downloadPath, name));
  }

  const user = {
    page,
    complaints,
    find,
    click: async (name: string) => (await find('button', name)).click(),
    choose: async (name: string) => (await find('radio', name)).click(),
    valueOf: async (role: string, name: string) => (await find(role, name)).evaluate(({ value }) => value),
    textOf: async (selector: string) =>
      (await page.waitForSelector(selector))!.evaluate((each) => each.textContent),
    /** The types in the tree, from the top. */
    nodes: () => page.$$eval('[role=treeitem] b', (names) => names.map((name) => name.textContent)),
    selectNode: async (type: string) =>
      (await page.waitForSelector(`[role=treeitem] b::-p-text(${type})`))!.click(),

    async type(name: string, text: string) {
      await (await find('textbox', name)).evaluate((box) => (box.focus(), box.select()));
      await page.keyboard.sendCharacter(text);
      await page.keyboard.press('Tab');
    },

    /** What the JSON view holds. It is looked at without moving the focus. */
    file: () =>
      page.evaluate(() => {
        const shown = document.querySelector<HTMLElement>('.editor header :checked')!;
        document.querySelector<HTMLElement>('.editor header [value=json]')!.click();
        const { value } = document.querySelector<HTMLTextAreaElement>('.json-view textarea')!;
        shown.click();
        return JSON.parse(value);
      }),

    /** The open map of a design of plain fields. */
    recipe: async () => (await user.file()).field,

    /** Drags from the middle of an element by some pixels, in several moves, each of which is drawn. */
    async drag(element: ElementHandle, dx: number, dy = 0) {
      await element.hover();
      const { x, y } = await element.clickablePoint();
      await page.mouse.down();
      for (const share of [0.3, 0.6, 1]) {
        await page.mouse.move(x + dx * share, y + dy * share);
        await user.settle();
      }
      await page.mouse.up();
    },

    drop: (name: string, type: string, bytes: Uint8Array) =>
      page.evaluate(
        (...file) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(file[2])], file[0], { type: file[1] }));
          // A browser drops only where the page has cancelled the drag's default.
          const refused = document.body.dispatchEvent(
            new DragEvent('dragover', { dataTransfer, bubbles: true, cancelable: true }),
          );
          if (!refused)
            document.body.dispatchEvent(
              new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
            );
        },
        name,
        type,
        [...bytes],
      ),

    /** Waits for a text to show in an element. */
    see: (selector: string, text: string) =>
      page.waitForFunction(
        (where, what) =>
          [...document.querySelectorAll(where)].some((each) => each.textContent!.includes(what)),
        { polling: 50 },
        selector,
        text,
      ),

    async chord(...keys: KeyInput[]) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },

    /** Waits until the stage has nothing left to draw. */
    settle: () => page.waitForSelector(`${PICTURE}[aria-busy=false]`),

    /** The stage as a PNG's data URL. */
    async picture() {
      await user.settle();
      return page.$eval(PICTURE, (canvas) => canvas.toDataURL());
    },

    /** Presses Download, and returns the file that arrives. */
    download: (name: string) =>
      receive(name, async () => {
        await user.click('Download');
        await page.waitForSelector('dialog progress[hidden]');
        return user.textOf('dialog [role=status]');
      }),

    /** Presses Save, and returns the file that arrives. */
    save: (name: string) =>
      receive(name, async () => {
        await user.click('Save');
        return user.textOf('.notice');
      }),
  };
  await page.waitForSelector(PICTURE);
  return user;
}
