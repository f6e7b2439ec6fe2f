#version 300 es
precision highp float;

// In your project: require('noisetile/glsl/noise/perlin2.glsl')
#pragma glslify: perlin2 = require('../../glsl/noise/perlin2.glsl')
#pragma glslify: voronoi2 = require('../../glsl/noise/voronoi2.glsl')

in vec2 uv;
out vec4 color;

void main() {
  uvec4 seeds = uvec4(1, 2, 3, 4) * 17u;
  vec2 bend = vec2(perlin2(uv * 5.0, ivec2(5), seeds.x), perlin2(uv * 5.0, ivec2(5), seeds.y));
  float reach = voronoi2(uv * 4.0 + 0.2 * bend, ivec2(4), seeds.z);
  vec3 stone = mix(vec3(0.55, 0.95, 0.75), vec3(0.0, 0.2, 0.2), min(1.3 * reach, 1.0));
  color = vec4(stone * (0.78 + 0.22 * cos(70.0 * reach)), 1);
}
