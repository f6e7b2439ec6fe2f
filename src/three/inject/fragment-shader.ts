import gradientChunk from '../../../glsl/surface/surface-gradient.glsl';
import { vectorType } from '../../glsl/terms.js';
import { type Layer, totalOf } from './layers.js';
import { mappingFor, positionSource, type ShaderPlan } from './shader-plan.js';
import { sampleLayer, type SurfacePoint } from './sampling.js';
import { SLOTS } from './slots.js';
import type { Source } from './source.js';

const UV: SurfacePoint = { position: 'ntSurfaceUv', normal: 'ntUp', steps: ['ntUvDx', 'ntUvDy'] };
const POSITION: SurfacePoint = { position: 'ntPosition', normal: 'ntUp', steps: ['ntDx', 'ntDy'] };

/**
 * Makes a fragment shader evaluate the layers and apply their results.
 * They are evaluated first of all, since derivatives are undefined once a neighbouring pixel is discarded.
 */
export function patchFragmentShader(source: Source, plan: ShaderPlan): void {
  if (plan.layers.length > 0) source.start(describeSurface(plan));
  const rises: string[] = [];
  for (const layer of plan.layers) {
    const mapping = mappingFor(plan, layer);
    source.declare(layer.shader.glsl);
    layer.chunks?.forEach(source.use);
    for (const { slot, channels, unused } of layer.outputs) {
      const { multiply } = SLOTS[slot];
      const type = multiply ? vectorType(channels) : 'vec2';
      source.start(`${type} ${totalOf(slot)} = ${type}(0);`);
      if (unused) continue;
      if (multiply) source.after(multiply.after, multiply.code(totalOf(slot), channels));
      else rises.push(addRise(source, plan, layer, slot));
    }
    source.start(sampleLayer(layer, mapping, mapping.source === 'uv' ? UV : POSITION, source.use));
  }
  if (rises.length > 0) source.after(['normal_fragment_maps'], tiltNormal(source, rises));
}

/** Declares the variables that `UV` and `POSITION` name. */
function describeSurface(plan: ShaderPlan): string {
  const { primitive, hasUv } = plan;
  const uv = primitive === 'point' && !hasUv ? 'gl_PointCoord.x, 1.0 - gl_PointCoord.y' : 'ntUv';
  // Far from the origin, world positions are too coarse to subtract. Those in view space are not.
  const step = (axis: string) =>
    positionSource(plan) === 'world' ? `ntViewD${axis} * mat3(viewMatrix)` : `dFd${axis}(ntPosition)`;
  const hasFaces = primitive === 'mesh' || primitive === 'sprite';
  return `
    vec3 ntSurfaceUv = vec3(${uv}, 0), ntUvDx = dFdx(ntSurfaceUv), ntUvDy = dFdy(ntSurfaceUv);
    vec3 ntViewDx = dFdx(ntView.xyz), ntViewDy = dFdy(ntView.xyz);
    vec3 ntDx = ${step('x')}, ntDy = ${step('y')};
    // Without normals in the geometry, that of the triangle serves.
    vec3 ntUp = ${hasFaces ? 'ntNormal == vec3(0) ? cross(ntDx, ntDy) : ' : ''}ntNormal;
    ntUp = dot(ntUp, ntUp) > 0.0 ? normalize(ntUp) : vec3(0, 0, 1);
    // Steps along the smooth surface leave out displacement, and do not show the triangles.
    ntDx -= ntUp * dot(ntUp, ntDx);
    ntDy -= ntUp * dot(ntUp, ntDy);`;
}

/** Code that adds to `rise` how much a slot's height grows to the next pixel, in view space. */
function addRise(source: Source, plan: ShaderPlan, layer: Layer, slot: keyof typeof SLOTS): string {
  const total = totalOf(slot);
  if (slot === 'bump') return `rise += ${total} * ntView.w;`;
  // Flat shading takes its normals from the moved triangles already.
  if (slot === 'displacement') return `#ifndef FLAT_SHADED\nrise += ${total} * ntView.w;\n#endif`;

  // The height that a normal map describes is measured in tiles. A stretched tile counts by its shorter side,
  // as it does for three.js's own normal maps.
  if (mappingFor(plan, layer).source !== 'uv') {
    return `rise += ${total} * ntView.w / max(max(abs(ntRepeat.x), abs(ntRepeat.y)), 1e-9);`;
  }
  const [u, v] = ['x', 'y'].map(
    (axis) => `length(${alongSurface(source, `vec2(ntUvDx.${axis}, ntUvDy.${axis}) * ntRepeat.${axis}`)})`,
  );
  return `rise += ${total} / max(max(${u}, ${v}), 1e-9);`;
}

/** Heights rise along the geometry's normal, so seen from behind a bump is a dent. */
function tiltNormal(source: Source, rises: readonly string[]): string {
  return `{
    vec2 rise = vec2(0);
    ${rises.join('\n')}
    #if defined(DOUBLE_SIDED)
    rise *= faceDirection;
    #elif defined(FLIP_SIDED)
    rise = -rise;
    #endif
    normal = normalize(normal - ${alongSurface(source, 'rise')});
  }`;
}

function alongSurface(source: Source, change: string): string {
  return `${source.use(gradientChunk)}(nonPerturbedNormal, ntViewDx, ntViewDy, ${change})`;
}
