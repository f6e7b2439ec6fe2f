// Noises
export { perlin } from './noise/perlin.js';
export { simplex } from './noise/simplex.js';
export { surflet } from './noise/surflet.js';
export { value } from './noise/value.js';
export { white } from './noise/white.js';
export { voronoi } from './voronoi/voronoi.js';
export { gabor } from './noise/gabor.js';

// Fractals
export { fbm } from './fractal/fbm.js';
export { ridged } from './fractal/ridged.js';
export { turbulence } from './fractal/turbulence.js';

// Patterns
export { bricks } from './pattern/bricks.js';
export { checker } from './pattern/checker.js';
export { cross } from './pattern/cross.js';
export { dots } from './pattern/dots.js';
export { hexagons } from './pattern/hexagons.js';
export { lines } from './pattern/lines.js';
export { stairs } from './pattern/stairs.js';
export { waves } from './pattern/waves.js';
export { weave } from './pattern/weave.js';
export { shape } from './shape/shape.js';
export { coordinate } from './shape/coordinate.js';

// Images
export { image } from './image/image.js';
export type { ImageSource } from './image/options.js';

// Domain
export { transform } from './domain/transform.js';
export { variant } from './domain/variant.js';
export { warp } from './domain/warp.js';
export { mirror } from './domain/mirror.js';
export { repeat } from './domain/repeat.js';
export { scatter } from './scatter/scatter.js';
export { seamless } from './domain/seamless.js';

// Maths
export { constant } from './math/constant.js';
export { add, subtract, multiply } from './math/arithmetic.js';
export { min, max } from './math/extremes.js';
export { mix } from './math/mix.js';
export { abs } from './math/abs.js';
export { pow } from './math/pow.js';
export { clamp } from './math/clamp.js';
export { remap } from './math/remap.js';
export { levels } from './color/levels.js';
export { smoothstep } from './math/smoothstep.js';
export { terrace } from './math/terrace.js';
export { sine } from './math/sine.js';

// Colour
export { color } from './color/color.js';
export { ramp } from './color/ramp.js';
export { blend } from './color/blend.js';
export { hsv } from './color/hsv.js';
export { recolor } from './color/recolor.js';
export { pack } from './color/pack.js';
export { channel } from './color/channel.js';

// Derivatives
export { gradient } from './derivative/gradient.js';
export { normal } from './derivative/normal.js';
export { curl } from './derivative/curl.js';
