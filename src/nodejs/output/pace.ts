import type { FinishedBand } from './band.js';

/** Foresees, from the bands that are done, how long a CPU bake will take. Times are in milliseconds. */
export interface Pace {
  add(band: Pick<FinishedBand, 'bakeMs' | 'encodeMs'>, done: number): void;
  /** The time that baking has taken so far, without encoding. */
  spent(): number;
  /**
   * The time in which a GPU would have to bake everything, from the start, to finish sooner: what is left to do
   * on the CPU, less the encoding that both must wait for.
   */
  toBeat(): number;
}

/** `lanes` bands are worked on at once. */
export function createPace(lanes: number): Pace {
  let [bakeMs, encodeMs, share] = [0, 0, 0];
  return {
    add(band, done) {
      bakeMs += band.bakeMs / lanes;
      encodeMs += band.encodeMs / lanes;
      share = done;
    },
    spent: () => bakeMs,
    toBeat: () => (share > 0 ? ((bakeMs + encodeMs) * (1 - share) - encodeMs) / share : 0),
  };
}
