/** What people call a node, or what they want it for, beside its type. */
const EVERYDAY_WORDS: Readonly<Record<string, string>> = {
  white: 'static grain random pixels',
  perlin: 'noise smooth',
  voronoi: 'cells cellular worley cracks scales stones',
  gabor: 'directional streaks fibres brushed',
  fbm: 'clouds fractal octaves detail',
  turbulence: 'billow smoke',
  ridged: 'mountains veins',
  checker: 'chess squares',
  waves: 'ripples stripes',
  weave: 'fabric cloth',
  bricks: 'tiles wall planks',
  hexagons: 'honeycomb',
  dots: 'circles spots polka holes',
  lines: 'stripes bars',
  shape: 'circle square rectangle box triangle polygon star line',
  coordinate: 'gradient linear radial vignette uv position',
  image: 'photo picture bitmap file',
  transform: 'rotate rotation turn scale zoom resize stretch move offset translate flip skew',
  variant: 'reseed endless infinite',
  warp: 'distort displace bend wobble',
  mirror: 'symmetry reflect kaleidoscope',
  repeat: 'tile smaller',
  scatter: 'sprinkle spread splatter bomb copies instances',
  seamless: 'tileable heal seams',
  constant: 'number flat uniform',
  add: 'plus sum',
  subtract: 'minus difference carve',
  multiply: 'times darken strength',
  min: 'intersect darkest',
  max: 'union combine lightest',
  mix: 'mask lerp interpolate fade',
  abs: 'absolute fold',
  pow: 'power curve',
  clamp: 'limit clip',
  remap: 'invert inverse negative range normalize normalise',
  levels: 'contrast brightness brighten gamma exposure',
  smoothstep: 'threshold cutoff sharpen edge',
  terrace: 'posterize posterise quantize quantise steps',
  sine: 'rings bands',
  color: 'colour fill solid',
  ramp: 'colorize colourise colorise palette colour color gradient map',
  blend: 'tint overlay screen layer composite paint',
  hsv: 'hue saturation desaturate tint',
  recolor: 'recolour tint dye',
  pack: 'merge rgb channels',
  channel: 'greyscale grayscale luminance extract split',
  normal: 'bump',
  curl: 'flow swirl',
};

/** Something that a search can find. */
export interface Searchable {
  readonly name: string;
  readonly summary: string;
  /** Default: the everyday words for the node type of that name. */
  readonly words?: string;
}

/** How well a search finds something: 0 if not at all, and most for its own name. */
export function matchOf(
  { name, summary, words = EVERYDAY_WORDS[name] ?? '' }: Searchable,
  text: string,
): number {
  const query = text.trim().toLowerCase();
  const ways = [
    name.toLowerCase() === query,
    ` ${words} `.includes(` ${query} `),
    name.toLowerCase().startsWith(query),
    ` ${words}`.includes(` ${query}`),
    `${name} ${summary}`.toLowerCase().includes(query),
  ];
  return ways.includes(true) ? ways.length - ways.indexOf(true) : 0;
}
