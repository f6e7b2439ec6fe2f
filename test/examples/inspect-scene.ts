/** Runs in a three.js example's page, and draws its objects unshaded so that their colours can be predicted. */
import * as THREE from 'three';
import { camera, renderer } from '../../examples/shared/stage.js';
import { drawFloats } from '../three/draw-floats.js';

/** Colours at points all over a mesh, each seen head-on and from so near that no mip level is used. */
export function closeUps(mesh) {
  const scene = unshaded(mesh);
  const { position, uv } = mesh.geometry.attributes;
  const triangles = (mesh.geometry.index ?? position).count / 3;
  return Array.from({ length: 40 }, (_, i) => {
    const first = 3 * Math.floor(((i + 0.37) * triangles) / 40);
    const corners = [0, 1, 2].map((k) => mesh.geometry.index?.getX(first + k) ?? first + k);
    const triangle = new THREE.Triangle().setFromAttributeAndIndices(position, ...corners);
    const local = triangle.getMidpoint(new THREE.Vector3());
    const eye = new THREE.OrthographicCamera(-2e-4, 2e-4, 2e-4, -2e-4, 0, 0.02);
    mesh.localToWorld(
      eye.position.copy(local).addScaledVector(triangle.getNormal(new THREE.Vector3()), 0.01),
    );
    eye.lookAt(mesh.localToWorld(local.clone()));
    return {
      local: local.toArray(),
      uv: [0, 1].map((axis) => corners.reduce((sum, corner) => sum + uv.getComponent(corner, axis) / 3, 0)),
      color: drawFloats(renderer, scene, eye, 1).color.slice(0, 3),
    };
  });
}

/** The ground's height and colour on a grid around (x, z), whose points fall on every eighth vertex. */
export function fromAbove(ground, x = 0, z = 0, size = 31) {
  const reach = size / 64;
  const eye = new THREE.OrthographicCamera(-reach, reach, reach, -reach, 0, 1);
  eye.position.set(x, 0.5, z);
  eye.rotation.x = -Math.PI / 2;
  // Nine pixels to a point, so that a triangle is no smaller than a pixel.
  const side = size * 9;
  const { color, depth } = drawFloats(renderer, unshaded(ground), eye, side);
  return Array.from({ length: size * size }, (_, i) => {
    const [column, row] = [i % size, Math.floor(i / size)];
    const pixel = (row * 9 + 4) * side + column * 9 + 4;
    const uv = [0.5 + x - reach + (column + 0.5) / 32, 0.5 - z - reach + (row + 0.5) / 32];
    return { uv, height: 0.5 - depth[pixel], color: color.slice(pixel * 4, pixel * 4 + 3) };
  });
}

/** How far the ground is raised at a place of the world. */
export function heightAt(ground, x, z) {
  const eye = new THREE.OrthographicCamera(-0.01, 0.01, 0.01, -0.01, 0, 10);
  eye.position.set(x, 10, z);
  eye.rotation.x = -Math.PI / 2;
  return 10 - 10 * drawFloats(renderer, ground.parent, eye, 1).depth[0];
}

/** The ray through the picture's lower left corner, and what it gains across and up the picture. */
export function imagePlane() {
  const ray = (x, y) => new THREE.Vector3(x, y, 0).unproject(camera).sub(camera.position);
  const corner = ray(-1, -1);
  return [corner, ray(1, -1).sub(corner), ray(-1, 1).sub(corner)].map((vector) => vector.toArray());
}

/** A scene of the mesh alone, whose material then shows its colour as it is before lighting. */
function unshaded(mesh) {
  const { material } = mesh;
  const { onBeforeCompile } = material;
  material.onBeforeCompile = (program, ...rest) => {
    onBeforeCompile.call(material, program, ...rest);
    program.fragmentShader = program.fragmentShader.replace(
      '#include <opaque_fragment>',
      'gl_FragColor = diffuseColor;',
    );
  };
  material.needsUpdate = true;
  return new THREE.Scene().add(mesh);
}
