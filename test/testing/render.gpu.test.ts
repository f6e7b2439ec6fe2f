import { expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();
const shader = (body) => `#version 300 es\nprecision highp float;\nprecision highp int;\n${body}`;

test('samples texel centres, with row 0 at the lowest v', async () => {
  const image = await page.render(shader('in vec2 st; out vec2 color; void main() { color = st; }'), {
    size: [4, 2],
  });
  expect(image).toMatchObject({ width: 4, height: 2, depth: 1, channels: 2 });
  const centres = [0.25, 0.75].flatMap((v) => [0.125, 0.375, 0.625, 0.875].flatMap((u) => [u, v]));
  expect([...image.data]).toEqual(centres.map((value) => expect.closeTo(value, 6)));
});

test('keeps floats unclamped, from GLSL ES 1.00 too', async () => {
  const old = `precision highp float; uniform vec2 resolution; uniform float a;
    void main() { gl_FragColor = vec4(resolution, a, -1e20); }`;
  const { data } = await page.render(old, { size: [1, 3], uniforms: { a: 0.1 } });
  expect(data.slice(0, 4)).toEqual(Float32Array.of(1, 3, 0.1, -1e20));
});

test('renders uints bit for bit, from uint uniforms and textures', async () => {
  const source = shader(`uniform uint seed; uniform highp usampler2D words; out uvec2 bits;
    void main() { bits = uvec2(seed * 3u, texelFetch(words, ivec2(gl_FragCoord.xy), 0).r); }`);
  const words = { width: 2, height: 1, data: Uint32Array.of(0xffffffff, 0x80000001) };
  const { data } = await page.renderUints(source, { size: [2, 1], uniforms: { seed: 0xfffffffe, words } });
  expect(data).toEqual(Uint32Array.of(0xfffffffa, 0xffffffff, 0xfffffffa, 0x80000001));
});

test('reads float, byte and 3D textures', async () => {
  const source = shader(`uniform sampler2D floats, bytes; uniform highp sampler3D volume; out vec3 color;
    void main() {
      color = vec3(texture(floats, vec2(0.0)).r, texture(bytes, vec2(0.5)).b, texture(volume, vec3(0.75)).r);
    }`);
  const uniforms = {
    floats: { width: 2, height: 1, data: [2, 4], filter: 'linear' },
    bytes: { width: 1, height: 1, data: Uint8Array.of(0, 0, 255) },
    volume: { width: 1, height: 1, depth: 2, data: [5, 6] },
  };
  expect([...(await page.render(source, { size: 1, uniforms })).data]).toEqual([3, 1, 6]);
});

test('takes a vertex shader', async () => {
  const vertexShader = shader(`in vec4 position; flat out float height;
    void main() { height = 7.0; gl_Position = position; }`);
  const fragment = shader('flat in float height; out float color; void main() { color = height; }');
  expect([...(await page.render(fragment, { size: 2, vertexShader })).data]).toEqual([7, 7, 7, 7]);
});

test('shows a compile error inside the numbered source', async () => {
  await expect(page.render(shader('out vec4 color;\nvoid main() { color = nope; }'))).rejects.toThrow(
    /nope[^]*\n {4}4 \| out vec4 color;\n> {3}5 \| void main/,
  );
});

test.each([
  [{ uniforms: { a: [1, 2], b: 1 } }, 'uniforms.b: the shader declares no such uniform'],
  [{}, 'uniforms.a: the shader needs a value'],
  [{ uniforms: { a: [1, 2, 3] } }, 'check the types and lengths of the uniforms'],
  [{ size: 0.5 }, 'size: 0.5 cannot be drawn'],
  [{ channels: 5 }, 'channels: 5 is not'],
])('refuses %j', async (options, message) => {
  const source = shader('uniform vec2 a; out vec2 color; void main() { color = a; }');
  await expect(page.render(source, options)).rejects.toThrow(message);
});

test('refuses to read uints as floats', async () => {
  await expect(page.render(shader('out uint a; void main() { a = 1u; }'))).rejects.toThrow('use renderUints');
});
