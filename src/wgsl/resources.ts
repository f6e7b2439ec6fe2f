import { fail } from '../error.js';
import { toHalf } from '../formats/half.js';
import type { ParamValue, ParamValues } from '../graph/field.js';
import type { TextureInput } from '../graph/glsl-scope.js';
import type { FloatImage } from '../image/image.js';
import { floatsOf, layoutOf } from '../image/layout.js';
import { createMips } from '../image/mips.js';
import type { WgslCode } from './compose-wgsl.js';

/** The buffer, the textures and the sampler of one composed function. */
export interface WgslResources {
  /** For `createBindGroup`. */
  readonly entries: GPUBindGroupEntry[];
  /** For `createBindGroupLayout`. They are visible to every stage. */
  readonly layoutEntries: GPUBindGroupLayoutEntry[];
  /** Changes live parameters. Those left out keep their values. */
  setParams(params: ParamValues<ParamValue>): void;
  dispose(): void;
}

// WebGPU's flags. Their global names are missing from TypeScript's DOM types.
const UNIFORM_BUFFER = 0x40 | 0x08;
const SAMPLED_TEXTURE = 0x04 | 0x02;
const EVERY_STAGE = 0x01 | 0x02 | 0x04;

/** Creates and fills everything that a composed function binds. */
export function createResources(device: GPUDevice, shader: WgslCode): WgslResources {
  const entries: GPUBindGroupEntry[] = [];
  const layoutEntries: GPUBindGroupLayoutEntry[] = [];
  const textures: GPUTexture[] = [];
  let buffer: GPUBuffer | undefined;

  for (const each of shader.bindings) {
    const add = (resource: GPUBindingResource, layout: Partial<GPUBindGroupLayoutEntry>) => {
      entries.push({ binding: each.binding, resource });
      layoutEntries.push({ binding: each.binding, visibility: EVERY_STAGE, ...layout });
    };
    if (each.type === 'uniform') {
      buffer = device.createBuffer({ label: each.name, size: each.size, usage: UNIFORM_BUFFER });
      add({ buffer }, { buffer: { minBindingSize: each.size } });
    } else if (each.type === 'texture') {
      const texture = createTexture(device, each.name, each);
      textures.push(texture);
      add(texture.createView(), { texture: { sampleType: each.mipmaps ? 'float' : 'unfilterable-float' } });
    } else {
      const filters = { magFilter: 'linear', minFilter: 'linear', mipmapFilter: 'linear' } as const;
      add(device.createSampler({ ...filters, addressModeU: 'repeat', addressModeV: 'repeat' }), {
        sampler: {},
      });
    }
  }

  let current: ParamValues<ParamValue> = {};
  const setParams = (params: ParamValues<ParamValue>) => {
    const next = { ...current, ...params };
    const data = shader.uniformData(next);
    if (buffer) device.queue.writeBuffer(buffer, 0, data);
    current = next;
  };
  setParams({});
  return {
    entries,
    layoutEntries,
    setParams,
    dispose: () => [buffer, ...textures].forEach((each) => each?.destroy()),
  };
}

/** An image with mipmaps gets half floats, which every device can filter. The shader interpolates the others itself. */
function createTexture(device: GPUDevice, label: string, { value, mipmaps }: TextureInput): GPUTexture {
  if (!('data' in value)) fail('', 'WebGPU cannot read a WebGLTexture; give the image node its pixels');
  const { width, height, channels, data } = value;
  const image = { width, height, channels, data };
  const levels = mipmaps ? createMips(image) : [{ ...layoutOf(image), data: floatsOf(image) }];
  const texture = device.createTexture({
    label,
    size: [width, height],
    format: mipmaps ? 'rgba16float' : 'rgba32float',
    mipLevelCount: levels.length,
    usage: SAMPLED_TEXTURE,
  });
  for (const [mipLevel, level] of levels.entries()) {
    const floats = toRgba(level);
    const texels = mipmaps ? new Uint16Array(floats.length).map((_, at) => toHalf(floats[at])) : floats;
    const bytesPerRow = texels.byteLength / level.height;
    device.queue.writeTexture({ texture, mipLevel }, texels, { bytesPerRow }, [level.width, level.height]);
  }
  return texture;
}

function toRgba({ width, height, channels, data }: FloatImage): Float32Array<ArrayBuffer> {
  const texels = new Float32Array(4 * width * height);
  for (let at = 0; at < data.length; at++) texels[4 * Math.floor(at / channels) + (at % channels)] = data[at];
  return texels;
}
