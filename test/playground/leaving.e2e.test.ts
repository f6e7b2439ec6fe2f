import { unzipSync } from 'fflate';
import { read as readKtx2 } from 'ktx-parse';
import { bakeCpu, compare, fbm, normal, parseRecipe, perlin, ramp } from 'noisetile';
import { spriteSheet, encodePng } from 'noisetile/formats';
import { FloatType } from 'three';
import { EXRLoader } from 'three/addons/loaders/EXRLoader.js';
import { expect, test } from 'vitest';
import { stored, storedBake } from './pixels.js';
import { linkTo, usePlayground } from './use-playground.js';

const open = usePlayground();
const height = fbm(perlin(), { octaves: 2 });
const maps = { height, color: ramp(height, ['#024', '#fec']), normal: normal(height) };

test('EXR, KTX2 and a material’s zip hold what the CPU bakes', async () => {
  const user = await open({ hash: await linkTo(maps) });
  const expected = await bakeCpu(height, { size: 256 });
  await user.click('Export');
  for (const choice of ['256', 'EXR', 'Float']) await user.choose(choice);
  const exr = new EXRLoader()
    .setDataType(FloatType)
    .parse(Uint8Array.from(await user.download('test-height.exr')).buffer);
  const grey = { width: exr.width, height: exr.height, data: exr.data.filter((_, i) => i % 4 === 0) };
  expect(compare(grey, expected).maxError).toBeLessThan(1e-5);

  await user.choose('KTX2');
  const { levels } = readKtx2(await user.download('test-height.ktx2'));
  const data = new Float32Array(Uint8Array.from(levels[0].levelData).buffer);
  expect(levels).toHaveLength(9);
  expect(compare({ width: 256, height: 256, data }, expected).maxError).toBeLessThan(1e-5);

  for (const choice of ['All maps', 'PNG', '16 bit']) await user.choose(choice);
  const files = unzipSync(await user.download('test.zip'));
  for (const [name, field] of Object.entries(maps)) {
    const { maxError } = compare(
      stored(files[`test-${name}.png`]),
      await storedBake(field, { size: 256 }, 16),
    );
    expect(maxError, name).toBeLessThan(1.01 / 65535);
    expect(parseRecipe(files[`test-${name}.noise.json`])).toEqual(field);
  }
});

test('loops and volumes are exported, and a long export shows progress and is cancelled', async () => {
  const field = perlin({ dimensions: 3 });
  const user = await open({ hash: await linkTo({ height: field }) });
  await user.click('Export');
  for (const choice of ['8192', '4×']) await user.choose(choice);
  await user.click('Download');
  await user.page.waitForFunction("document.querySelector('progress').value > 0");
  await user.click('Cancel');
  await user.see('dialog [role=status]', 'Cancelled');

  await user.page.click('[aria-label=Anti-aliasing] input');
  for (const choice of ['Loop', '8', 'Sprite sheet']) await user.choose(choice);
  await user.page.click('[aria-label=Size] input');
  const sheet = stored(encodePng(spriteSheet(await bakeCpu(field, { size: 64, frames: 8 }))));
  expect(compare(stored(await user.download('test-sheet.png')), sheet).maxError).toBeLessThan(1.01 / 255);

  await user.choose('Zip of PNGs');
  const third = stored(unzipSync(await user.download('test.zip'))['test-0002.png']);
  expect(compare(third, await storedBake(field, { size: 64, slice: 0.25 })).maxError).toBeLessThan(
    1.01 / 255,
  );
  await user.choose('Animated PNG');
  expect((await user.download('test-loop.png')).toString('latin1').match(/fcTL/g)).toHaveLength(8);
  await user.choose('Volume');
  expect(readKtx2(await user.download('test.ktx2')).pixelDepth).toBe(64);
});

test('without WebGL2 the page says so, and exports on the CPU', async () => {
  const before = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, options);
    };
    // Workers lose their canvas before their own script runs.
    globalThis.Worker = class extends Worker {
      constructor(url, options) {
        const script = `import 'data:text/javascript,delete self.OffscreenCanvas'; import '${url}';`;
        super(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })), options);
      }
    };
  };
  const user = await open({ hash: await linkTo({ height }), before });
  await user.see('.trouble', 'no WebGL2');
  await user.click('Export');
  for (const choice of ['256', '16 bit']) await user.choose(choice);
  expect(
    compare(stored(await user.download('test.png')), await storedBake(height, { size: 256 }, 16)).maxError,
  ).toBe(0);
});

test('the code and the link are copied', async () => {
  const user = await open({ hash: await linkTo(maps) });
  const { origin } = new URL(user.page.url());
  await user.page
    .browserContext()
    .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const pasted = () => user.page.evaluate(() => navigator.clipboard.readText());
  await user.click('Copy link');
  await user.see('.notice', 'Link copied');
  await user.page.waitForFunction((link) => location.href === link, {}, await pasted());

  await user.click('Code');
  const marks = {
    GLSL: 'float testHeightMap(',
    WGSL: 'fn testHeightMap(',
    TypeScript: 'normal: normal(fbm1)',
    Recipe: '"version": 1',
  };
  for (const [language, mark] of Object.entries(marks)) {
    await user.choose(language);
    await user.page.waitForFunction("document.querySelector('dialog textarea').value");
    await user.click('Copy');
    await user.see('dialog [role=status]', `Copied as ${language}`);
    expect(await pasted()).toContain(mark);
  }
  for (const choice of ['All maps', 'GLSL']) await user.choose(choice);
  expect(await user.valueOf('textbox', 'Code')).toContain('void testMaterial(');
});

test('on a phone nothing overflows, and every control has a name and is reached by keyboard', async () => {
  const user = await open({
    hash: await linkTo(maps),
    viewport: { width: 360, height: 700, isMobile: true, hasTouch: true },
  });
  const { page } = user;
  const focused = () =>
    page.evaluate(
      () =>
        document.activeElement!.ariaLabel ??
        document.activeElement!.role ??
        document.activeElement!.textContent,
    );
  const tabTo = async (name: string) => {
    for (let presses = 0; presses < 60 && (await focused()) !== name; presses++)
      await page.keyboard.press('Tab');
    expect(await focused()).toBe(name);
  };
  await tabTo('treeitem');
  await page.keyboard.press('ArrowDown');
  await tabTo('Frequency');
  await page.keyboard.press('ArrowRight');
  expect((await user.recipe()).source.frequency).toBe(5);
  await tabTo('Compare');

  await page.click('summary');
  for (const dialog of [undefined, 'Export', 'Code', 'Add', 'Make frequency a control']) {
    if (dialog) await (await user.find('button', dialog)).press('Enter');
    expect(namelessIn(await page.accessibility.snapshot())).toEqual([]);
    const spills = await page.$$eval('html, dialog, dialog .body', (all) =>
      all.map((each) => each.scrollWidth - each.clientWidth),
    );
    expect([Math.max(...spills), await page.evaluate('innerWidth')], dialog).toEqual([0, 360]);
    await page.keyboard.press('Escape');
  }
});

function namelessIn({ role, name, children = [] }) {
  const isControl = /button|slider|textbox|searchbox|radio$|switch|combobox|treeitem|application/.test(role);
  return [...(isControl && !name ? [role] : []), ...children.flatMap(namelessIn)];
}
