/** Snapshots are NumPy `.npy` files: exact, of any shape, and easy to inspect. */
import { fail } from '../../error.js';
import type { Pixels } from '../../image/image.js';
import { layoutOf } from '../../image/layout.js';

const MAGIC = '\x93NUMPY\x01\x00';
const PREFIX = MAGIC.length + 2;

/** An array of shape (depth, height, width, channels), of uint32 if the image is, else of float32. */
export function encodeNpy(image: Pixels): Buffer {
  const { width, height, depth, channels } = layoutOf(image);
  const [type, data] =
    image.data instanceof Uint32Array ? ['u4', image.data] : ['f4', Float32Array.from(image.data)];
  const fields = `{'descr': '<${type}', 'fortran_order': False, 'shape': (${[depth, height, width, channels].join(', ')}), }`;
  const header = `${fields.padEnd(128 - PREFIX - 1)}\n`;
  return Buffer.concat([
    Buffer.from(`${MAGIC}${String.fromCharCode(header.length, 0)}${header}`, 'latin1'),
    new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
  ]);
}

/** Reads what `encodeNpy` writes. */
export function decodeNpy(file: Buffer, path: string): Pixels {
  const start = file.length > PREFIX ? PREFIX + file.readUInt16LE(MAGIC.length) : 0;
  const header = file.toString('latin1', 0, start);
  const [, type, shape = ''] =
    /'<([fu]4)', 'fortran_order': False, 'shape': \(([\d, ]+)\)/.exec(header) ?? [];
  const [depth, height, width, channels] = shape.split(',').map(Number);
  if (!header.startsWith(MAGIC) || file.length - start !== 4 * depth * height * width * channels) {
    fail(path, 'this snapshot is damaged; restore it, or write it again with `vitest -u`');
  }
  const { buffer } = new Uint8Array(file.subarray(start));
  return {
    width,
    height,
    depth,
    channels,
    data: type === 'u4' ? new Uint32Array(buffer) : new Float32Array(buffer),
  };
}
