import { draw } from '../shared/draw.js';
import glsl from './marble.noise.json?glsl';
import url from './marble.noise.json?texture&size=512';

document.querySelector('img')!.src = url;

draw(`#version 300 es
precision highp float;
${glsl}
in vec2 uv;
out vec4 color;
void main() {
  vec3 light = marble(uv);
  color = vec4(mix(1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, 12.92 * light, step(light, vec3(0.0031308))), 1); // sRGB
}`);
