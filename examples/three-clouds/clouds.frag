uniform sampler3D shape, detail;
uniform float wind;
varying vec3 direction;

const int STEPS = 48;
const vec3 SUN = vec3(0.64, 0.48, 0.6);

// The clouds lie between the heights 1 and 1.6. Both volumes repeat, so the sky has no end and no seam.
float density(vec3 p) {
  float level = (p.y - 1.0) / 0.6;
  float profile = smoothstep(0.0, 0.12, level) * (1.0 - smoothstep(0.1, 2.6, level));
  vec4 coarse = textureLod(shape, p * 0.4 + vec3(wind, 0, 0), 0.0);
  float body = coarse.r * (0.75 + 0.25 * dot(coarse.gba, vec3(0.625, 0.25, 0.125)));
  float wisps = dot(textureLod(detail, p * 2.1 + vec3(3.0 * wind, 0, 0), 0.0).rgb, vec3(0.625, 0.25, 0.125));
  return 180.0 * max(body * profile - 0.65 - 0.32 * (1.0 - wisps), 0.0);
}

void main() {
  vec3 ray = normalize(direction);
  float rise = max(ray.y, 0.04);
  vec3 sky = mix(vec3(0.6, 0.72, 0.86), vec3(0.07, 0.22, 0.6), sqrt(rise));

  // Front to back: each step adds the light that it scatters, and dims what lies behind it.
  vec3 light = vec3(0);
  float clear = 1.0, stride = 0.6 / rise / float(STEPS);
  for (int i = 0; i < STEPS && clear > 0.004; i++) {
    vec3 p = vec3(ray.x, rise, ray.z) * (1.0 / rise + (float(i) + 0.5) * stride);
    float absorbed = 1.0 - exp(-density(p) * stride);
    if (absorbed == 0.0) continue;
    float sunlit = exp(-0.06 * density(p + 0.05 * SUN) - 0.14 * density(p + 0.18 * SUN));
    light += clear * absorbed * mix(vec3(0.3, 0.37, 0.5), vec3(1.0, 0.97, 0.92), sunlit);
    clear *= 1.0 - absorbed;
  }
  gl_FragColor = vec4(mix(sky, light + clear * sky, smoothstep(0.04, 0.3, rise)), 1);
  #include <colorspace_fragment>
}
