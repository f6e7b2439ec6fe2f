import { checkParity, nodeTypes } from 'noisetile';
import { expect, test } from 'vitest';
import { draw, drawAll } from '../support/draw.js';
import { usePage } from '../support/page.js';
import { sweepParity } from './parity-sweep.js';

const page = usePage();

sweepParity((variations, place) => drawAll(page, variations, place));

// The examples of patterns have soft edges. The default ones are sharper, and magnify rounding.
test.each(nodeTypes().flatMap(({ group, kind }) => (group === 'pattern' ? [kind.type] : [])))(
  '%s differs at its defaults only as rounding explains',
  async (type) => {
    const image = await draw(page, { type }, { size: [101, 67] });
    expect((await checkParity({ type }, image)).fault).toBeUndefined();
  },
);
