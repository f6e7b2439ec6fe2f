import { isMaterial } from 'noisetile';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { createDesign } from '../../examples/playground/model/design.js';
import { writeLink } from '../../examples/playground/model/link.js';
import { designOf } from '../../examples/playground/model/material.js';
import { DEFAULT_VIEW, type View } from '../../examples/playground/model/view.js';
import { stack } from '../support/page.js';
import { openSite, type Site } from './site.js';
import { visit, type Visitor, type VisitOptions } from './visitor.js';

/** The link to a material or to some plain fields, by default in the view of one tile. */
export async function linkTo(maps, view: Partial<View> = {}, name = 'test') {
  const design = isMaterial(maps) ? designOf(maps) : createDesign(name, maps);
  return `#${await writeLink({ design, map: '', view: { ...DEFAULT_VIEW, mode: 'tile', ...view } })}`;
}

/** The built playground for a test file. Every visit must end with a clean console and no request to another place. */
export function usePlayground() {
  let site: Site;
  const visitors: Visitor[] = [];
  beforeAll(async () => void (site = await openSite(stack)));
  afterAll(() => site?.close());
  afterEach(async () => {
    const complaints = visitors.flatMap((user) => user.complaints);
    for (const user of visitors.splice(0)) if (!user.page.isClosed()) await user.page.close();
    expect(complaints).toEqual([]);
  });
  return async (options?: VisitOptions) => {
    visitors.push(await visit(site, options));
    return visitors.at(-1)!;
  };
}
