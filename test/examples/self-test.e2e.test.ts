import { expect, test } from 'vitest';
import { useExamples } from './use-examples.js';

const open = useExamples();

test('the self-test page shows its report and offers to copy it', async () => {
  const { page } = await open('self-test');
  expect(await page.$eval('pre', (report) => report.textContent)).toMatch(
    /^noisetile self-test: all \d+ checks passed/,
  );
  await page.click('button');
  await page.waitForFunction(() => !document.querySelector('button').textContent.includes('report'), {
    polling: 100,
  });
  expect(await page.evaluate(() => String(getSelection()))).toContain('hash weft');
});
