import { existsSync, readFileSync } from 'node:fs';
import { nodeTypes } from 'noisetile';
import { expect, test } from 'vitest';
import { nodeReference } from '../../docs/scripts/node-reference.js';

const docs = (path: string) => new URL(`../../docs/${path}`, import.meta.url);

test('the node reference is what `npm run docs` writes', () => {
  expect(readFileSync(docs('nodes.md'), 'utf8').replaceAll('\r\n', '\n')).toBe(nodeReference());
});

test('every node has a picture, and every option a description', () => {
  for (const { kind } of nodeTypes()) {
    expect(existsSync(docs(`images/nodes/${kind.type}.png`)), kind.type).toBe(true);
    for (const [name, { doc }] of Object.entries(kind.options))
      expect(doc, `${kind.type}.${name}`).toBeTruthy();
  }
});

test("every node's section names all of its options", () => {
  const sections = nodeReference().split(/^#+ /m);
  for (const { kind } of nodeTypes()) {
    const section = sections.find((text) => text.startsWith(`${kind.type}\n`))!;
    const list = section.match(/^- .*/gm)!.join('\n');
    for (const name of Object.keys(kind.options))
      expect(list, kind.type).toMatch(new RegExp(`\`${name}[:\`]`));
  }
});
