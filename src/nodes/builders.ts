// Noises
export { perlin } from './noise/perlin.js';
export { value } from './noise/value.js';
export { voronoi } from './voronoi/voronoi.js';

// Fractals
export { fbm } from './fractal/fbm.js';
export { ridged } from './fractal/ridged.js';
export { turbulence } from './fractal/turbulence.js';

// Patterns

// Images

// Domain
export { transform } from './domain/transform.js';
export { variant } from './domain/variant.js';

// Maths

// Colour

// Derivatives
