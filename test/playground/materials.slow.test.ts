import {
  add,
  bakeCpu,
  bricks,
  createSampler,
  dots,
  material,
  mix,
  multiply,
  param,
  parseMaterial,
  perlin,
  ramp,
  scaleParam,
  stringifyMaterial,
  voronoi,
  withParams,
} from 'noisetile';
import { presets } from 'noisetile/presets';
import { describe, expect, test } from 'vitest';
import { glslOf, materialFileOf, recipeOf } from '../../examples/playground/model/code.js';
import {
  changeControl,
  controlsOf,
  makeControl,
  removeControl,
} from '../../examples/playground/model/controls.js';
import { createDesign, imageSeamsOf, isValid } from '../../examples/playground/model/design.js';
import { replaceNode, setOption, unlink, withMap } from '../../examples/playground/model/edits.js';
import { addMap, missingMaps } from '../../examples/playground/model/extra-maps.js';
import { addImage } from '../../examples/playground/model/images.js';
import { readLink, writeLink } from '../../examples/playground/model/link.js';
import { designOf, finishedMap, materialOf } from '../../examples/playground/model/material.js';
import { problemIn } from '../../examples/playground/model/problem.js';
import { draftOf } from '../../examples/playground/model/read-recipe.js';
import { layered } from '../../examples/playground/model/recast.js';
import {
  adopted,
  nameNode,
  nameProblem,
  reusableNodes,
  usesOf,
} from '../../examples/playground/model/reuse.js';
import { createStore } from '../../examples/playground/model/store.js';
import { nodeAt } from '../../examples/playground/model/tree.js';
import { DEFAULT_VIEW } from '../../examples/playground/model/view.js';
import { layerOf } from '../../examples/playground/render/layer.js';
import { storedBake } from './pixels.js';

const valueOf = (field) => createSampler(field)(0.31, 0.77, 0.1);
const rows = param('rows', 8, { min: 2, max: 32, step: 2, label: 'Rows' });
const joints = bricks({ frequency: [scaleParam(rows, 0.5), rows] });
const wall = material({
  name: 'wall',
  nodes: { joints },
  maps: { color: mix('#999', param('clay', '#a5482f'), joints), height: joints, roughness: 0.8 },
  relief: 0.01,
});

test.each(Object.values(presets))('$name shows the preset’s maps, and is saved as the preset', (preset) => {
  const design = designOf(preset);
  expect(Object.keys(design.maps)).toEqual(Object.keys(preset.maps));
  const saved = parseMaterial(materialFileOf(design));
  expect([saved.params, saved.relief]).toEqual([preset.params, preset.relief]);
  for (const [name, field] of Object.entries(preset.maps))
    expect([finishedMap(design, name), saved.maps[name]].map(valueOf), name).toEqual(
      Array(2).fill(valueOf(field)),
    );
});

test('a saved material opens as it was, with its seed', () => {
  const design = { ...designOf(wall), seed: 7 };
  expect(draftOf(materialFileOf(design)).check()).toEqual({ design });
});

describe('maps that are added', () => {
  test('a roughness of 0.2..0.3 is stored and lit as 0.2..0.3', async () => {
    const added = addMap(createDesign('', { height: perlin() }), 'roughness');
    const design = setOption(added, added.maps.roughness, 'to', [0.2, 0.3]);
    const field = finishedMap(design, 'roughness');
    for (const stored of (await storedBake(field, { size: 5 })).data) expect(stored).toBeCloseTo(0.25, 1);
    const { uniforms } = layerOf({ map: 'roughness', field }, createStore(design).state);
    expect([uniforms.u_low[0], uniforms.u_extent[0]]).toEqual([0, 1]);
  });

  test('the height keeps its file when plain fields become a material', async () => {
    const design = addMap(createDesign('', { height: perlin() }), 'color');
    expect(await storedBake(finishedMap(design, 'height'), { size: 5 })).toEqual(
      await storedBake(perlin(), { size: 5 }),
    );
  });

  test.each([perlin(), ramp(perlin(), ['#000', '#f80']), voronoi({ output: 'offset' })])(
    'each can be added to a $type, whatever its map is called',
    (field) => {
      for (const name of ['height', 'color', 'my map!']) {
        const design = createDesign('<odd>', { [name]: field });
        for (const map of missingMaps(design))
          expect(problemIn(addMap(design, map), map), map).toBeUndefined();
      }
    },
  );

  test('a derived normal map follows the height, also when that is unlinked or removed', () => {
    const unlinked = unlink(designOf(wall), 'height', []);
    const design = setOption(unlinked, unlinked.maps.height, 'gap', 0.3);
    expect(Object.keys(materialOf(design).definition.maps)).toEqual(['color', 'height', 'roughness']);
    expect(Object.keys(withMap(design, 'height', undefined).maps)).toEqual(['color', 'roughness']);
  });
});

