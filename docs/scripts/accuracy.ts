// Writes the figures of docs/accuracy.md.
import { bakeCpu, checkParity, compare, fbm, multiply, perlin, transform } from 'noisetile';
import { createBrowserBaker } from 'noisetile/node';
import { table, writeFigures } from './figures.js';
import { measureRange, noises } from './ranges.js';

const span = (ends: readonly number[]) => ends.map((end) => end.toFixed(2).replace('-', '−')).join(' to ');

const ranges = [['Noise', 'Declared', 'Seen', 'Middle 99%']];
for (const [name, field] of Object.entries(noises())) {
  const { declared, seen, typical } = await measureRange(field);
  ranges.push([name, span(declared), span(seen), span(typical)]);
}
writeFigures('accuracy.md', 'ranges', table(ranges));

const baker = await createBrowserBaker({ stack: 'swiftshader' });
const tolerances = [['Field, at 251² on SwiftShader', 'Tolerance', 'Largest difference']];
for (const [name, field] of Object.entries({
  'Perlin fBm, 6 octaves': fbm(perlin({ seed: 7 }), { octaves: 6 }),
  'Perlin, 256 cells': perlin({ frequency: 256 }),
  'Perlin × 0.001': multiply(perlin(), 0.001),
})) {
  const { tolerance, maxError } = await checkParity(field, await baker.bake(field, { size: 251 }));
  tolerances.push([name, tolerance.toExponential(1), maxError.toExponential(1)]);
}
writeFigures('accuracy.md', 'tolerances', table(tolerances));

const distances = [['Cells from the origin', 'Largest difference']];
for (const cells of [10, 100, 1e3, 1e4, 1e5, 1e6]) {
  const field = transform(perlin({ tiling: false }), { translate: cells / 4 });
  const options = { size: 251 };
  const { maxError } = compare(await baker.bake(field, options), await bakeCpu(field, options));
  distances.push([cells.toLocaleString('en'), maxError.toExponential(0)]);
}
await baker.close();
writeFigures('accuracy.md', 'distance', table(distances));
