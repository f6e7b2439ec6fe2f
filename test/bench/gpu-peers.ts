import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The code of a glslify module that requires no other, such as `glsl-noise/periodic/2d.glsl`. */
export function peerChunk(path: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(path), 'utf8').replace(
    /^#pragma glslify.*/gm,
    '',
  );
}

/** Declares `float noise(vecN p)`: tiling fBm of glsl-noise's `pnoise`, unrolled, with its constants folded. */
export function glslNoiseFbm(dimensions: number, frequency: number, octaves: number): string {
  const terms = Array.from({ length: octaves }, (_, o) => {
    const cells = (frequency * 2 ** o).toFixed(1);
    return `${0.5 ** o / (2 - 0.5 ** (octaves - 1))} * pnoise(p * ${cells}, vec${dimensions}(${cells}))`;
  });
  return `${peerChunk(`glsl-noise/periodic/${dimensions}d.glsl`)}
float noise(vec${dimensions} p) { return ${terms.join(' + ')}; }`;
}

/** Declares `float noise(vec2 p)`: F1 of glsl-worley's 3 × 3 search. The compiler drops its F2. */
export function glslWorleyF1(frequency: number): string {
  return `${peerChunk('glsl-worley/worley2D.glsl')}
float noise(vec2 p) { return worley(p * ${frequency.toFixed(1)}, 1.0, false).x; }`;
}
