// The mean of this texel's SAMPLES. Those at different z lie above one another, `rows` apart.
uniform int rows;

vec4 average(highp usampler2D source) {
  ivec2 corner = ivec2(gl_FragCoord.xy) * SAMPLES.xy;
  vec4 sum = vec4(0.0);
  for (int z = 0; z < SAMPLES.z; z++) {
    for (int y = 0; y < SAMPLES.y; y++) {
      for (int x = 0; x < SAMPLES.x; x++) {
        ivec2 at = corner + ivec2(x, y + z * rows);
        sum += FETCH(source, at);
      }
    }
  }
  return sum / float(SAMPLES.x * SAMPLES.y * SAMPLES.z);
}
