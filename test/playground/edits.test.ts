import { add, fbm, mix, nodeTypes, normal, param, perlin, ramp, value, voronoi, warp } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { createDesign, isValid } from '../../examples/playground/model/design.js';
import { setMap, setOption } from '../../examples/playground/model/edits.js';
import { faultOf } from '../../examples/playground/model/faults.js';
import {
  isWrapper,
  layered,
  recast,
  starter,
  without,
  wrapped,
} from '../../examples/playground/model/recast.js';
import { colorAt, readStops } from '../../examples/playground/model/stops.js';
import { createStore } from '../../examples/playground/model/store.js';
import { nodeAt } from '../../examples/playground/model/tree.js';

const typeNamed = (name) => nodeTypes().find(({ kind }) => kind.type === name);
const material = (frequency = 4) => ({
  color: ramp(fbm(perlin({ frequency })), ['#000', '#fff']),
  normal: normal(fbm(perlin({ frequency }))),
});

describe('shared nodes', () => {
  test('an edit reaches the equal nodes of every map', () => {
    const design = createDesign('', material());
    expect(setOption(design, nodeAt(design.maps.color, ['source', 'source']), 'frequency', 7).maps).toEqual(
      material(7),
    );
  });

  test('so does an edit of the JSON', () => {
    expect(setMap(createDesign('', material()), 'color', material(9).color).maps).toEqual(material(9));
  });

  test('a node that passes through equality with another does not take it along', () => {
    let design = createDesign('', { height: add(perlin({ seed: 1 }), perlin({ seed: 2 })) });
    for (const seed of [2, 3])
      design = setOption(design, nodeAt(design.maps.height, ['source']), 'seed', seed);
    expect(design.maps.height).toEqual(add(perlin({ seed: 3 }), perlin({ seed: 2 })));
  });

  test('a parameter stays one, and all of its name follow it', () => {
    const field = (seed) => add(perlin({ seed: param('s', seed) }), value({ seed: param('s', seed) }));
    const design = createDesign('', { height: field(1) });
    expect(setOption(design, nodeAt(design.maps.height, ['source']), 'seed', 5).maps.height).toEqual(
      field(5),
    );
  });
});

describe('the actions on a node', () => {
  test.each(nodeTypes().map((type) => [type.kind.type, type]))(
    '%s starts valid, alone and on a noise',
    (_, type) => {
      expect(isValid(starter(type))).toBe(true);
      const source = type.kind.type === 'channel' ? material().color : perlin();
      expect(isValid(isWrapper(type) ? wrapped(source, type) : layered(source, starter(type)))).toBe(true);
    },
  );

  test.each(['fbm', 'turbulence', 'ridged'])('a new %s has a shift', (name) => {
    expect(wrapped(perlin(), typeNamed(name)).shift).toBeGreaterThan(0);
  });

  test('replacing keeps the inputs and the options that fit', () => {
    expect(recast(fbm(value(), { octaves: 7 }), typeNamed('ridged'))).toMatchObject({
      type: 'ridged',
      source: value(),
      octaves: 7,
    });
    const flat = recast(perlin({ dimensions: 4, seed: 3 }), typeNamed('voronoi'));
    expect([flat.seed, isValid(flat)]).toEqual([3, true]);
  });

  test('without a leaf, a parent falls back on its default or its other input', () => {
    expect(without(mix(perlin(), value(), voronoi()), 'by')).toEqual(mix(perlin(), value()));
    expect(without(warp(perlin(), value()), 'by')).toEqual(perlin());
    expect(without(fbm(perlin()), 'source')).toBeUndefined();
  });
});

describe('the store', () => {
  test('a gesture is one step of undo, and an edit drops what could be redone', () => {
    const store = createStore(createDesign('', material()));
    for (const seed of [1, 2, 3]) store.edit({ seed }, { gesture: 'drag' });
    store.endGesture();
    store.edit({ seed: 4 }, { gesture: 'drag' });
    store.undo();
    expect(store.state.design.seed).toBe(3);
    store.undo();
    expect(store.state).toMatchObject({ design: { seed: 0 }, canUndo: false, canRedo: true });
    store.edit({ seed: 9 });
    expect(store.state.canRedo).toBe(false);
  });

  test('an invalid edit is kept beside the last good design, and traced to its option', () => {
    const store = createStore(createDesign('', material()));
    const { good } = store.state;
    store.edit(setOption(good, nodeAt(good.maps.color, ['source', 'source']), 'frequency', [4, 4.5]));
    expect(store.state.good).toBe(good);
    expect(faultOf(store.state)).toMatchObject({
      fatal: true,
      path: ['source', 'source'],
      key: 'frequency',
      node: { frequency: [4, 4.5] },
    });
  });
});

test('the ramp editor places and mixes stops as the ramp does', () => {
  const stops = readStops(['#000', '#f008', [0.5, [1, 1, 1]], '#000000']);
  expect(stops).toEqual([
    [0, '#000000'],
    [0.25, '#ff000088'],
    [0.5, '#ffffff'],
    [1, '#000000'],
  ]);
  expect(colorAt(stops, 0.75)).toBe('#bcbcbcff');
});
