import type { Layout } from './layout.js';

/** Whether the first three channels are a unit normal. */
export function holdsNormals({ content, channels }: Layout): boolean {
  return content === 'normal' && channels >= 3;
}

/** Scales averaged normals to unit length, in place. Where they cancel out, the flat normal stands in. */
export function renormalise<Data extends Float32Array | Float64Array>(data: Data, channels: number): Data {
  for (let at = 0; at < data.length; at += channels) {
    const length = Math.sqrt(data[at] ** 2 + data[at + 1] ** 2 + data[at + 2] ** 2);
    if (length < 1e-6) data.set([0, 0, 1], at);
    else for (let channel = at; channel < at + 3; channel++) data[channel] /= length;
  }
  return data;
}
