import { createSampler } from 'noisetile';
import { expect, test } from 'vitest';
import { seeded } from '../../examples/playground/model/design.js';
import { readLink, writeLink } from '../../examples/playground/model/link.js';
import { STARTERS } from '../../examples/playground/model/starters.js';
import { DEFAULT_VIEW } from '../../examples/playground/model/view.js';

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

test('every preset comes back from its link', async () => {
  for (const { design } of STARTERS) {
    const linked = { design, map: Object.keys(design.maps)[0], view: DEFAULT_VIEW };
    expect(await readLink(await writeLink(linked))).toEqual(linked);
  }
});

test('a link that is cut short anywhere is refused', async () => {
  for (let length = 0; length < MATERIAL.length; length++) {
    await expect(readLink(MATERIAL.slice(0, length)), `${length}`).rejects.toThrow(
      /cut short|no noisetile link/,
    );
  }
});
