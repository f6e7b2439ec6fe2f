// Takes the pictures of the examples for the docs: of those that are named as arguments, or else of all.
import { join } from 'node:path';
import { launchBrowser } from '../../src/nodejs/browser/launch-browser.js';
import { holdFrames, serveExamples } from './serve-examples.js';

/** The moment at which each is shown, in milliseconds. */
const MOMENTS = { flight: 0, planet: 0 };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MOMENTS);
const server = await serveExamples();
const { page, close } = await launchBrowser({ puppeteer: { protocolTimeout: 0 } });
try {
  page.on('console', (message) => console.log(message.text()));
  await page.setViewport({ width: 1280, height: 720 });
  await page.evaluateOnNewDocument(holdFrames);
  for (const name of names) {
    await server.open(page, `three-${name}`, MOMENTS[name]);
    const canvas = await page.$('canvas');
    await canvas!.screenshot({
      path: join(import.meta.dirname, `../../docs/images/${name}.jpg`),
      quality: 90,
    });
  }
} finally {
  await close();
  await server.close();
}
