import { filterMap } from '../../src/filter/roughness.js';
import { compose, composeMaterial, describe } from 'noisetile';
import { brickWall, erodedTerrain, marble } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { parityTolerance } from '../../src/check/parity.js';
import { randomErrors, ROUNDING } from '../../src/check/rounding.js';
import { filteredReference } from '../../src/filter/reference.js';
import { filterRoots } from '../../src/filter/roots.js';
import { resize } from '../../src/glsl/terms.js';
import { DIFFERENCE_STEP } from '../../src/graph/facts.js';
import { resolve, resolveAll } from '../../src/graph/resolve.js';
import { buildTape, type Tape } from '../../src/reference/tape.js';
import { uniformsOf } from '../support/draw.js';
import { usePage } from '../support/page.js';
import { sweptCases, valueAt } from './support.js';

const page = usePage();

/** Each row of the picture has one of these footprints. */
const FOOTPRINTS = [0, 0.004, 0.03, 0.11, 0.3, 50];
const COLUMNS = 23;
const pointOf = (x: number, row: number) => [
  (x + 0.5) / COLUMNS,
  (x * 9 + row * 37 - 131) / 256,
  0.37,
  -0.21,
];

/** Draws `color`, an expression of `p` and `footprint`, after `statements`. */
function draw(shader, color: string, { params = undefined, statements = '' } = {}) {
  const source = `#version 300 es
precision highp float;
${shader.glsl}
out vec4 result;
void main() {
  vec2 at = floor(gl_FragCoord.xy);
  vec4 point = vec4((at.x + 0.5) / ${COLUMNS}.0, (at.x * 9.0 + at.y * 37.0 - 131.0) / 256.0, 0.37, -0.21);
  float footprint = ${FOOTPRINTS.map((each, row) => `at.y == ${row}.0 ? ${each.toFixed(3)} : `).join('')}0.0;
  ${shader.dimensions > 1 ? `vec${shader.dimensions}` : 'float'} p = ${resize('point', 4, shader.dimensions)};
  ${statements}
  result = ${color};
}`;
  return page.render(source, { size: [COLUMNS, FOOTPRINTS.length], uniforms: uniformsOf(shader, params) });
}

/**
 * The first value of a picture that differs from the CPU's by more than the tolerance, and more than it changes
 * when the point is off by float32's rounding, as it does at a step.
 */
function firstFault(
  { data },
  tapeFor: (footprint: number) => Tape,
  tolerance: number,
  read = (tape) => tape.value,
) {
  for (const [row, footprint] of FOOTPRINTS.entries()) {
    const tape = tapeFor(footprint);
    for (let x = 0; x < COLUMNS; x++) {
      const rounded = (trial: number) => {
        const errors = randomErrors(trial);
        valueAt(
          tape,
          pointOf(x, row).map((each, axis) => each + (trial && ROUNDING * errors(0, axis))),
        );
        return [...read(tape)];
      };
      for (const [channel, cpu] of rounded(0).entries()) {
        const gpu = data[4 * (row * COLUMNS + x) + channel];
        if (Math.abs(gpu - cpu) <= tolerance) continue;
        const nearby = Array.from({ length: 32 }, (_, trial) => rounded(trial)[channel]);
        if (!(gpu >= Math.min(...nearby) - tolerance && gpu <= Math.max(...nearby) + tolerance))
          return { footprint, x, channel, gpu, cpu };
      }
    }
  }
  return undefined;
}

/** The usual tolerance is relative to a field's typical values. Those of sparse copies are 0, until they are filtered. */
const toleranceOf = (field, params) => Math.max(parityTolerance(field, { params }), ROUNDING);

test.each(sweptCases())(
  '%s gives on the GPU what it gives on the CPU, at every footprint',
  async (_, variations) => {
    const faults = [];
    for (const { label, field, params } of variations) {
      const shader = compose(field, { filter: true, mipmaps: false });
      const image = await draw(shader, resize('fieldFiltered(p, footprint)', shader.channels, 4), { params });
      const fault = firstFault(image, filteredReference(field, params), toleranceOf(field, params));
      if (fault) faults.push(`${label}: ${JSON.stringify(fault)}`);
    }
    expect(faults).toEqual([]);
  },
);

test.each(sweptCases().filter(([type]) => /perlin|voronoi|fbm|ridged|transform|smoothstep/.test(type)))(
  '%s has the same filtered gradient there',
  async (_, [{ field }]) => {
    const shader = compose(field, { filter: true, gradient: true });
    const statements = 'vec2 slope; fieldFiltered(p, footprint, slope);';
    const image = await draw(shader, 'vec4(slope, 0, 0)', { statements });
    const tapeFor = filteredReference(field);
    // Without an analytic gradient, it is the difference of two values over twice the step.
    const gain = resolve(field).root.facts.analytic ? describe(field).cells : 1 / DIFFERENCE_STEP;
    const tolerance = parityTolerance(field) * gain;
    const withGradient = (footprint) => tapeFor(footprint, { gradient: true });
    expect(
      firstFault(image, withGradient, tolerance, (tape) => tape.gradient.subarray(0, 2)),
    ).toBeUndefined();
  },
);

test.each([marble, erodedTerrain])('the colour of $name does', async ({ maps }) => {
  const image = await draw(compose(maps.color, { filter: true }), 'vec4(fieldFiltered(p, footprint), 0)');
  expect(firstFault(image, filteredReference(maps.color), parityTolerance(maps.color))).toBeUndefined();
});

test('the normal and the roughness of a material do', async () => {
  const { normal, roughness } = brickWall.maps;
  const shader = composeMaterial(brickWall, { filter: true, maps: ['normal', 'roughness'] });
  const statements = 'vec4 maps; materialFiltered(p, footprint, maps.xyz, maps.w);';
  const { data } = await draw(shader, 'maps', { statements });
  const graphAt = () => resolveAll({ normal, roughness });
  const roots = filterRoots(graphAt(), graphAt, filterMap);
  for (const [root, from, to] of [
    [roots.normal, 0, 3],
    [roots.roughness, 3, 4],
  ] as const) {
    const tapeFor = (width) =>
      buildTape(root, { context: { footprint: { width: Float64Array.of(width), zoom: 1 } } });
    const read = (tape) => tape.value.subarray(0, to - from);
    expect(firstFault({ data: data.subarray(from) }, tapeFor, 1e-4, read)).toBeUndefined();
  }
});

test('the fragment shader takes its footprint from the size of a pixel', async () => {
  const { fragmentShader } = compose(brickWall.maps.roughness, { filter: true });
  const { data } = await page.render(fragmentShader, { size: [32, 16], channels: 1 });
  const tape = filteredReference(brickWall.maps.roughness)(1 / 16);
  for (let x = 0; x < 32; x++) expect(data[x]).toBeCloseTo(valueAt(tape, [(x + 0.5) / 32, 0.5 / 16])[0], 4);
});
