// `npm run freeze` stores recipes for what is new in the registry. It never changes or drops a stored one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { nodeTypes, RECIPE_VERSION } from 'noisetile';
import { presets } from 'noisetile/presets';
import { variationsOf } from '../nodes/variations.js';
import { observe } from './stored.js';

const file = new URL(`fixtures/version-${RECIPE_VERSION}.jsonl`, import.meta.url);
const lines = existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : [];
const known = new Set(lines.map((line) => JSON.stringify(JSON.parse(line).recipe.field)));

/** Each example, each choice, and one value of every other option. */
const fields = nodeTypes().flatMap((node) =>
  variationsOf(node)
    .filter(({ option, field }, i, all) => {
      const sameChange = (other) =>
        other.option === option &&
        (!node.kind.options[option].choices || other.field[option] === field[option]);
      return !option || all.findIndex(sameChange) === i;
    })
    .map(({ field }) => field),
);

for (const field of [...fields, presets.marble.maps.color, presets['brick-wall'].maps.normal]) {
  if (known.has(JSON.stringify(field))) continue;
  known.add(JSON.stringify(field));
  const values = JSON.stringify(await observe(field), (_, value) =>
    typeof value === 'number' ? +value.toPrecision(7) : value,
  );
  lines.push(JSON.stringify({ recipe: { version: RECIPE_VERSION, field }, ...JSON.parse(values) }));
}
writeFileSync(file, `${lines.join('\n')}\n`);
