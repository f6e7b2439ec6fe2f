import * as library from 'noisetile';
import { expect, test } from 'vitest';
import { apiReference } from '../../docs/scripts/api-reference.js';
import { exportsOf } from '../../docs/scripts/exports.js';
import { textOf } from './pages.js';

test('the API reference is what `npm run docs -- api` writes', () => {
  expect(textOf('docs/api.md')).toBe(apiReference());
});

test('the exports that are read from the source are those that a program finds', () => {
  const values = exportsOf(new URL('../../src/index.ts', import.meta.url)).filter(
    ({ kind }) => kind !== 'type',
  );
  expect(values.map(({ name }) => name).sort()).toEqual(Object.keys(library).sort());
});
