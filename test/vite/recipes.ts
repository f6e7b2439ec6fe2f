/** A recipe whose frequency stands on line 6, at column 35. */
export const recipe = (frequency: number, seed: unknown = 7) => `{
  "version": 1,
  "field": {
    "type": "fbm",
    "octaves": 3,
    "source": { "type": "perlin", "frequency": ${frequency}, "seed": ${JSON.stringify(seed)} }
  }
}`;

export const IMAGE_RECIPE = '{ "version": 1, "field": { "type": "image", "src": "art/input.png" } }';
