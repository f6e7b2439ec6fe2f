// Averages the SAMPLES of each texel. Those at different z lie in sheets above one another, `rows` apart.
uniform Surface source;
uniform int rows;

void main() {
  ivec2 corner = ivec2(gl_FragCoord.xy) * SAMPLES.xy;
  vec4 sum = vec4(0.0);
  for (int z = 0; z < SAMPLES.z; z++) {
    for (int y = 0; y < SAMPLES.y; y++) {
      for (int x = 0; x < SAMPLES.x; x++) {
        ivec2 at = corner + ivec2(x, y + z * rows);
        sum += PACKED ? vec4(bakeLoad(source, ivec2(at.x >> 2, at.y))[at.x & 3], 0.0, 0.0, 1.0) : bakeLoad(source, at);
      }
    }
  }
  int count = SAMPLES.x * SAMPLES.y * SAMPLES.z;
  storeAverage(sum / float(count), count > 1);
}
