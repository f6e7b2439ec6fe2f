// Stretches a picture over the canvas.
uniform sampler2D u_map;
uniform vec2 u_canvas;
out vec4 o_color;

void main() {
  // The texture repeats, so its outer half texel would blend with the opposite border.
  vec2 margin = 0.5 / vec2(textureSize(u_map, 0));
  o_color = textureLod(u_map, clamp(gl_FragCoord.xy / u_canvas, margin, 1.0 - margin), 0.0);
}