describe('a photo', async () => {
  const pixels = await bakeCpu(ramp(perlin({ frequency: 1.5, tiling: false }), ['#204', '#fc6']), {
    size: 32,
    tiling: false,
  });
  addImage('photo.jpg', pixels);
  const photo = { type: 'image', src: 'photo.jpg' };

  test('with a normal map has a link, a recipe, a file and code', async () => {
    const design = addMap(createDesign('photo', { color: photo }), 'normal');
    const linked = await readLink(await writeLink({ design, map: 'normal', view: DEFAULT_VIEW }));
    expect(glslOf(linked.design, 'normal')).toBe(glslOf(design, 'normal'));
    expect(draftOf(recipeOf(design, 'normal')).check().field.source.channel).toBe('luminance');
    expect(materialFileOf(design)).toContain('"content": "color"');
    expect(glslOf(design)).toContain('// Bind the image');
  });

  test('is known when a recipe that uses its luminance is checked', () => {
    const recipe = JSON.stringify({ type: 'channel', source: photo, channel: 'luminance' });
    expect(draftOf(recipe).images).toEqual(['photo.jpg']);
    expect(isValid(draftOf(recipe).check().field)).toBe(true);
  });

  test('has seams until it is made seamless', () => {
    expect(imageSeamsOf(photo)).toEqual(['x', 'y']);
    expect(imageSeamsOf({ type: 'seamless', source: photo })).toEqual([]);
  });
});

describe('controls', () => {
  const textOf = (design) => stringifyMaterial(parseMaterial(materialFileOf(design)));
  const mapsOf = (design) => Object.values(materialOf(design).maps).map(valueOf);

  test('one moves every option that it drives, and so does any of those options', () => {
    const design = designOf(wall);
    const moved = changeControl(design, 'rows', { default: 12 });
    expect(mapsOf(moved)).toEqual(Object.values(withParams(wall, { rows: 12 }).maps).map(valueOf));
    expect(textOf(setOption(design, design.nodes.joints, 'frequency', [6, 8]))).toBe(textOf(moved));
    expect(textOf(setOption(design, design.nodes.joints, 'frequency', [4, 12]))).toBe(textOf(moved));
  });

  test('making one and removing one change no value', () => {
    const design = designOf(wall);
    const made = makeControl(design, design.nodes.joints, 'gap', 0.12, {
      label: 'Mortar width',
      min: 0,
      max: 0.5,
    });
    const removed = removeControl(made, 'rows');
    expect(controlsOf(made).map(({ param: name }) => name)).toEqual(['clay', 'rows', 'mortarWidth']);
    expect(controlsOf(removed).map(({ param: name }) => name)).toEqual(['clay', 'mortarWidth']);
    expect([mapsOf(made), mapsOf(removed)]).toEqual([mapsOf(design), mapsOf(design)]);
  });

  test('one goes when the last node that it drives is removed', () => {
    const design = designOf(wall);
    const plain = replaceNode(design, design.nodes.joints, dots());
    expect(Object.keys(materialOf(plain).params)).toEqual(['clay']);
  });

  test('a ramp’s colours stay controls while its stops are moved, recoloured and added to', () => {
    const start = createDesign('', { color: ramp(perlin(), ['#000', '#fff']) });
    let design = makeControl(start, start.maps.color, 'stops', start.maps.color.stops, { label: 'Paint' });
    for (const stops of [
      [
        [0.6, '#ffffff'],
        [0.8, '#000000'],
      ],
      [
        [0.6, '#ff0000'],
        [0.8, '#000000'],
      ],
      [
        [0.1, '#00ff00'],
        [0.6, '#ff0000'],
        [0.8, '#000000'],
      ],
    ])
      design = setOption(design, design.maps.color, 'stops', stops);
    expect(materialOf(design).params).toEqual({
      paint1: { default: '#000000', label: 'Paint 1' },
      paint2: { default: '#ff0000', label: 'Paint 2' },
    });
  });

  test('the lit shapes follow the control of the relief', () => {
    const store = createStore(designOf(presets.cobblestone));
    store.edit(changeControl(store.state.design, 'depth', { default: 0.05 }));
    expect(store.state.view.displacement).toBe(0.05);
  });
});

