import * as nt from 'noisetile';
import { describe, expect, test } from 'vitest';

const { add, fbm, param, parseField, perlin, voronoi } = nt;
const over = (source, options = {}) => ({ type: 'fbm', source, ...options });
const noise = (options = {}) => ({ type: 'perlin', ...options });

describe('a wrong option gets its path, the value and the mend', () => {
  test.each([
    [over(noise({ frequency: 4.5 })), 'source.frequency: 4.5 cannot tile; use 4 or 5, or tiling: false'],
    [noise({ frequency: [4, 0.5] }), 'frequency[1]: 0.5 cannot tile; use 1, or tiling: false'],
    [noise({ period: 51.2 }), 'period: 51.2 cannot tile; use 51 or 52, or tiling: false'],
    [
      over(noise(), { lacunarity: 1.67 }),
      'lacunarity: 1.67 cannot tile; use 1 or 2, or tiling: false on the source',
    ],
    [over(noise(), { persistance: 0.5 }), 'persistance: unknown option of fbm; did you mean "persistence"?'],
    [over(noise(), { gain: 0.5 }), 'gain: unknown option of fbm; did you mean "persistence"?'],
    [over(noise(), { octaves: 17 }), 'octaves: 17 is not allowed; use a whole number from 1 to 16'],
    [over(noise(), { octaves: 2.5 }), 'octaves: 2.5 is not allowed; use a whole number'],
    [over({ type: 'worley' }), 'source.type: "worley" is no node type; did you mean "voronoi"?'],
    [{ type: 'fbm' }, 'source: missing; fbm needs it'],
    [over(3), 'source: 3 is not a field'],
    [null, 'null is not a field'],
    [noise({ seed: 2 ** 32 }), 'seed: 4294967296 is not allowed'],
    [noise({ seed: null }), 'seed: null is not allowed'],
    [noise({ frequency: NaN }), 'frequency: NaN is not allowed'],
    [noise({ phase: Infinity }), 'phase: Infinity is not allowed'],
    [noise({ hash: 'xxhahs' }), 'hash: "xxhahs" is unknown; did you mean "xxhash"?'],
    [noise({ hash: 'md5' }), 'use one of weft, xxhash, pcg, elias'],
    [noise({ tiling: 1 }), 'tiling: 1 is not a boolean; use true or false'],
    [
      noise({ frequency: [4, 4], dimensions: 3 }),
      'frequency: [4, 4] does not fit 3D; give one value, or a list of 3',
    ],
    [noise({ frequency: [] }), 'frequency: [] has 0 values; give 1 to 4'],
    [{ type: 'voronoi', frequency: [1, 1, 1, 1] }, 'frequency: 4 values make it 4D; give 1 to 3'],
    [
      { type: 'voronoi', output: 'edge', metric: 'manhattan' },
      'metric: "manhattan" has no exact edge distance',
    ],
    [{ type: 'add', source: [1, 2], with: [1, 2, 3] }, 'source: 2 channels do not fit'],
    [
      { type: 'ramp', source: noise(), stops: ['#000', 'red'] },
      'stops[1]: "red" is not a colour; use CSS hex',
    ],
    [
      {
        type: 'ramp',
        source: noise(),
        stops: [
          [0.6, '#000'],
          [0.2, '#fff'],
        ],
      },
      'stops[1]: 0.2 comes after 0.6',
    ],
    [{ type: 'normal', source: { type: 'color', value: '#fff' } }, 'source: this field has 3 channels'],
    [{ type: 'pack', r: 1, b: 1 }, 'g: missing, though b is given'],
    [
      { type: 'transform', source: noise(), rotate: [0, 0, 90] },
      'rotate: [0, 0, 90] does not fit 2D; use one angle',
    ],
    [noise({ tiling: param('f', 4) }), 'tiling: this option cannot be a param'],
    [noise({ seed: param('a b', 4) }), 'seed.param: "a b" is no name'],
    [noise({ seed: param('s', 0.5) }), 'seed.default: 0.5 is not allowed'],
    [noise({ seed: param('s', 1), phase: param('s', 1) }), 'phase: "s" is a uint with default 1 elsewhere'],
    [{ type: 'toString' }, 'type: "toString" is no node type'],
    [{ type: 'constructor' }, 'type: "constructor" is no node type'],
  ])('%j', (data, message) => {
    expect(() => parseField(data)).toThrow(message);
    expect(() => nt.compose(data)).toThrow(nt.NoisetileError);
  });

  test('a builder refuses at once, and says how it is called', () => {
    expect(() => perlin({ frequency: 4.5 })).toThrow(expect.objectContaining({ path: 'frequency' }));
    expect(() => perlin(4)).toThrow('perlin: 4 is out of place; call perlin({ options })');
    expect(() => fbm(perlin(), 6)).toThrow('call fbm(source, { options })');
    expect(() => nt.createSampler(perlin())(NaN, 0)).toThrow('cannot sample at [NaN, 0, 0, 0]');
    expect(() => nt.createSampler(perlin())([0.5, 0.5])).toThrow('one for each axis');
  });
});

describe('limits', () => {
  const chain = (length, link, start = noise()) => Array.from({ length }).reduce(link, start);

  test('a cycle', () => {
    const field = over(undefined);
    field.source = over(field);
    expect(() => parseField(field)).toThrow('source.source: this field contains itself');
    const list = [];
    list.push(list);
    expect(() => parseField(noise({ frequency: list }))).toThrow('frequency[0]');
  });

  test('depth', () => {
    const nested = (depth) => chain(depth - 1, (source) => ({ type: 'abs', source }));
    expect(nt.describe(nested(nt.LIMITS.depth)).range).toEqual([0, 1]);
    expect(() => parseField(nested(nt.LIMITS.depth + 1))).toThrow('nested more than 128 deep');
    expect(() => parseField(nested(100_000))).toThrow('nested more than 128 deep');
  });

  test('nodes', () => {
    let seed = 0;
    const tree = (depth) =>
      depth ? { type: 'add', source: tree(depth - 1), with: tree(depth - 1) } : noise({ seed: seed++ });
    expect(() => parseField(tree(12))).toThrow('more than 4096 nodes');
  });

  test('the cost of nested fractals', () => {
    expect(() => parseField(chain(4, (source) => over(source, { octaves: 16, lacunarity: 1 })))).toThrow(
      /cost of a sample.*nest fewer octaves/,
    );
  });

  test('lattices that float32 cannot resolve, and values that it cannot hold', () => {
    expect(() => fbm(perlin(), { octaves: 16, lacunarity: 8 })).toThrow('the cells per tile reach');
    expect(() => fbm(perlin({ period: 2 ** 24 }), { octaves: 9 })).toThrow('the period in cells reaches');
    expect(() => nt.pow(nt.constant(1e9), 64)).toThrow('values reach');
  });

  test('a shared subgraph counts once, however often it is used', () => {
    const doubled = chain(60, (source) => add(source, source), voronoi());
    expect(nt.describe(doubled).cost).toBeLessThan(10);
    expect(nt.createSampler(doubled)(0.1, 0.2)).toBe(2 ** 60 * nt.createSampler(voronoi())(0.1, 0.2));
  });
});
