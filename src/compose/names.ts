import { fail, show } from '../error.js';

/** The keywords, reserved words and built-in functions of GLSL ES 3.00, which no shader may redefine. */
const RESERVED = new RegExp(
  '^(_?(gl|webgl)_.*|GL_.*|.*__.*|[biudhf]?vec[2-4]|d?mat[2-4](x[2-4])?|' +
    '[iu]?(sampler|image)([123]D|Cube|Buffer|External).*|texture((Proj)?(Lod|Grad)?(Offset)?|Size|2D|Cube)|' +
    'texelFetch(Offset)?|a?(sin|cos|tan)h?|(un)?pack[SUH].*2x16|floatBitsTo(Int|Uint)|u?intBitsToFloat|' +
    '(less|greater)Than(Equal)?|(low|medium|high|super)p|(read|write)only|(exp|log)2?|dFd[xy]|' +
    `${(
      'main defined const uniform layout centroid flat smooth break continue do for while switch case default ' +
      'if else in out inout float int uint void bool true false invariant discard return precision struct ' +
      'attribute varying coherent volatile restrict resource atomic_uint noperspective patch sample subroutine ' +
      'common partition active asm class union enum typedef template this goto inline noinline public static ' +
      'extern external interface long short double half fixed unsigned input output filter sizeof cast ' +
      'namespace using radians degrees pow sqrt inversesqrt abs sign floor trunc round roundEven ceil fract ' +
      'mod modf min max clamp mix step smoothstep isnan isinf length distance dot cross normalize faceforward ' +
      'reflect refract matrixCompMult outerProduct transpose determinant inverse equal notEqual any all not fwidth'
    ).replaceAll(' ', '|')})$`,
);

/** The names of the chunks, of their guards, and of the uniforms of the fragment shader. */
const OUR_NAMES = /^(_?nt_.*|NT_.*|u_(resolution|slice))$/;

export function isReservedInGlsl(name: string): boolean {
  return RESERVED.test(name);
}

/** Returns `name` if a GLSL function may be called that. */
export function checkName(name: unknown): string {
  if (typeof name !== 'string' || !/^[a-z_]\w{0,199}$/i.test(name)) {
    fail('name', `${show(name)} is no GLSL identifier; use letters, digits and _, with no digit first`);
  }
  if (isReservedInGlsl(name) || OUR_NAMES.test(name))
    fail('name', `${show(name)} is reserved in GLSL; use another, such as "clouds"`);
  return name;
}

/** The uniform of a function's parameter or texture. */
export function uniformName(functionName: string, name: string): string {
  return `${functionName}_${name}`.replace('__', '_');
}
