import type { IUniform } from 'three';
import { element, vec2, vec3, vec4 } from 'three/tsl';
import type { ArrayNode, Node } from 'three/webgpu';
import { include, type SourceLine } from '../compose/includes.js';
import type { Chunk } from '../glsl/chunk.js';
import { vectorType } from '../glsl/terms.js';
import type { Layer } from '../three/inject/layers.js';
import { sampleLayer } from '../three/inject/sampling.js';
import type { Mapping } from '../three/inject/spaces.js';
import { ENTRY, glslFunction, type GlslSource } from './glsl-function.js';
import type { Surface } from './surface.js';

/** A variable that a layer's code adds to. */
export interface Total {
  readonly name: string;
  readonly size: number;
}

/** A layer with the values of its uniforms. */
export interface BoundLayer {
  readonly layer: Layer;
  readonly values: Readonly<Record<string, IUniform>>;
}

const WITH_PIXELS = `
  vec3 ntDx = dFdx(ntStepping), ntDy = dFdy(ntStepping);
  // Without normals in the geometry, that of the triangle serves.
  ntUp = ntUp == vec3(0) ? cross(ntDx, ntDy) : ntUp;`;

const UNIT_NORMAL = `
  ntUp = dot(ntUp, ntUp) > 0.0 ? normalize(ntUp) : vec3(0, 0, 1);`;

const ALONG_SURFACE = `
  ntDx -= ntUp * dot(ntUp, ntDx);
  ntDy -= ntUp * dot(ntUp, ntDy);`;

/**
 * Lays a layer on a surface with the GLSL that `injectFields` uses for `WebGLRenderer`. A node has one value, so the
 * totals come back one after another in the sixteen numbers of a matrix.
 */
export function layerFunction(
  layerFor: (hasPixels: boolean) => BoundLayer,
  totals: readonly Total[],
  mapping: Mapping,
): (surface: Surface, repeat: Node<'vec3'>) => Node<'mat4'> {
  const call = glslFunction('mat4', ['vec3', 'vec3', 'vec3', 'vec3'], (hasPixels) =>
    writeFunction(layerFor(hasPixels), totals, mapping, hasPixels),
  );
  return ({ position, normal, stepping }, repeat) => call(position, normal, stepping, repeat);
}

/** The totals in the result of a `layerFunction`, as floats and vectors. */
export function unpack(matrix: Node<'mat4'>, totals: readonly Total[]): Node[] {
  // The types of three.js do not know that a matrix has elements.
  const columns = [0, 1, 2, 3].map((column) => element(matrix as Node as ArrayNode<'vec4'>, column));
  const numbers = columns.flatMap(({ x, y, z, w }) => [x, y, z, w]);
  return totals.map(({ size }) => {
    const [x, y, z, w] = numbers.splice(0, size);
    return size === 1 ? x : size === 2 ? vec2(x, y) : size === 3 ? vec3(x, y, z) : vec4(x, y, z, w);
  });
}

function writeFunction(
  { layer, values }: BoundLayer,
  totals: readonly Total[],
  mapping: Mapping,
  hasPixels: boolean,
): GlslSource {
  const chunks = new Map<string, SourceLine[]>();
  const use = (chunk: Chunk) => include(chunks, chunk, 'weft', '');
  layer.chunks?.forEach(use);
  const steps = hasPixels ? (['ntDx', 'ntDy'] as const) : undefined;
  const sampling = sampleLayer(layer, mapping, { position: 'ntPosition', normal: 'ntUp', steps }, use);
  const numbers = totals.flatMap(({ name, size }) =>
    size > 1 ? [...'xyzw'.slice(0, size)].map((axis) => `${name}.${axis}`) : name,
  );

  const lines = [
    // The composed code comes first, so that its lines keep their numbers.
    layer.shader.glsl,
    ...[...chunks.values()].flat().map(([line]) => line),
    `mat4 ${ENTRY}(vec3 ntPosition, vec3 ntUp, vec3 ntStepping, vec3 ntRepeat) {`,
    hasPixels ? WITH_PIXELS + UNIT_NORMAL + ALONG_SURFACE : UNIT_NORMAL,
    ...totals.map(({ name, size }) => `${vectorType(size)} ${name} = ${vectorType(size)}(0);`),
    sampling,
    `return mat4(${Array.from({ length: 16 }, (_, i) => numbers[i] ?? '0').join(', ')});`,
    '}',
  ];
  return { ...layer.shader, glsl: lines.join('\n'), values };
}
