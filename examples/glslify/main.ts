import { draw } from '../shared/draw.js';
import shader from './shader.frag';

draw(shader);
