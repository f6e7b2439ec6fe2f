import { refuse } from '../refuse.js';
import { vectorOf } from '../types.js';
import { valueOf, type Variable } from './scope.js';
import { call, convert, type Value } from './value.js';

const FILTERED = new Map([
  ['texture', 'textureSample'],
  ['textureLod', 'textureSampleLevel'],
  ['textureGrad', 'textureSampleGrad'],
]);

/** Translates a call of one of GLSL's own functions whose first argument is a texture. `args` are the others. */
export function readTexture(name: string, texture: Variable, args: readonly Value[]): Value {
  const [image, texel] = [valueOf(texture), vectorOf('f32', 4)];
  if (name === 'texelFetch') return call('textureLoad', [image, ...args], texel);
  if (name === 'textureSize')
    return convert(call('textureDimensions', [image, ...args], vectorOf('u32', 2)), 'i32');
  const filtered = name === 'texture' && args.length > 1 ? 'textureSampleBias' : FILTERED.get(name);
  if (!filtered) refuse(`a call of ${name}`, 'use texelFetch, texture, textureLod or textureGrad');
  return call(filtered, [image, samplerOf(texture), ...args], texel);
}

/** A GLSL `sampler2D` is two things in WGSL: a texture, and this sampler. */
export function samplerOf(texture: Variable): Value {
  return { code: texture.sampler!(), type: texture.type };
}
