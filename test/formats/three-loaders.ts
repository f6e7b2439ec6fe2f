import * as THREE from 'three';
import { EXRLoader } from 'three/addons/loaders/EXRLoader.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';

const renderer = new THREE.WebGLRenderer();

const LOADERS = {
  png: new THREE.TextureLoader(),
  exr: new EXRLoader().setDataType(THREE.FloatType),
  ktx2: new KTX2Loader().detectSupport(renderer),
};

/** Runs in the page: loads a file as an app would, and draws one level of it with its slices stacked. */
export async function loadAndSample(format, file, level) {
  const texture = await LOADERS[format].loadAsync(URL.createObjectURL(new Blob([file])));
  if (format === 'exr') texture.minFilter = texture.magFilter = THREE.NearestFilter;
  const { image, isData3DTexture: volume } = texture;
  const [width, height, depth] = [image.width, image.height, image.depth].map((size) => size >> level || 1);
  const texel = volume ? `ivec3(at.x, at.y % ${height}, at.y / ${height})` : 'at';
  const material = new THREE.ShaderMaterial({
    uniforms: { map: { value: texture } },
    vertexShader: 'void main() { gl_Position = vec4(position, 1.0); }',
    fragmentShader: `uniform highp ${volume ? 'sampler3D' : 'sampler2D'} map;
      void main() { ivec2 at = ivec2(gl_FragCoord.xy); gl_FragColor = texelFetch(map, ${texel}, ${level}); }`,
  });
  const target = new THREE.WebGLRenderTarget(width, height * depth, { type: THREE.FloatType });
  renderer.setRenderTarget(target);
  renderer.render(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), new THREE.Camera());
  const data = new Float32Array(width * height * depth * 4);
  renderer.readRenderTargetPixels(target, 0, 0, width, height * depth, data);
  return { data, colorSpace: texture.colorSpace };
}
