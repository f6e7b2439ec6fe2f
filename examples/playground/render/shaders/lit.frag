// Lights a shape from the textures of its maps.
uniform sampler2D u_color, u_height, u_normal, u_roughness, u_metalness, u_emissive, u_occlusion, u_opacity;
uniform mat4 u_turn;
uniform float u_displacement;
uniform bool u_useNormalMap, u_hasAlpha;
in vec2 v_uv;
in vec3 v_position;
out vec4 o_color;

// The normal in the surface's own frame: from the map, or else from the slope of the displaced surface.
vec3 bump(Surface s) {
  vec3 mapped = texture(u_normal, s.st).xyz * 2.0 - 1.0;
  if (u_useNormalMap) return u_displacement < 0.0 ? mapped * vec3(-1, -1, 1) : mapped;
  vec2 reach = vec2(1.0 / float(textureSize(u_height, 0).x), 0);
  vec2 rise = vec2(
    texture(u_height, s.st + reach).r - texture(u_height, s.st - reach).r,
    texture(u_height, s.st + reach.yx).r - texture(u_height, s.st - reach.yx).r);
  return vec3(-rise / (2.0 * reach.x * s.extent) * u_displacement * s.tile, 1);
}

void main() {
  Surface s = surfaceAt(v_uv);
  mat3 frame = mat3(u_turn) * mat3(s.tangent, cross(s.normal, s.tangent), s.normal);
  vec3 n = normalize(frame * bump(s)), toEye = normalize(-v_position);
  vec4 color = texture(u_color, s.st);
  vec3 light = shade(
    n, toEye, linear(color.rgb), texture(u_roughness, s.st).r, texture(u_metalness, s.st).r,
    texture(u_occlusion, s.st).r, linear(texture(u_emissive, s.st).rgb));

  // A hole must not hide the parts of the shape behind it.
  float opacity = u_hasAlpha ? color.a : texture(u_opacity, s.st).r;
  if (opacity < 0.02) discard;
  o_color = vec4(onScreen(light), 1) * opacity;
}
