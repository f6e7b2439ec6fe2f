import {
  faceDirection,
  float,
  Fn,
  max,
  modelViewMatrix,
  normalLocal,
  normalView,
  positionGeometry,
  positionView,
  uv,
  varying,
  vec2,
  vec4,
} from 'three/tsl';
import { BackSide, DoubleSide, type Node, type NodeBuilder } from 'three/webgpu';
import gradientChunk from '../../glsl/surface/surface-gradient.glsl';
import { guarded } from '../compose/guard.js';
import type { SlotName } from '../three/inject/slots.js';
import type { Mapping } from '../three/inject/spaces.js';
import { ENTRY, glslFunction } from './glsl-function.js';

/** How much the height of a slot grows to the next pixel in x and in y. */
export interface Rise {
  readonly slot: SlotName;
  readonly node: Node<'vec2'>;
  mappingIn(builder: NodeBuilder): Mapping;
}

const surfaceGradient = /* @__PURE__ */ glslFunction('vec3', ['vec3', 'vec3', 'vec2'], () => ({
  glsl: `${guarded(gradientChunk.name, gradientChunk.code)}
    vec3 ${ENTRY}(vec3 up, vec3 view, vec2 change) { return ${gradientChunk.name}(up, dFdx(view), dFdy(view), change); }`,
  uniforms: {},
  values: {},
}));

/** A normal in view space, tilted by some heights. `repeat` is the number of tiles in one unit. */
export function tiltNormal(
  normal: Node<'vec3'>,
  rises: readonly Rise[],
  repeat: readonly number[],
): Node<'vec3'> {
  return Fn((builder) => {
    const { material, geometry } = builder;
    // Flat shading takes its normals from the moved triangles already.
    const isFlat = ('flatShading' in material && material.flatShading) || !geometry.hasAttribute('normal');
    const total = rises
      .filter(({ slot }) => !(isFlat && slot === 'displacement'))
      .reduce<Node<'vec2'>>(
        (sum, rise) => sum.add(rise.node.mul(unitInView(rise, builder, repeat))),
        vec2(0),
      );
    // Heights rise along the geometry's normal, so seen from behind a bump is a dent.
    const side = material.side === DoubleSide ? faceDirection : float(material.side === BackSide ? -1 : 1);
    return normal.sub(alongSurface(total.mul(side))).normalize();
  })();
}

/** The gradient in view space of something that changes by this much to the next pixels. */
function alongSurface(change: Node<'vec2'>): Node<'vec3'> {
  return surfaceGradient(normalView, positionView, change);
}

/** The length in view space of a height of 1. That of a normal map is measured in tiles, by their shorter side. */
function unitInView(
  { slot, mappingIn }: Rise,
  builder: NodeBuilder,
  [across, up]: readonly number[],
): Node<'float'> {
  const { source } = mappingIn(builder);
  if (slot === 'normal' && source === 'uv') {
    const [u, v] = [uv().x.mul(across), uv().y.mul(up)].map((each) =>
      alongSurface(vec2(each.dFdx(), each.dFdy())).length(),
    );
    return max(u, v, 1e-9).reciprocal();
  }
  const tiles = slot === 'normal' ? Math.max(Math.abs(across), Math.abs(up), 1e-9) : 1;
  if (source === 'world') return float(1 / tiles);

  // Nodes cannot read an instance's matrix, but its scale shows in the area that a pixel covers.
  const hasInstances = 'isInstancedMesh' in builder.object || 'isBatchedMesh' in builder.object;
  const needsArea = (hasInstances && slot !== 'displacement') || !builder.geometry.hasAttribute('normal');
  const area = (position: Node<'vec3'>) => position.dFdx().cross(position.dFdy()).length();
  const scale = needsArea
    ? area(positionView).div(area(positionGeometry).max(1e-30)).sqrt()
    : varying(modelViewMatrix.mul(vec4(normalLocal.normalize(), 0)).xyz.length());
  return scale.div(tiles);
}
