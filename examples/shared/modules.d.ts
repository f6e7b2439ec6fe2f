/// <reference types="../../src/vite/client.d.ts" />

declare module '*.frag' {
  const shader: string;
  export default shader;
}

declare module 'glslify' {
  const glslify: { compile(source: string, options: { basedir: string }): string };
  export default glslify;
}

declare module '*.frag?raw' {
  export { default } from '*.frag';
}
