/** What the node reference says after a node's options, where those alone do not show how to use it. */
export const NODE_GUIDES: Readonly<Record<string, string>> = {
  scatter: `The tile is cut into cells, and each cell holds \`count\` copies of the source's tile. A copy may be larger than its
cell and is never clipped by it. The result tiles even if the source does not. Scatter nodes with the same placement and
height have the same copy on top, which keeps the maps of a material in step:

\`\`\`ts
import { coordinate, material, mix, ramp, scatter, shape, smoothstep } from 'noisetile';

const pebble = shape('circle', { output: 'height' });
const placement = { frequency: 12, size: [1.6, 1.1], sizeJitter: 0.4, angleJitter: 180, heightJitter: 0.5 };

const height = scatter(pebble, placement); // the highest pebble at each point
const kind = scatter(pebble, { ...placement, output: 'random' }); // one number for that pebble
const band = smoothstep(coordinate('x'), 0.6, 0.62);
const tip = scatter(band, { ...placement, height: pebble }); // a pattern that turns with each pebble

const stone = mix(ramp(kind, ['#6b6f75', '#b89c7a']), '#eee', tip);
export const pebbles = material({ maps: { color: mix('#3a3028', stone, smoothstep(height, 0, 0.05)), height } });
\`\`\`

These three scatter nodes share one search. Its cost grows with \`count\` and with the square of \`size\`. Inside a copy,
\`coordinate('z')\` is its random number, so it can bend or cut each copy differently. The presets \`fallen-leaves\` and
\`gravel\` do that.`,

  seamless: `A plain cross-fade halves the variance at the border. This node also subtracts a little of the middle of the source
there, which keeps both the mean and the variance. Colours are blended as sRGB values. It takes five samples of a 2D
source. Shapes in the band still show through each other, so use a narrow band for photos of distinct things, and a wide one
for uneven lighting.`,

  image: `\`blueNoise({ size, seed })\` makes a tiling image for dithering and sampling, as in \`image(blueNoise())\`. Its values are
spread evenly over 0..1, and the texels below any threshold lie evenly apart. \`size\` is 4 to 512, and 64 by default.`,
};
