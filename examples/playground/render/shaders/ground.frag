// Draws an endless plane as seen from `u_eye`, in tiles with z up, into a square texture that will fill the canvas.
uniform float u_size;
uniform vec2 u_canvas;
uniform vec3 u_eye;
uniform bool u_flipped;
out vec4 o_color;

const float PITCH = 0.3, HALF_VIEW = 0.5;
const vec3 HAZE = vec3(0.5, 0.56, 0.63), ZENITH = vec3(0.1, 0.2, 0.42);
// In heights of the eye.
const float HAZE_DISTANCE = 150.0;

// The eye looks along y, and a little down.
vec3 rayThrough(vec2 texel) {
  vec2 screen = (2.0 * texel / u_size - 1.0) * vec2(u_canvas.x / u_canvas.y, 1) * HALF_VIEW;
  return vec3(screen.x, cos(PITCH) + screen.y * sin(PITCH), screen.y * cos(PITCH) - sin(PITCH));
}

// From below the eye to where a ray meets the ground.
vec2 wayAlong(vec3 ray) {
  return ray.xy * u_eye.z / max(-ray.z, 1e-4);
}

// The lamps' y is up. They are turned so that the main one stands ahead and to the left, where it shows relief best.
vec3 toLampSpace(vec3 v) {
  return normalize(vec3(-v.y, v.z, -v.x));
}

void main() {
  vec3 ray = rayThrough(gl_FragCoord.xy);
  o_color = vec4(onScreen(mix(HAZE, ZENITH, 1.0 - exp(-7.0 * max(ray.z, 0.0)))), 1);
  if (ray.z > -1e-3) return;

  // A pixel covers a long, thin patch of the ground. A square of its area keeps detail that its length would blur away.
  vec2 way = wayAlong(ray);
  vec2 pixel = max(u_size / u_canvas, 1.0);
  float across = distance(wayAlong(rayThrough(gl_FragCoord.xy + vec2(pixel.x, 0))), way);
  float along = distance(wayAlong(rayThrough(gl_FragCoord.xy - vec2(0, pixel.y))), way);
  Maps m = mapsAt(u_eye.xy + way, sqrt(across * along));

  vec3 n = toLampSpace(u_flipped ? m.normal * vec3(-1, -1, 1) : m.normal);
  vec3 light = shade(n, toLampSpace(-ray), m.color, m.roughness, m.metalness, m.occlusion, m.emissive);
  float clearness = exp(-length(way) / (u_eye.z * HAZE_DISTANCE));
  o_color = vec4(onScreen(mix(HAZE, light * m.opacity, clearness)), 1);
}
