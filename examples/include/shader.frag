#version 300 es
precision highp float;

// In your project the path is /node_modules/noisetile/dist/include/noise/perlin2.glsl
#include ../../dist/include/noise/perlin2.glsl

in vec2 uv;
out vec4 color;

void main() {
  float height = 0.5;
  for (int cells = 2; cells <= 16; cells *= 2) {
    height += nt_perlin2(uv * float(cells), ivec2(cells), uint(cells)) / float(cells);
  }
  vec3 land = mix(vec3(0.16, 0.45, 0.52), vec3(1.0, 0.88, 0.62), smoothstep(0.2, 0.8, height));
  float contour = smoothstep(0.7, 1.0, cos(height * 110.0));
  color = vec4(land * (1.0 - 0.45 * contour), 1);
}
