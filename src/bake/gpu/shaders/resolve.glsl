// Averages the SAMPLES of each texel. Those at different z lie above one another, `rows` apart.
uniform highp usampler2D source;
uniform int rows;

void main() {
  ivec2 corner = ivec2(gl_FragCoord.xy) * SAMPLES.xy;
  vec4 sum = vec4(0.0);
  for (int z = 0; z < SAMPLES.z; z++) {
    for (int y = 0; y < SAMPLES.y; y++) {
      for (int x = 0; x < SAMPLES.x; x++) {
        ivec2 at = corner + ivec2(x, y + z * rows);
        sum += FETCH(at);
      }
    }
  }
  int count = SAMPLES.x * SAMPLES.y * SAMPLES.z;
  storeAverage(sum / float(count), count > 1);
}
