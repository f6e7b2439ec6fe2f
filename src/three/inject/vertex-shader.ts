import { mappingFor, positionSource, type ShaderPlan } from './shader-plan.js';
import { sampleLayer } from './sampling.js';
import type { Source } from './source.js';

/** From the object to the world, with the matrix of the instance or batch. A missing normal reads as zero. */
const SETUP = `
  mat4 ntModel = modelMatrix;
  #ifdef USE_INSTANCING
  ntModel = ntModel * instanceMatrix;
  #endif
  #ifdef USE_BATCHING
  ntModel = ntModel * batchingMatrix;
  #endif
  ntUv = uv;
  ntPosition = position;
  ntNormal = normal;`;

/** The world sees a mesh as it is posed. Not every material works out that normal, so this does it again. */
const TO_WORLD = `
  mat3 ntToObject = inverse(mat3(ntModel));
  ntPosition = (ntModel * vec4(transformed, 1)).xyz;
  {
    #include <beginnormal_vertex>
    #include <morphnormal_vertex>
    #include <skinnormal_vertex>
    ntNormal = objectNormal * ntToObject;
  }`;

const UNIT_NORMAL = `
  if (ntNormal != vec3(0)) ntNormal = normalize(ntNormal);
  vec3 ntUp = ntNormal == vec3(0) ? vec3(0, 0, 1) : ntNormal;`;

/** Makes a vertex shader set the varyings, and move the vertices if the plan has displacement. */
export function patchVertexShader(source: Source, plan: ShaderPlan): void {
  const inWorld = positionSource(plan) === 'world';
  if (plan.primitive === 'sprite') return patchSprite(source, inWorld);

  // In the object's space a field sticks to the rest pose, and so moves with a skinned or morphed mesh.
  const posed = ['skinning_vertex', 'morphtarget_vertex'];
  const place = inWorld ? posed : ['begin_vertex'];
  source.after(place, [SETUP, inWorld ? TO_WORLD : '', UNIT_NORMAL].join(''));

  const { displacement } = plan;
  if (displacement) {
    const mapping = mappingFor(plan, displacement);
    const position = mapping.source === 'uv' ? 'vec3(uv, 0)' : 'ntPosition';
    source.declare(displacement.shader.glsl);
    source.after(
      place,
      `float ntHeight = 0.0;
      ${sampleLayer(displacement, mapping, { position, normal: 'ntUp' }, source.use)}
      transformed += ${inWorld ? 'ntToObject * ' : ''}ntUp * ntHeight;`,
    );
  }

  const heightScale = inWorld ? '1' : 'length(viewMatrix * (ntModel * vec4(ntUp, 0)))';
  source.after(['project_vertex'], `ntView = vec4(mvPosition.xyz, ${heightScale});`);
}

/** A sprite is turned to the camera in view space, so its place in the world is found from there. */
function patchSprite(source: Source, inWorld: boolean): void {
  source.after(
    ['fog_vertex'],
    `ntUv = uv;
    ntPosition = ${inWorld ? '(mvPosition.xyz - viewMatrix[3].xyz) * mat3(viewMatrix)' : 'position'};
    ntNormal = vec3(0);
    ntView = vec4(mvPosition.xyz, 1);`,
  );
}
