// `npm run freeze` stores recipes for what is new in the registry and the presets. It never changes or drops a stored one.
import { appendFileSync } from 'node:fs';
import { encodeLink, nodeTypes, stringifyMaterial } from 'noisetile';
import { presets } from 'noisetile/presets';
import { variationsOf } from '../nodes/variations.js';
import { fixtureFile, observe, observeMaps, readFixtures } from './stored.js';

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

const known = new Set(readFixtures('version-1').map(({ recipe }) => JSON.stringify(recipe.field)));
for (const field of fields) {
  if (known.has(JSON.stringify(field))) continue;
  known.add(JSON.stringify(field));
  store('version-1', { recipe: { version: 1, field } }, await observe(field));
}

const names = readFixtures('version-2').map(({ recipe }) => recipe.name);
for (const preset of Object.values(presets).filter(({ name }) => !names.includes(name))) {
  const recipe = JSON.parse(stringifyMaterial(preset));
  store('version-2', { recipe, link: await encodeLink(preset) }, { maps: await observeMaps(preset) });
}

function store(name, saved, observed) {
  const rounded = JSON.stringify(observed, (_, value) =>
    typeof value === 'number' ? +value.toPrecision(7) : value,
  );
  appendFileSync(fixtureFile(name), `${JSON.stringify({ ...saved, ...JSON.parse(rounded) })}\n`);
}
