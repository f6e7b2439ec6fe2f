// Draws `vec4 valueAt(vec4 p)` as an 8-bit file would hold it: colour in sRGB, the rest with its range on 0..1.
uniform float u_size;
uniform vec2 u_cut;
uniform vec4 u_low, u_extent;
uniform bool u_isColor;
out vec4 o_color;

void main() {
  vec2 uv = gl_FragCoord.xy / u_size;
  vec4 p = vec4(uv, u_cut);
  if (u_solid) p.xyz = inCube(surfaceAt(uv)) + vec3(0, 0, u_cut.x);
  o_color = clamp((valueAt(p) - u_low) / u_extent, 0.0, 1.0);
  vec3 c = o_color.rgb;
  if (u_isColor) o_color.rgb = mix(12.92 * c, 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}
