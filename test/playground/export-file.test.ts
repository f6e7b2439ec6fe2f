import { bakeCpu, perlin } from 'noisetile';
import { encodeKtx2 } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { exportFile } from '../../examples/playground/work/export-file.js';

test('the mips of a KTX2 file wrap only where the field tiles', async () => {
  const job = { name: 'strip', field: perlin({ frequency: 3, tiling: [true, false] }), options: { size: 8 } };
  const request = {
    name: 'strip',
    jobs: [job],
    notes: {},
    encoding: { format: 'ktx2', bits: 32, dither: false, mips: true },
  };
  const file = await exportFile(request, () => {});
  const image = await bakeCpu(job.field, job.options);
  expect(new Uint8Array(await file.arrayBuffer())).toEqual(
    encodeKtx2(image, { bits: 32, mips: true, wrap: [true, false] }),
  );
});
