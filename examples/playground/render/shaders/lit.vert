uniform sampler2D u_height;
uniform mat4 u_turn, u_projection;
uniform float u_displacement, u_distance, u_steps;
layout(location = 0) in vec2 texcoord;
out vec2 v_uv;
out vec3 v_position;

void main() {
  Surface s = surfaceAt(v_uv = texcoord);
  // The mip level whose texels lie as far apart as the vertices, so that thin cracks do not become spikes.
  float texels = float(textureSize(u_height, 0).x) / u_steps * (u_solid || u_shape == PLANE ? 1.0 : 2.5);
  float height = textureLod(u_height, s.st, log2(texels)).r;
  // The vertices that meet at a pole must agree.
  if (u_solid && u_shape == SPHERE && abs(texcoord.y - 0.5) > 0.499) {
    height = texelFetch(u_height, ivec2(0, texcoord.y > 0.5 ? textureSize(u_height, 0).y - 1 : 0), 0).r;
  }
  vec3 position = s.position + s.normal * (height - 0.5) * u_displacement * s.tile;
  v_position = mat3(u_turn) * position - vec3(0, 0, u_distance);
  gl_Position = u_projection * vec4(v_position, 1);
}
