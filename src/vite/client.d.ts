// Types for the imports of noisetile/vite. Add "noisetile/vite/client" to `types` in tsconfig.json.
//
// A pattern has only one `*`, so with options the keyword goes last: './marble.noise.json?size=300&bits=16&texture'.

declare module '*?glsl' {
  /** Declares the function and its uniforms. No `#version`, no `main`. */
  const glsl: string;
  export default glsl;
  /** The function's name: the file's in camel case, unless the import has `name=`. */
  export const name: string;
  export const dimensions: number;
  /** For a material: the function's `out` arguments, in their order. */
  export const maps: { name: string; channels: number }[];
  /** For a field, like the two shaders below. */
  export const channels: number;
  /** Draws the field in UV space. Set `u_resolution` to the viewport's size. */
  export const fragmentShader: string;
  /** Covers the viewport when three vertices are drawn. */
  export const vertexShader: string;
  /** The defaults of the live parameters, by GLSL name. The app must set them all. */
  export const uniforms: Record<string, number | number[]>;
  /** The textures to bind, by GLSL name. A URL holds 32-bit floats, the lowest row first. */
  export const images: Record<
    string,
    { url: string; width: number; height: number; channels: number; mipmaps: boolean }
  >;
}

declare module '*?wgsl' {
  /** Declares the function and all that it needs, and no entry point. */
  const wgsl: string;
  export default wgsl;
  export { name, dimensions, channels, images } from '*?glsl';
  /** For a material: the members of the struct that the function returns. */
  export const maps: { name: string; channels: number; member: string }[];
  export const group: number;
  /** What the app must bind. It is empty unless there are live parameters or images. */
  export const bindings: { type: 'uniform' | 'texture' | 'sampler'; name: string; binding: number }[];
  /** Where each live parameter is in the uniform buffer. */
  export const params: Record<string, { member: string; type: string; offset: number }>;
  /** The uniform buffer, with the defaults. */
  export const uniformData: ArrayBuffer;
}

declare module '*?texture' {
  /** The URL of the baked file. */
  const url: string;
  export default url;
  export const width: number;
  export const height: number;
  export const depth: number;
  /** The field's channels. The file may have more. */
  export const channels: number;
  export const content: 'data' | 'color' | 'normal';
  /** For each channel, what 0 and the largest integer stand for; null in a file of floats. */
  export const ranges: [number, number][] | null;
}

declare module '*?textures' {
  /** The URL of each of a material's baked maps, by its name. */
  const urls: Record<string, string>;
  export default urls;
  /** How deep a height of 1 is, in tile widths. */
  export const relief: number;
}

declare module '*&textures' {
  export * from '*?textures';
  export { default } from '*?textures';
}
declare module '*&wgsl' {
  export * from '*?wgsl';
  export { default } from '*?wgsl';
}
declare module '*&glsl' {
  export * from '*?glsl';
  export { default } from '*?glsl';
}
declare module '*&texture' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=16' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=32' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=64' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=128' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=256' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=512' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=1024' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=2048' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=4096' {
  export * from '*?texture';
  export { default } from '*?texture';
}
declare module '*?texture&size=8192' {
  export * from '*?texture';
  export { default } from '*?texture';
}
