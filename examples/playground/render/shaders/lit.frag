// A studio of two lamps and a sky, fixed to the camera.
uniform sampler2D u_color, u_height, u_normal, u_roughness, u_metalness, u_emissive, u_occlusion;
uniform mat4 u_turn;
uniform float u_displacement;
uniform bool u_useNormalMap;
in vec2 v_uv;
in vec3 v_position;
out vec4 o_color;

vec3 linear(vec3 srgb) {
  return pow(srgb, vec3(2.2));
}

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

// Lambert and GGX, with Kelemen's visibility term.
vec3 lamp(vec3 toLamp, vec3 n, vec3 toEye, vec3 diffuse, vec3 specular, float roughness) {
  vec3 l = normalize(toLamp), h = normalize(l + toEye);
  float a2 = pow(roughness, 4.0), nh = max(dot(n, h), 0.0), lh = clamp(dot(l, h), 0.1, 1.0);
  float lobe = nh * nh * (a2 - 1.0) + 1.0;
  vec3 fresnel = mix(specular, vec3(1), pow(1.0 - lh, 5.0));
  return (diffuse + fresnel * a2 / (4.0 * lobe * lobe * lh * lh)) * max(dot(n, l), 0.0);
}

vec3 sky(vec3 direction, float blur) {
  float up = smoothstep(-0.15 - blur, 0.25 + blur, direction.y - 0.3 * direction.x);
  return mix(vec3(0.1, 0.09, 0.085), vec3(0.46, 0.5, 0.58), up);
}

void main() {
  Surface s = surfaceAt(v_uv);
  mat3 frame = mat3(u_turn) * mat3(s.tangent, cross(s.normal, s.tangent), s.normal);
  vec3 n = normalize(frame * bump(s)), toEye = normalize(-v_position);
  vec3 color = linear(texture(u_color, s.st).rgb);
  float roughness = max(texture(u_roughness, s.st).r, 0.12), metalness = texture(u_metalness, s.st).r;
  vec3 diffuse = color * (1.0 - metalness), specular = mix(vec3(0.04), color, metalness);

  float grazing = pow(1.0 - clamp(dot(n, toEye), 0.0, 1.0), 5.0) * (1.0 - roughness);
  vec3 light = diffuse * sky(n, 1.0) + mix(specular, vec3(1), grazing) * sky(reflect(-toEye, n), roughness) * 1.5;
  light *= texture(u_occlusion, s.st).r;
  light += vec3(1.55, 1.45, 1.3) * lamp(vec3(-0.62, 0.62, 0.55), n, toEye, diffuse, specular, roughness);
  light += vec3(0.5, 0.62, 0.85) * lamp(vec3(0.9, 0.15, -0.4), n, toEye, diffuse, specular, roughness);
  light += linear(texture(u_emissive, s.st).rgb) * 1.5;

  // Only highlights are compressed, so the colour map keeps its look.
  vec3 over = max(light - 0.7, 0.0);
  o_color = vec4(pow(min(light, 0.7) + 0.3 * over / (over + 0.3), vec3(1.0 / 2.2)), 1);
}
