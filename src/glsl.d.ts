declare module '*.glsl' {
  const chunk: import('./graph/scopes.js').Chunk;
  export default chunk;
}
