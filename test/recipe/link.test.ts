import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink, fbm, perlin } from '../../src/index.js';

const field = fbm(perlin({ frequency: [4, 8], seed: 7 }), { octaves: 6 });
const linkOf = (json) => `v1.${deflateSync(json).toString('base64url')}`;

test('a field survives a link that needs no escaping', async () => {
  const link = await encodeLink(field);
  expect(link).toMatch(/^v1\.[\w-]+$/);
  expect(await decodeLink(link)).toEqual(field);
  expect(await decodeLink(`#${link}`)).toEqual(field);
});

test('a link is zlib and base64url, whoever wrote it', async () => {
  expect(await decodeLink(linkOf(JSON.stringify(field)))).toEqual(field);
});

test('a link cut at any point is refused', async () => {
  const link = await encodeLink(field);
  for (let length = 3; length < link.length; length++) {
    await expect(decodeLink(link.slice(0, length))).rejects.toThrow(/cut short|empty/);
  }
});

test.each([
  ['hello', 'no noisetile link'],
  ['v3.anything', 'version 3, newer than'],
  ['v1.%%%', 'damaged'],
  [linkOf('{"type":"perlin","seed":0.5}'), 'seed: 0.5 is not allowed'],
  [linkOf(' '.repeat(20_000_000)), 'size limit'],
])('refuses case %#', async (link, message) => {
  await expect(decodeLink(link)).rejects.toThrow(message);
});