describe('nodes on the same cells', () => {
  test.each([
    ['bricks', (frequency) => [bricks({ frequency }), bricks({ frequency, output: 'cell', seed: 9 })]],
    ['voronoi', (frequency) => [voronoi({ frequency, smooth: 0.5 }), voronoi({ frequency, output: 'cell' })]],
  ])('a count of %s reaches its cell colours, unless that is switched off', (_, pair) => {
    const mapsAt = (frequency) => ({
      height: pair(frequency)[0],
      color: ramp(pair(frequency)[1], ['#000', '#fff']),
    });
    const design = createDesign('', mapsAt(8));
    expect(setOption(design, design.maps.height, 'frequency', 6).maps).toEqual(mapsAt(6));
    expect(setOption(design, design.maps.height, 'frequency', 6, false).maps.color).toEqual(mapsAt(8).color);
  });

  test('other cells, and other options, are left alone', () => {
    const design = createDesign('', {
      a: voronoi(),
      b: voronoi({ output: 'cell', seed: 1 }),
      c: voronoi({ output: 'cell' }),
    });
    expect(setOption(design, design.maps.a, 'frequency', 6).maps.b).toBe(design.maps.b);
    expect(setOption(design, design.maps.a, 'smooth', 0.5).maps.c).toBe(design.maps.c);
  });
});

describe('reuse', () => {
  const plate = createDesign('', {
    color: ramp(perlin(), ['#000', '#fff']),
    height: add(multiply(perlin(), dots()), 0.5),
  });

  test('a node is offered to all places but those inside itself', () => {
    expect(reusableNodes(plate, 'height', ['source', 'with']).map(({ node }) => node.type)).toEqual([
      'ramp',
      'perlin',
    ]);
  });

  test('a reused node stays as it is, even if it holds the node that it is laid over', () => {
    const [noise, bumps] = [nodeAt(plate.maps.color, ['source']), nodeAt(plate.maps.height, ['source'])];
    const design = replaceNode(plate, noise, layered(noise, bumps));
    expect(design.maps.height).toBe(plate.maps.height);
    expect(usesOf(design).get(bumps)).toBe(2);
  });

  test('a name stays with its node through edits and in the file', () => {
    const store = createStore(plate);
    store.set({ map: 'height', path: ['source', 'with'] });
    store.edit(nameNode(plate, nodeAt(plate.maps.height, ['source', 'with']), 'rivets'));
    const { design, path } = store.state;
    expect(nodeAt(design.maps.height, path)).toBe(design.nodes.rivets);
    const edited = setOption(design, design.nodes.rivets, 'radius', 0.1);
    expect(JSON.parse(materialFileOf(edited)).nodes.rivets).toEqual(dots({ radius: 0.1 }));
    expect(nameProblem(design, design.maps.color, 'rivets')).toBe('Another node has this name.');
    expect(nameProblem(design, design.maps.color, 'a.b')).toMatch(/is no name/);
  });

  test('a node from another material brings its values, and no control whose name is taken', () => {
    const design = designOf(withParams(wall, { rows: 20 }));
    const pasted = adopted(design, designOf(wall).nodes.joints);
    expect(pasted).toEqual(bricks({ frequency: [4, 8] }));
  });
});
