import type { ArrayCamera, Camera, Light, Material, Object3D, Scene, WebGLRenderer } from 'three';

export type ShadowProperty = 'customDepthMaterial' | 'customDistanceMaterial';

/** The material that draws an object's shadow, or nothing if three.js's own will do. */
export type ShadowOf = (object: Object3D, property: ShadowProperty) => Material | undefined;

const PROPERTIES = ['customDepthMaterial', 'customDistanceMaterial'] as const;

const connected = /* @__PURE__ */ new WeakSet<Object3D>();
const awaitingRedraw = /* @__PURE__ */ new WeakSet<Scene>();

/**
 * Gives an object that is being drawn, and the others of its scene, the shadow materials that their fields need.
 *
 * three.js takes a shadow's material from the object, and a material meets its objects only when they are drawn.
 * By then the shadows of the frame are done. So a frame in which new objects turn up is drawn a second time.
 */
export function connectShadows(
  renderer: WebGLRenderer,
  scene: Scene,
  camera: Camera,
  object: Object3D,
  shadowOf: ShadowOf,
): void {
  const needsConnecting = (each: Object3D) =>
    each.castShadow &&
    !connected.has(each) &&
    PROPERTIES.some((property) => !each[property] && shadowOf(each, property));
  if (!renderer.shadowMap.enabled || !needsConnecting(object)) return;

  connect(object, shadowOf);
  scene.traverse((each) => {
    // Objects that the camera does not see cast shadows too.
    if (needsConnecting(each)) connect(each, shadowOf);
    const { shadow } = each as Light & { shadow?: { needsUpdate: boolean } };
    if (shadow) shadow.needsUpdate = true;
  });
  renderer.shadowMap.needsUpdate = true;
  // Without clearing, a second frame would be drawn over the first. The next one is right in any case.
  if (renderer.autoClear && scene.isScene && !renderer.xr.isPresenting) redrawOnce(renderer, scene, camera);
}

/** The properties are looked up at each use, so they follow the object's material. What the app sets comes first. */
function connect(object: Object3D, shadowOf: ShadowOf): void {
  connected.add(object);
  for (const property of PROPERTIES) {
    let own = object[property];
    Object.defineProperty(object, property, {
      configurable: true,
      get: () => own ?? shadowOf(object, property),
      set(material) {
        own = material;
      },
    });
  }
}

function redrawOnce(renderer: WebGLRenderer, scene: Scene, camera: Camera): void {
  if (awaitingRedraw.has(scene)) return;
  awaitingRedraw.add(scene);
  const { onAfterRender } = scene;
  scene.onAfterRender = (...details) => {
    onAfterRender.apply(scene, details);
    // A mirror or a probe may draw the scene in the middle of this frame, with another camera.
    const ended: Camera & Partial<Pick<ArrayCamera, 'cameras'>> = details[2];
    if (![ended, ...(ended.cameras ?? [])].includes(camera)) return;
    scene.onAfterRender = onAfterRender;
    awaitingRedraw.delete(scene);
    renderer.render(scene, ended);
  };
}
