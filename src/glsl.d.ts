declare module '*.glsl' {
  // oxlint-disable-next-line typescript/consistent-type-imports -- an ambient module cannot import a relative path
  const chunk: import('./glsl/chunk.js').Chunk;
  export default chunk;
}

declare module '*.glsl?raw' {
  const source: string;
  export default source;
}
