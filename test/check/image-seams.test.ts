import { add, bakeCpu, fbm, image, mirror, perlin, transform } from 'noisetile';
import { expect, test } from 'vitest';
import { findImageSeams } from '../../src/check/image-seams.js';

const picture = async (region?) => image(await bakeCpu(fbm(perlin()), { size: 128, region }));
const [tile, strip, photo] = [
  await picture(),
  await picture({ height: 90 }),
  await picture({ width: 80, height: 90 }),
];

test.each([
  ['noise', perlin(), []],
  ['a picture that tiles', tile, []],
  ['a strip', strip, [{ path: '', axes: ['y'] }]],
  ['a photo that is repeated', transform(photo, { scale: 2 }), [{ path: 'source', axes: ['x', 'y'] }]],
  ['a mirrored photo', mirror(photo), []],
  ['a photo mirrored along x', mirror(photo, { axes: [true, false] }), [{ path: 'source', axes: ['y'] }]],
  ['a photo that is also used as it is', add(photo, mirror(photo)), [{ path: 'source', axes: ['x', 'y'] }]],
  ['a picture too small to judge', image({ width: 2, height: 1, data: [0, 1] }), []],
])('the seams of %s', (_, field, seams) => {
  expect(findImageSeams(field)).toEqual(seams);
});
