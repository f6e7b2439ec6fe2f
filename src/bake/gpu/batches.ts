import { type Tile, workPerDraw } from './tiles.js';

/** Groups tiles for readback, which has a fixed price however small they are. */
export interface Batches extends Iterable<Tile[]> {
  /** Tells it that so many more texels are back. */
  arrived(texels: number): void;
}

/** The milliseconds of drawing in a batch, once the speed of the GPU is known. */
const BATCH_TIME = 16;

/** Batches of at most `room` texels of this `cost`. They begin at the work of one draw, and grow if the GPU is quick. */
export function batchesOf(tiles: Iterable<Tile>, room: number, cost: number): Batches {
  const start = performance.now();
  let [done, quick] = [0, 0];
  return {
    arrived(texels) {
      done += texels;
      quick = (done * BATCH_TIME) / (performance.now() - start);
    },
    *[Symbol.iterator]() {
      let [batch, texels]: [Tile[], number] = [[], 0];
      for (const tile of tiles) {
        const size = tile.width * tile.height;
        if (batch.length > 0 && texels + size > Math.min(room, Math.max(workPerDraw / cost, quick))) {
          yield batch;
          [batch, texels] = [[], 0];
        }
        batch.push(tile);
        texels += size;
      }
      yield batch;
    },
  };
}
