import { describe, expect, test } from 'vitest';
import { includeFile } from '../../src/build/include-files.js';
import { compare, compose, createSampler, fbm, perlin, voronoi } from '../../src/index.js';
import { usePage } from '../support/page.js';
import { batches, chunks, latticeImage, latticeProbe, probe, probeShader, uniforms } from './probes.js';

const page = usePage();
const everything = chunks.map(({ path }) => includeFile(path)).join('');

test.each(chunks)('$path compiles alone, with no default precision', async ({ path }) => {
  const shader = probeShader(`${includeFile(path)}highp vec4 probe(highp vec2 p) { return vec4(1); }`, '');
  expect([...(await page.render(shader, { size: 1 })).data]).toEqual([1, 1, 1, 1]);
});

test('the lattice chunks equal their nodes', async () => {
  const expected = latticeImage(16);
  const options = { size: [16, expected.height], channels: 1 };
  const actual = await page.render(probeShader(everything + latticeProbe()), options);
  expect(expected.height).toBeGreaterThanOrEqual(11);
  expect(compare(actual, expected).maxError).toBeLessThan(1e-5);
});

describe.each(batches)('$paths', ({ members }) => {
  const size = [8, members.length];
  const included = members.map(({ path }) => includeFile(path)).join('');
  const once = included + probe(members);
  let reference;
  const expected = () => (reference ??= page.render(probeShader(once), { size, uniforms }));

  test('give the same values when included twice in a mediump host', async () => {
    const host = probeShader(included + once, 'precision mediump float;\nprecision mediump int;');
    expect((await page.render(host, { size, uniforms })).data).toEqual((await expected()).data);
  });

  test('give the same values in a vertex shader', async () => {
    const actual = await page.run(drawPoints, once, size, uniforms.probeTexture);
    const { data } = await expected();
    const errors = data.map((value, i) => Math.abs(actual[i] - value) / Math.max(1, Math.abs(value)));
    expect(Math.max(...errors)).toBeLessThan(1e-5);
  });
});

test.each(['before', 'after'])('includes may stand %s composed functions', async (order) => {
  const fields = [fbm(perlin({ seed: 3 }), { octaves: 2 }), voronoi({ hash: 'pcg' })];
  const composed = fields.map((field, i) => compose(field, { name: `field${i}` }).glsl).join('\n');
  const code = `${order === 'before' ? everything + composed : `${composed}\n${everything}`}
    vec4 probe(vec2 p) { return vec4(field0(p * 0.7), field1(p * 0.7), nt_perlin2(p * 2.8, ivec2(4), 0u), 0); }`;
  const actual = await page.render(probeShader(code), { size: 1, channels: 3 });
  const data = [...fields, perlin()].map((field) => createSampler(field)(0.35, 0.35));
  expect(compare(actual, { width: 1, height: 1, data }).maxError).toBeLessThan(1e-5);
});

test("every include compiles twice in both stages of three.js's fullest material", async () => {
  const programs = await page.run(async (code) => {
    const three = await import('three');
    const renderer = new three.WebGLRenderer();
    const material = new three.MeshPhysicalMaterial({
      clearcoat: 1,
      sheen: 1,
      iridescence: 1,
      anisotropy: 1,
    });
    material.onBeforeCompile = (shader) => {
      for (const stage of ['vertexShader', 'fragmentShader']) {
        shader[stage] = shader[stage].replace('void main()', () => `${code}${code}void main()`);
      }
    };
    const scene = new three.Scene().add(new three.Mesh(new three.BoxGeometry(), material));
    renderer.compile(scene.add(new three.DirectionalLight()), new three.PerspectiveCamera());
    const gl = renderer.getContext();
    return renderer.info.programs.map(({ program, fragmentShader, vertexShader }) => ({
      linked: gl.getProgramParameter(program, gl.LINK_STATUS),
      included: [vertexShader, fragmentShader].every((each) => gl.getShaderSource(each).includes(code)),
      errors: [vertexShader, fragmentShader]
        .map((each) => gl.getShaderInfoLog(each))
        .join('')
        .match(/ERROR.*/g),
    }));
  }, everything);
  expect(programs).toEqual([{ linked: true, included: true, errors: null }]);
});

/** In the page: evaluates `probe` in a vertex shader, with one point for each texel. */
async function drawPoints(code, [width, height], { data, ...textureSize }) {
  const twgl = await import('twgl.js/dist/7.x/twgl-full.module.js');
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
  gl.getExtension('EXT_color_buffer_float');
  const vertex = `#version 300 es\n${code}
    flat out vec4 probed;
    void main() {
      vec2 texel = vec2(gl_VertexID % ${width}, gl_VertexID / ${width}) + 0.5;
      probed = probe(texel);
      gl_Position = vec4(texel / vec2(${width}, ${height}) * 2.0 - 1.0, 0, 1);
      gl_PointSize = 1.0;
    }`;
  const fragment = `#version 300 es
    flat in highp vec4 probed;
    out highp vec4 result;
    void main() { result = probed; }`;
  const program = twgl.createProgramInfo(gl, [vertex, fragment], (log) => {
    throw new Error(log);
  });
  const texture = { ...textureSize, src: data, internalFormat: gl.R32F, minMag: gl.NEAREST };
  const probeTexture = twgl.createTexture(gl, texture);
  const target = [{ internalFormat: gl.RGBA32F, minMag: gl.NEAREST }];
  twgl.bindFramebufferInfo(gl, twgl.createFramebufferInfo(gl, target, width, height));
  gl.useProgram(program.program);
  twgl.setUniforms(program, { probeTexture });
  gl.drawArrays(gl.POINTS, 0, width * height);
  const pixels = new Float32Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, pixels);
  gl.getExtension('WEBGL_lose_context').loseContext();
  return pixels;
}
