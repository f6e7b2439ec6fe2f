export { noisetile, noisetile as default } from './plugin.js';
