import { compose } from 'noisetile';
import type { Field, FloatImage, ParamValues, Shader } from 'noisetile';
import type { RenderOptions, TestPage } from '../../src/testing/index.js';

/** The values of a shader's uniforms, textures too, as `page.render` takes them. */
export function uniformsOf(shader: Shader, params?: ParamValues): RenderOptions['uniforms'] {
  const textures = Object.entries(shader.uniforms).flatMap(([name, each]) =>
    each.type === 'sampler2D' ? [[name, each.value]] : [],
  );
  return { ...Object.fromEntries(textures), ...shader.uniformValues(params) };
}

/** Draws a field's own `fragmentShader`: the composed function as apps get it, with none of the baker's fast paths. */
export function draw(
  page: TestPage,
  field: Field,
  options: { size: [number, number]; slice?: number[]; params?: ParamValues },
) {
  const { size, slice = [0, 0], params } = options;
  const shader = compose(field, { mipmaps: false });
  const uniforms = {
    ...uniformsOf(shader, params),
    u_resolution: size,
    ...(shader.dimensions > 2 && { u_slice: slice }),
  };
  return page.render(shader.fragmentShader, { size, channels: shader.channels, uniforms });
}

/** Setting up a program costs as much as compiling a simple field, so this many fields share one. */
const FIELDS_IN_A_PROGRAM = 6;

/** Draws many composed fields as `draw` does, with fewer programs. Each field gets a band of rows in the target. */
export async function drawAll(
  page: TestPage,
  cases: readonly { field: Field; params?: ParamValues }[],
  { size: [width, height], slice = [0, 0] }: { size: [number, number]; slice?: number[] },
): Promise<FloatImage[]> {
  const images = [];
  for (let start = 0; start < cases.length; start += FIELDS_IN_A_PROGRAM) {
    const group = cases.slice(start, start + FIELDS_IN_A_PROGRAM);
    const shaders = group.map(({ field }, i) => compose(field, { name: `field${i}`, mipmaps: false }));
    const uniforms = Object.assign(
      { bandSize: [width, height], bandSlice: slice },
      ...shaders.map((shader, i) => uniformsOf(shader, group[i].params)),
    );
    const { data } = await page.render(bandsShader(shaders), {
      size: [width, height * group.length],
      uniforms,
    });
    const bandLength = 4 * width * height;
    for (const [i, { channels }] of shaders.entries()) {
      const band = data.subarray(i * bandLength, (i + 1) * bandLength);
      images.push({
        width,
        height,
        depth: 1,
        channels,
        data: band.filter((_, index) => index % 4 < channels),
      });
    }
  }
  return images;
}

function bandsShader(shaders: readonly Shader[]): string {
  const calls = shaders.map(({ name, dimensions, channels }, i) => {
    const value = `${name}(p.${'xyzw'.slice(0, dimensions)})`;
    return `if (band == ${i}) result.${'xyzw'.slice(0, channels)} = ${value};`;
  });
  return `#version 300 es
precision highp float;
${shaders.map(({ glsl }) => glsl).join('\n')}
uniform vec2 bandSize, bandSlice;
out vec4 result;
void main() {
  int band = int(gl_FragCoord.y / bandSize.y);
  vec4 p = vec4((gl_FragCoord.xy - vec2(0, float(band) * bandSize.y)) / bandSize, bandSlice);
  result = vec4(0);
  ${calls.join('\n  ')}
}`;
}
