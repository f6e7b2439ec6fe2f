import { type Tile, workPerDraw } from './tiles.js';

/** Groups tiles for readback, which has a fixed price however small they are. */
export interface Batches extends Iterable<Tile[]> {
  /** Tells it that so many more texels are back. */
  arrived(texels: number): void;
}

/** The milliseconds of drawing in a batch, once the speed of the GPU is known. */
const BATCH_TIME = 16;

/** Batches of tiles of this `cost`, and of at most `room` rows unless a tile is alone. They grow if the GPU is quick. */
export function batchesOf(tiles: Iterable<Tile>, room: number, cost: number): Batches {
  const start = performance.now();
  let [done, quick] = [0, 0];
  return {
    arrived(texels) {
      done += texels;
      quick = (done * BATCH_TIME) / (performance.now() - start);
    },
    *[Symbol.iterator]() {
      let batch: Tile[] = [];
      let [texels, rows] = [0, 0];
      for (const tile of tiles) {
        texels += tile.width * tile.height;
        rows += tile.height;
        if (batch.length > 0 && (rows > room || texels > Math.max(workPerDraw / cost, quick))) {
          yield batch;
          [batch, texels, rows] = [[], tile.width * tile.height, tile.height];
        }
        batch.push(tile);
      }
      yield batch;
    },
  };
}
