import { abs, compose, fbm, multiply, param, perlin, ramp, smoothstep, turbulence, warp } from 'noisetile';
import { brickWall } from 'noisetile/presets';
import { applyPreset, injectFields, toUniforms } from 'noisetile/three';
import * as THREE from 'three';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import { animate, camera, scene } from '../shared/stage.js';

// A preset, baked onto a standard material.
const bricks = await applyPreset(new THREE.MeshStandardMaterial(), brickWall, { size: 512 });

// A 3D field inside a built-in material. It is sampled in the object's space, so it needs no UV map.
const stone = fbm(perlin({ frequency: 2, dimensions: 3, seed: 5 }), { octaves: 5, persistence: 0.55 });
const veins = abs(stone);
export const jadeColor = ramp(veins, ['#f3e3b5', [0.1, '#5fae8c'], [0.4, '#17705a'], '#0a3d36'], {
  from: [0, 0.4],
});
const jade = new THREE.MeshStandardMaterial({ roughness: 0.25 });
injectFields(jade, { color: jadeColor, bump: multiply(smoothstep(veins, 0, 0.06), 0.002) });

// A composed function in a shader of your own, with a live parameter.
const cells = turbulence(perlin({ frequency: 3, dimensions: 3, phase: param('time', 0) }), { octaves: 4 });
export const fireColor = ramp(
  warp(cells, { by: perlin({ frequency: 2, dimensions: 3 }), amount: 0.15 }),
  ['#fff3b0', '#ffab2e', '#e5480f', '#6b0f0a', '#1c0507'],
  { from: [0.03, 0.45] },
);
const shader = compose(fireColor, { name: 'fire' });
const fire = new THREE.ShaderMaterial({
  uniforms: toUniforms(shader),
  vertexShader: `
    varying vec3 place;
    void main() {
      place = position;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
    }`,
  fragmentShader: `
    ${shader.glsl}
    varying vec3 place;
    void main() {
      gl_FragColor = vec4(fire(place), 1);
      #include <colorspace_fragment>
    }`,
});

export const objects = [
  new THREE.Mesh(new RoundedBoxGeometry(1.25, 1.25, 1.25, 4, 0.04), bricks),
  new THREE.Mesh(new THREE.TorusKnotGeometry(0.52, 0.22, 160, 32), jade),
  new THREE.Mesh(new THREE.SphereGeometry(0.8, 64, 32), fire),
];
objects.forEach((object, index) => object.position.setX(2.3 * (index - 1)));

const sun = new THREE.DirectionalLight('#fff2e0', 2.6);
sun.position.set(-2, 3, 4);
scene.add(...objects, sun, new THREE.HemisphereLight('#dbe7ff', '#4a3f36', 1.3));
scene.background = new THREE.Color('#1b1e24');
camera.position.set(0, 1.6, 7);

animate((seconds) => {
  for (const object of objects) object.rotation.y = 0.6 + seconds / 8;
  // uniformValues wraps the clock, so the fire stays smooth however long it burns.
  fire.uniforms.fire_time.value = shader.uniformValues({ time: seconds / 12 }).fire_time;
});
