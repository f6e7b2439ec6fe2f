// The point of the field that a fragment shows, as the bits of its floats: every device can read those back.
in vec2 v_uv;
out uvec4 o_point;

void main() {
  Surface s = surfaceAt(v_uv);
  o_point = floatBitsToUint(vec4(u_solid ? inCube(s) : vec3(fract(s.st), 0), 1));
}
