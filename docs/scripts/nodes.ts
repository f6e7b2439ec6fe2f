// Writes docs/nodes.md and its pictures from the registry.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { bakeCpu, nodeTypes } from 'noisetile';
import { encodePng } from 'noisetile/formats';
import { nodeReference } from './node-reference.js';

const pictures = new URL('../images/nodes/', import.meta.url);
await rm(pictures, { recursive: true, force: true });
await mkdir(pictures, { recursive: true });

for (const { kind, examples } of nodeTypes()) {
  const image = await bakeCpu(examples()[0], { size: 128, supersample: 2 });
  await writeFile(new URL(`${kind.type}.png`, pictures), encodePng(image));
}
await writeFile(new URL('../nodes.md', import.meta.url), nodeReference());
