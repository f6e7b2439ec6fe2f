import type { Stack } from 'noisetile/node';
import { openTestPage, type TestPage } from 'noisetile/testing';
import type { Job, Result } from './section.js';

/** A job that measures in a browser of its own. */
export function withPage(stack: Stack, measure: (page: TestPage) => Promise<Result['rows']>): Job {
  return async () => {
    const page = await openTestPage({ stack, log: () => {} });
    try {
      return { rows: await measure(page), renderer: page.renderer };
    } finally {
      await page.close();
    }
  };
}
