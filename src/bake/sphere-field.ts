import { fail } from '../error.js';
import { code, vector } from '../glsl/terms.js';
import type { Field } from '../graph/field.js';
import { type GraphNode, nodeKind } from '../graph/kind.js';
import { choice } from '../graph/options.js';
import { kinds } from '../graph/resolve.js';
import { type normalNode, slopeFactors } from '../nodes/derivative/normal.js';
import type { SphereProjection } from './sphere.js';

/** The field to sample on a sphere. It is the given one, unless that is a normal map. `node` is its resolved form. */
export function onSphere(field: Field, node: GraphNode, projection: SphereProjection): Field {
  const { dimensions, content } = node.facts;
  if (dimensions === 1 || dimensions === 2) {
    const problem = `projection "${projection}" samples a sphere in 3D, and this field is ${dimensions}D`;
    fail(node.path || 'projection', `${problem}; give its noises dimensions: 3`);
  }
  if (content !== 'normal' || !node.options.source) return field;
  if (field.type === 'variant') {
    return {
      ...field,
      source: onSphere(field.source as Field, node.options.source as GraphNode, projection),
    };
  }
  if (field.type !== 'normal') {
    fail(
      node.path || 'projection',
      `${field.type} cannot move normals on a sphere; apply it to the height, and normal last`,
    );
  }
  // It is no node for recipes, so it is not listed until a bake needs it.
  const kind = sphereNormalKind(node.kind as unknown as typeof normalNode.kind);
  if (!kinds.has(kind.type)) kinds.set(kind.type, kind);
  return { ...field, type: kind.type, projection };
}

/**
 * The normals of a sphere that a height field displaces. For an equirectangular map they are in tangent space: x
 * points along u (east) and y along v (north). A cube map needs no UVs and so has no tangents: its normals are in
 * the sphere's own space.
 */
function sphereNormalKind(normalKind: typeof normalNode.kind) {
  return nodeKind({
    type: 'sphere normal',
    options: { ...normalKind.options, projection: choice(['equirect', 'cube']) },
    moves: true,
    describe: (values, place) => normalKind.describe(values, place),
    glsl(values, g) {
      const [flat, point] = [values.projection === 'equirect', code`${g.point()}.xyz`];
      const gradient = code`${g.gradient(values.source, values.step)}.xyz`;
      const out = g.let('vec3', `2.0 * ${point} - 1.0`, 'outward');
      // At a pole any direction will do for east.
      const east = g.let(
        'vec3',
        `${out}.xz == vec2(0) ? vec3(0, 0, 1) : normalize(vec3(-${out}.z, 0, ${out}.x))`,
        'east',
      );
      const north = g.let('vec3', `cross(${east}, ${out})`, 'north');
      const factors = vector(slopeFactors(flat ? values : { ...values, convention: 'opengl' }));
      const tilted = `vec3(${factors} * vec2(dot(${gradient}, ${east}), dot(${gradient}, ${north})), 1)`;
      return `normalize(${flat ? '' : `mat3(${east}, ${north}, ${out}) * `}${tilted})`;
    },
    sample(values, { p, out, gradient }) {
      const flat = values.projection === 'equirect';
      const slope = gradient(values.source, values.step);
      const factors = slopeFactors(flat ? values : { ...values, convention: 'opengl' }) as number[];
      return () => {
        const [x, y, z] = [2 * p[0] - 1, 2 * p[1] - 1, 2 * p[2] - 1];
        const radius = Math.hypot(x, z);
        const east = radius ? [-z / radius, 0, x / radius] : [0, 0, 1];
        const north = [-east[2] * y, radius, east[0] * y];
        const [a, b] = [east, north].map(
          (way, i) => factors[i] * (way[0] * slope[0] + way[1] * slope[1] + way[2] * slope[2]),
        );
        const tilted = flat ? [a, b, 1] : [x, y, z].map((outward, i) => a * east[i] + b * north[i] + outward);
        const length = Math.hypot(a, b, 1);
        out.set(tilted.map((component) => component / length));
      };
    },
  });
}
