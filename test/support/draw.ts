import { compose } from 'noisetile';
import type { Field, ParamValues, Shader } from 'noisetile';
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
