/** A module and all that it imports, as the text of one script: see build/bundle-plugin.ts. */
declare module '*?bundle' {
  const script: string;
  export default script;
}
