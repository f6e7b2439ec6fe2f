import { readFileSync } from 'node:fs';
import { createSampler } from 'noisetile';
import { expect, test } from 'vitest';
import { factsOf, seeded } from '../../examples/playground/model/design.js';
import { materialFileOf } from '../../examples/playground/model/code.js';
import { controlsOf } from '../../examples/playground/model/controls.js';
import { readLink, writeLink } from '../../examples/playground/model/link.js';
import { asMaterial, finishedMap } from '../../examples/playground/model/material.js';
import { problemIn } from '../../examples/playground/model/problem.js';
import { STARTERS } from '../../examples/playground/model/starters.js';
import { DEFAULT_VIEW } from '../../examples/playground/model/view.js';
import { storedBake } from './pixels.js';

// People have links like these in their bookmarks: never change them, nor their values.
const MATERIAL =
  'name=Wet+rock&seed=42&open=height&mode=torus&borders=false&channel=rgb&displacement=-0.1&normalMap=true&z=0&w=0&phase=0&maps=2' +
  '&map.color=v1.eJxty0sKgzAURuG9_E4vEl9Q7lbEQUxvQKhJmkRFJHvvSOjA6cc5F_IZBIyo1wBC8ls0Ar5uP3R8dDuvTxwkfhYHgo3y3cSZEzx2NEyEJPIGN00heJP1LgncFcJ8_v27j975BXfeFoJe_eYyWNVqKISUfUjgEZVqe9Co6p5QmVePiVBZazGVH2AHQtI' +
  '&map.height=v1.eJxty0EKgzAQRuG7_OuhaMXNXEW6iOkIgmbSSWIJkru7Erro9uO9E7lGAePrLIKQtJgX8Hn7Mu__OIptawBhMfkUCb6Cp4HGFyGJvMF93wjqszskgYdGmOvPf6hp0BV3_mwEt2sJGdw9urFdBv4xNg';
const BARE = 'v1.eJyrViqpLEhVslIqSC3KycxT0lFKycxNzSvOzM8rVrIy1lEqTk1NUbIyrwUAJe0Nnw';

async function valuesOf(link: string) {
  const { maps, seed } = (await readLink(link)).design;
  return Object.values(maps).flatMap((field) => createSampler(seeded(field, seed))(0.3, 0.7, 0.1));
}

test.each([
  ['a material', MATERIAL, [0.6280569877, 0.2923031378, 0.1154294054, -0.1266088211]],
  ['one field', BARE, [-0.0479260442]],
])('a saved link to %s still gives the same values', async (_, link, values) => {
  expect(await valuesOf(link)).toEqual(values.map((value) => expect.closeTo(value, 9)));
});

test('a saved link keeps its name, its open map and its view', async () => {
  expect(await readLink(MATERIAL)).toMatchObject({
    design: { name: 'Wet rock', seed: 42 },
    map: 'height',
    view: { mode: 'torus', displacement: -0.1, normalMap: true },
  });
});

const stored = (name: string) =>
  JSON.parse(readFileSync(new URL(`links/${name}.json`, import.meta.url), 'utf8'));

// `values` are those at (0.31, 0.77, 0.1), and `png` the bytes of a 3 × 3 export, when the link was made.
test.each([...stored('fields'), ...stored('materials')])(
  'the saved link to $name opens whole',
  async (saved) => {
    const { design, map, view } = await readLink(saved.link);
    expect([design.name, design.seed, map, view]).toEqual([saved.name, saved.seed, saved.map, saved.view]);
    expect(Object.keys(design.maps)).toEqual(Object.keys(saved.values));
    expect(problemIn(design, map)).toBeUndefined();
    if (design.isMaterial)
      expect([controlsOf(design), Object.keys(design.nodes).sort()]).toEqual([saved.controls, saved.nodes]);

    for (const name of Object.keys(design.maps)) {
      const field = seeded(finishedMap(design, name), design.seed);
      const values = [createSampler(field)(0.31, 0.77, 0.1)].flat();
      expect(values, name).toEqual(saved.values[name].map((value) => expect.closeTo(value, 7)));
      const { data } = await storedBake(field, {
        size: 3,
        tiling: false,
        ...(factsOf(field).dimensions > 2 && { slice: 0.3 }),
      });
      // This roughness of 0.4..0.9 was stretched over black to white by mistake.
      if (saved.name === 'Added maps' && name === 'roughness') expect(Math.min(...data)).toBeGreaterThan(0.4);
      else
        expect(Buffer.from(data.map((value) => Math.round(255 * value))).toString('hex'), name).toBe(
          saved.png[name],
        );
    }
  },
);

test.each(stored('fields'))(
  'the plain fields of $name keep their kind of link, and can become a material',
  async ({ link }) => {
    const linked = await readLink(link);
    expect(await readLink(await writeLink(linked))).toEqual(linked);
    const material = asMaterial(linked.design);
    expect(problemIn(material, Object.keys(material.maps)[0])).toBeUndefined();
  },
);

test('every preset comes back from its link', async () => {
  for (const { design } of STARTERS) {
    const linked = { design, map: Object.keys(design.maps)[0], view: DEFAULT_VIEW };
    const opened = await readLink(await writeLink(linked));
    expect(materialFileOf(opened.design)).toBe(materialFileOf(design));
    expect(Object.keys(opened.design.nodes).sort()).toEqual(Object.keys(design.nodes).sort());
  }
});

test.each([MATERIAL, stored('materials').at(-1).link])(
  'link %# is refused wherever it is cut short',
  async (link) => {
    for (let length = 0; length < link.length; length++) {
      await expect(readLink(link.slice(0, length)), `${length}`).rejects.toThrow(
        /cut short|no noisetile link/,
      );
    }
  },
);
