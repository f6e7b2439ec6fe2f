import { applyPreset, bakeTexture } from 'noisetile/three';
import * as THREE from 'three';
import { animate, camera, controls, scene } from '../shared/stage.js';
import { cloudCover, planet, sky } from './planet.js';

// The address may ask for another size, such as ?size=4096.
const size = Number(new URLSearchParams(location.search).get('size') ?? 2048);
const [surface, cloudMap, stars] = await Promise.all([
  applyPreset(new THREE.MeshStandardMaterial(), planet, { size, projection: 'equirect' }),
  bakeTexture(cloudCover, { size, projection: 'equirect' }),
  bakeTexture(sky, { size: size / 2, projection: 'cube' }),
]);

const sphere = new THREE.SphereGeometry(1, 128, 64);
export const globe = new THREE.Mesh(sphere, surface);
const clouds = new THREE.Mesh(
  sphere,
  new THREE.MeshLambertMaterial({ alphaMap: cloudMap, transparent: true }),
);
clouds.scale.setScalar(1.008);

const sun = new THREE.DirectionalLight('#fff4e6', 3.4);
sun.position.set(-4, 1.5, 3.2);

// The air glows the more, the nearer a ray passes the ground, and only where the sun reaches it.
const air = new THREE.Mesh(
  sphere,
  new THREE.ShaderMaterial({
    uniforms: { sun: { value: sun.position } },
    vertexShader: `
      varying vec3 place;
      void main() {
        place = 1.1 * position;
        gl_Position = projectionMatrix * viewMatrix * vec4(place, 1);
      }`,
    fragmentShader: `
      uniform vec3 sun;
      varying vec3 place;
      void main() {
        vec3 ray = normalize(place - cameraPosition), nearest = place - ray * dot(place, ray);
        float altitude = length(nearest) - 1.0;
        float glow = exp(altitude > 0.0 ? -70.0 * altitude : 9.0 * altitude);
        float day = smoothstep(-0.35, 0.6, dot(normalize(place), normalize(sun)));
        gl_FragColor = vec4(vec3(0.3, 0.55, 1.0) * glow * day * 0.75, 1);
      }`,
    blending: THREE.AdditiveBlending,
    transparent: true,
    depthWrite: false,
  }),
);
air.renderOrder = 1;

const tilted = new THREE.Group().add(globe, clouds);
tilted.rotation.set(0.35, 0, -0.3);
scene.add(tilted, air, sun, new THREE.AmbientLight('#8fa8ff', 0.06));
scene.background = stars;
camera.fov = 45;
camera.position.set(0, 0, 2.95);
Object.assign(controls, { minDistance: 1.6, maxDistance: 12, enablePan: false });

animate((seconds) => {
  globe.rotation.y = seconds / 30;
  clouds.rotation.y = seconds / 24;
});
