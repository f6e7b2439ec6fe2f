// Shows a map once or repeated. Coordinates are in tiles, with the middle tile at 0..1.
uniform sampler2D u_map;
uniform vec2 u_origin;
uniform float u_pixelsPerTile, u_pixelRatio, u_tiles, u_shift;
uniform int u_channel;
uniform bool u_borders;
out vec4 o_color;

void main() {
  vec2 at = (gl_FragCoord.xy - u_origin) / u_pixelsPerTile;
  vec2 uv = at + u_shift;
  vec4 texel = texture(u_map, uv);
  vec3 color = u_channel < 0 ? texel.rgb : vec3(texel[max(u_channel, 0)]);

  // A light line with a dark edge shows on any texture.
  vec2 gap = abs(fract(uv + 0.5) - 0.5) * u_pixelsPerTile / u_pixelRatio;
  float toBorder = u_borders ? min(gap.x, gap.y) : 9.0;
  color *= mix(0.45, 1.0, smoothstep(1.2, 2.2, toBorder));
  color = mix(vec3(1, 0.72, 0.36), color, smoothstep(0.5, 1.2, toBorder));

  vec2 inside = (0.5 * u_tiles - abs(at - 0.5)) * u_pixelsPerTile + 0.5;
  o_color = vec4(color, 1) * clamp(min(inside.x, inside.y), 0.0, 1.0);
}
