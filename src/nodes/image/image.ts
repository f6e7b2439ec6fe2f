import bilinearChunk from '../../../glsl/image/bilinear.glsl';
import gridChunk from '../../../glsl/image/grid.glsl';
import sobelChunk from '../../../glsl/image/sobel.glsl';
import { fail, join, show } from '../../error.js';
import { fades } from '../../filter/rules/fades.js';
import { literal, resize, vector } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { isRecord, type Field } from '../../graph/field.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import type { Given } from '../../graph/option-types.js';
import { octaveNormals } from '../fractal/normals.js';
import { normalMakers } from '../normal-makers.js';
import { bilinear } from './bilinear.js';
import { imageFacts } from './facts.js';
import { imageOptions, isPixels, type ImageOptions, type ImageSource } from './options.js';
import { sobelOf } from './sobel.js';
import { luminanceWeights, texelsOf } from './texels.js';

const kind = nodeKind({
  type: 'image',
  options: imageOptions,
  describe: imageFacts,
  glsl(options, g) {
    const { src, spread } = options;
    checkLoaded(src, g.path);
    const texels = isPixels(src) ? texelsOf(src, options) : undefined;
    const channels = g.facts.ranges.length;
    const mipmaps = options.mipmaps && g.mipmaps;
    const p = g.let('vec2', g.point(), 'p');
    const sampler = (value: WebGLTexture) => g.texture(mipmaps ? { value, mipmaps } : { value });
    const read = (value: WebGLTexture) =>
      mipmaps
        ? `${g.use(gridChunk)}(${sampler(value)}, ${p}, dFdx(${p}), dFdy(${p}))`
        : `${g.use(bilinearChunk)}(${sampler(value)}, ${p})`;

    const value = resize(read(texels ?? src), 4, channels);
    if (!g.wantsGradient) return value;
    if (texels) return { value, gradient: `${read(sobelOf(texels, spread))}.xy` };
    // A texture's texels are not known here, so the shader filters them.
    const weights = vector([...luminanceWeights(channels), 0, 0, 0].slice(0, 4));
    return { value, gradient: `${g.use(sobelChunk)}(${sampler(src)}, ${p}, ${literal(spread)}, ${weights})` };
  },
  sample(options, { path, p, out, slope }) {
    const { src } = options;
    checkLoaded(src, path);
    if (!isPixels(src)) {
      fail(
        join(path, 'src'),
        'the CPU cannot read a WebGLTexture; pass its pixels, or bake with createBaker(gl)',
      );
    }
    const texels = texelsOf(src, options);
    const sobel = slope && sobelOf(texels, options.spread);
    return () => {
      bilinear(texels, p[0], p[1], out);
      if (slope && sobel) bilinear(sobel, p[0], p[1], slope);
    };
  },
  needsGpu: ({ src }) => !isPixels(src),
  // The GPU filters an image that has mipmaps, and does it better.
  filter: (options, f) => (options.mipmaps ? undefined : fades(options, f)),
});

normalMakers.set(kind.type, octaveNormals);

const build = builder(kind, 'src');

/** A picture as a 2D field that fills the tile and repeats. Its gradient is the Sobel filter of its luminance. */
export function image(src: ImageSource, options: Omit<Given<ImageOptions>, 'src'> = {}): Field {
  if (!isRecord(options)) fail('image', `${show(options)} is out of place; call image(src, { options })`);
  // Pixels look like an object of options, so `src` is passed by name.
  return build({ ...options, src });
}

export const imageNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'image',
  summary: 'A picture that fills the tile and repeats, interpolated between its texels.',
  examples: () => [
    image({ width: 12, height: 12, data: rings(12, 12, 3) }, { content: 'color' }),
    image({ width: 16, height: 7, data: rings(16, 7, 1) }, { range: [-1, 1] }),
  ],
});

function checkLoaded(src: ImageSource, path: string): void {
  if (typeof src !== 'string') return;
  fail(
    join(path, 'src'),
    `the image ${show(src)} is not loaded; use the command line, or pass pixels, as decodePng returns`,
  );
}

/** Pixels for the examples: rings around a point off the centre, which shift from channel to channel. */
function rings(width: number, height: number, channels: number): number[] {
  return Array.from({ length: width * height * channels }, (_, i) => {
    const texel = Math.floor(i / channels);
    const [u, v] = [(texel % width) / width, Math.floor(texel / width) / height];
    const distance = Math.hypot(Math.sin(Math.PI * (u - 0.4)), Math.sin(Math.PI * (v - 0.6)));
    return Math.round(50 + 45 * Math.cos(5 * distance + (i % channels))) / 100;
  });
}
