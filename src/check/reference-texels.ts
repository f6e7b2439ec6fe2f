import { gridPhase, gridPoint, type Triple } from '../bake/grid.js';
import type { Plan } from '../bake/plan.js';
import { resolve } from '../graph/resolve.js';
import { holdsNormals, renormalise } from '../image/normals.js';
import type { TexelPlace } from './compare.js';
import { createRoundedField, type RoundedField } from './rounding.js';

/** One texel of a bake, as the plain reference gives it. */
export interface ReferenceTexel {
  readonly field: RoundedField;
  /** Its channels, if `evaluate` gives the field's value at each of its samples. */
  mean(evaluate: (point: readonly number[], sample: number) => Float64Array): Float64Array;
}

/** Returns a function that finds the texel at a place in the bake's result. */
export function referenceTexels(plan: Plan): (place: TexelPlace) => ReferenceTexel {
  const { grid, region, layout } = plan;
  const [nx, ny, nz] = grid.samples;
  const samples = Array.from({ length: nx * ny * nz }, (_, i): Triple => [
    i % nx,
    Math.floor(i / nx) % ny,
    Math.floor(i / (nx * ny)),
  ]);
  const fieldsByPhase = new Map<number, RoundedField>();

  return ({ x, y, z }) => {
    const layer = region.z + z;
    const phase = gridPhase(grid, layer);
    const field =
      fieldsByPhase.get(phase) ?? createRoundedField(resolve(plan.field, plan.paramsAt(phase)).root);
    fieldsByPhase.set(phase, field);
    const points = samples.map((sample) => gridPoint(grid, region.x + x, region.y + y, layer, sample));
    return {
      field,
      mean(evaluate) {
        const mean = new Float64Array(layout.channels);
        points.forEach((point, sample) => {
          const value = evaluate(point, sample);
          for (let channel = 0; channel < mean.length; channel++)
            mean[channel] += value[channel] / points.length;
        });
        return points.length > 1 && holdsNormals(layout) ? renormalise(mean, layout.channels) : mean;
      },
    };
  };
}
