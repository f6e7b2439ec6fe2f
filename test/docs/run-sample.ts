import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT } from '../support/project.js';
import { samples } from './pages.js';

/** The script under a heading of a page of docs/. */
function scriptOf(page: string, heading: string) {
  const found = samples('ts', 'js').find((each) => each.page === `docs/${page}` && each.heading === heading);
  if (!found) throw new Error(`docs/${page} has no script under "${heading}"`);
  return found;
}

/**
 * Saves a sample as a module that exports its constants. It lies inside the checkout, where its imports are found.
 * Returns its path from there, by which a test page can import it.
 */
export function saveSample(page: string, heading: string): string {
  const { name, code } = scriptOf(page, heading);
  const path = `/out/samples/${name}.ts`;
  mkdirSync(join(CHECKOUT, 'out/samples'), { recursive: true });
  writeFileSync(join(CHECKOUT, path), code.replace(/^const /gm, 'export const '));
  return path;
}

/** Runs a sample, and returns its constants by name. */
export function runSample<Constants>(page: string, heading: string): Promise<Constants> {
  return import(/* @vite-ignore */ pathToFileURL(join(CHECKOUT, saveSample(page, heading))).href);
}
