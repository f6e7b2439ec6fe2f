// Takes the README's picture of the playground, as it opens.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chooseStack } from '../../src/nodejs/browser/stacks.js';
import { openSite } from './site.js';
import { visit } from './visitor.js';

const folder = join(import.meta.dirname, '../../docs/images');
const site = await openSite(chooseStack());
try {
  const user = await visit(site, { viewport: { width: 1440, height: 900 } });
  user.page.setDefaultTimeout(600_000);
  await user.click('Compare');
  await user.page.waitForSelector('.verdict canvas');
  await user.page.mouse.move(640, 400);
  await user.page.waitForSelector('.probe output');
  await user.settle();
  await user.page.waitForFunction(() =>
    [...document.querySelectorAll('[data-pending]')].every((thumbnail) => {
      const { x, y, width, height } = thumbnail.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) !== thumbnail;
    }),
  );
  mkdirSync(folder, { recursive: true });
  await user.page.screenshot({ path: `${folder}/playground.png` });
} finally {
  await site.close();
}
