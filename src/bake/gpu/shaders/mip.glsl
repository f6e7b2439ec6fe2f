// One texel of a mip level from the level above, through a tent filter.
// It wraps around the axes on which `repeats` is 1, and is mirrored at the other borders.
uniform int level;
uniform ivec3 size;
uniform ivec3 origin;
uniform vec3 ratio;
uniform ivec3 repeats;
uniform bool normals;
uniform mat3 face;

vec3 areaBelow(vec3 offset) {
  vec3 t = clamp(offset / ratio, -1.0, 1.0);
  return t - 0.5 * t * abs(t);
}

void main() {
  vec3 centre = (vec3(origin + ivec3(gl_FragCoord.xy, 0)) + 0.5) * ratio;
  // An axis that is down to one texel has nothing to mix.
  vec3 mixes = step(1.5, vec3(size));
  ivec3 first = ivec3(floor(centre - ratio * mixes));
  ivec3 end = ivec3(ceil(centre + ratio * mixes));
  vec4 sum = vec4(0.0);
  for (int z = first.z; z < end.z; z++) {
    for (int y = first.y; y < end.y; y++) {
      for (int x = first.x; x < end.x; x++) {
        vec3 offset = vec3(x, y, z) - centre;
        vec3 weight = mix(vec3(1.0), areaBelow(offset + 1.0) - areaBelow(offset), mixes);
        ivec3 at = ivec3(x, y, z), mirrored = min(max(at, -1 - at), 2 * size - 1 - at);
        at = mirrored + repeats * ((at + size) % size - mirrored);
        sum += weight.x * weight.y * weight.z * FETCH(at);
      }
    }
  }
  bakeStore(0, encode((sum - bias) / scale, normals));
}
