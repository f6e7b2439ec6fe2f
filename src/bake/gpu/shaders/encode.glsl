// How values are stored: stored = value * scale + bias, which fits a range into 8 bits.
uniform vec4 scale;
uniform vec4 bias;

vec4 encode(vec4 value, bool renormalise) {
  // An average of unit normals is shorter than they are. Where they cancel out, the flat one stands in.
  if (renormalise) value.xyz = length(value.xyz) < 1e-6 ? vec3(0.0, 0.0, 1.0) : normalize(value.xyz);
  return value * scale + bias;
}
