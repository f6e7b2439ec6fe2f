import { bakeMaterial, type FloatImage, type Material } from 'noisetile';
import { shade, type Triple } from './lighting.js';

/** Samples along each side of a pixel. They are lit before they are averaged, so fine relief keeps its look. */
const SAMPLES = 3;

/** One tile of a preset as a picture: a surface under a lamp, a slice of a volume with a strip for each channel, or else its one map. */
export async function bakeSwatch(preset: Material, size: number): Promise<FloatImage> {
  const fine = size * SAMPLES;
  const maps = await bakeMaterial(preset, { size: fine, slice: 0.3 });

  const data = new Float32Array(size * size * 3);
  for (let y = 0; y < fine; y++) {
    for (let x = 0; x < fine; x++) {
      const pixel = Math.floor(y / SAMPLES) * size + Math.floor(x / SAMPLES);
      const light = lightAt(maps, y * fine + x, x / fine, y / fine);
      for (let c = 0; c < 3; c++) data[pixel * 3 + c] += light[c] / SAMPLES ** 2;
    }
  }
  return { width: size, height: size, depth: 1, channels: 3, data, content: maps.volume ? 'data' : 'color' };
}

function lightAt(maps: Record<string, FloatImage>, index: number, u: number, v: number): Triple {
  const read = (map?: FloatImage) =>
    [0, 1, 2].map((c) => (map && c < map.channels ? map.data[index * map.channels + c] : 0));
  if (maps.volume) {
    const { data, channels } = maps.volume;
    return Array<number>(3).fill(data[index * channels + Math.floor(u * channels)] ** 2);
  }
  if (!maps.normal) return read(Object.values(maps)[0]);
  const [color, normal, emissive] = [maps.color, maps.normal, maps.emissive].map(read);
  const [[roughness], [metalness]] = [maps.roughness, maps.metalness].map(read);
  const [occlusion] = maps.occlusion ? read(maps.occlusion) : [1];
  return shade({ color, normal, emissive, roughness, metalness, occlusion }, u, v);
}
