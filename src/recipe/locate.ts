import { join, NoisetileError } from '../error.js';
import type { Located } from './read-json.js';
import { RecipeError } from './recipe-error.js';

/**
 * Returns a function that adds the line and column to an error whose path starts at `from`. Where the path leads
 * through a `ref`, or into a declared parameter, the error gets the path at which that is written in `recipe`.
 */
export function createLocator(text: string, recipe: Located, from = recipe): (error: unknown) => unknown {
  /** The entry of `nodes` or `params` that a member names. */
  const declarationOf = (member: Located, key: 'ref' | 'param') => {
    const section = key === 'ref' ? 'nodes' : 'params';
    const name = member.members?.get(key)?.value;
    const found = typeof name === 'string' ? recipe.members?.get(section)?.members?.get(name) : undefined;
    return found && { found, path: `${section}.${name}` };
  };

  function follow(path: string): { path: string; offset: number } {
    const steps = path.match(/\[\d+\]|[^.[\]]+/g) ?? [];
    const inSection = ['nodes', 'params'].includes(steps[0] ?? '') && recipe.members?.has(steps[0]!);
    let here = inSection ? recipe : from;
    let written = '';
    let lost = false;
    for (const step of steps) {
      const key = step.startsWith('[') ? Number(step.slice(1, -1)) : step;
      // A parameter as an input stands for a constant node, whose `value` is not written.
      if (step === 'value' && declarationOf(here, 'param')) continue;
      // One named node may stand for another, so the jumps are counted.
      for (let jumps = 0; !lost && !here.members?.has(key) && jumps < 16; jumps++) {
        const declaration =
          declarationOf(here, 'ref') ?? (step === 'default' ? declarationOf(here, 'param') : undefined);
        if (!declaration) break;
        [here, written] = [declaration.found, declaration.path];
      }
      const member: Located | undefined = lost ? undefined : here.members?.get(key);
      [here, lost] = [member ?? here, !member];
      written = typeof key === 'number' ? written + step : join(written, step);
    }
    return { path: here === from || steps.length === 0 ? path : written, offset: here.offset };
  }

  return (error) => {
    if (!(error instanceof NoisetileError) || error instanceof RecipeError) return error;
    const { path, offset } = follow(error.path);
    return new RecipeError(path, error.problem, text, offset);
  };
}

/** Does some work, and passes what it throws through `locate`. */
export function located<T>(locate: (error: unknown) => unknown, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw locate(error);
  }
}
