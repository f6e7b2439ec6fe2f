import { expect, test } from 'vitest';
import { compose } from '../../src/index.js';
import { composeWgsl } from '../../src/wgsl/index.js';
import { fieldOf } from './custom-glsl.js';
import { useDevice } from './webgpu-page.js';

const { page, dispatch } = useDevice();

/** The body of `vec4 probe(vec2 p)`, and what comes before it. `p` is (0.25, 0.5) and then (0.75, 0.5). */
const CASES = {
  overloads: [
    'return vec4(f(1), f(p.x), f(p), f(1u));',
    'float f(int a) { return 1.0; } float f(float a) { return a; } float f(vec2 a) { return a.y; } float f(uint) { return 4.0; }',
  ],
  'out and inout parameters': [
    'vec2 a = p, b; float kept = p.x; twice(a, b, kept); return vec4(a, b.x, kept);',
    'void grow(inout vec2 a) { a.x /= a.y; a *= 2.0; } void twice(inout vec2 a, out vec2 b, float c) { c += 1.0; grow(a); b = c / a; grow(b); }',
  ],
  'assignment to swizzles': [
    'vec4 v = vec4(p, 3, 4); v.yx = v.xy; v.zw *= v.wz; v.st += 1.0; v.b = v.r = v.g; return v;',
  ],
  ternaries: [
    'return vec4(p.x < 0.5 ? p : -p, p.x > 0.9 ? 1.0 : p.x > 0.5 ? 2.0 : 3.0, (p.x < 0.5 ? 1 : 2) / 2);',
  ],
  'mod and %': [
    'int n = int(p.x * 20.0); return vec4(mod(-p, 0.4), mod(-7.0, 3.0), n % 4 + (ivec2(n) % 3).y);',
  ],
  'overflow in constants': [
    'return vec4((4000000000u * 3u) >> 8, (uvec2(4000000000u) + 400000000u).x >> 8, 0x7FFFFFFF + 2 >> 8, (0xFFFFFFFF << 4) + int(uint(-1) >> 20 << 28 >> 28));',
  ],
  'constants with no value, in a branch that is not taken': [
    'return p.x < 9.0 ? vec4(1) : vec4(1.0 / 0.0, sqrt(-1.0), clamp(p.x, 1.0, 0.0), smoothstep(1.0, 1.0, p.x));',
  ],
  'scalars among vectors': [
    'return vec4(clamp(p, 0.3, 0.6) + step(0.4, p), smoothstep(0.0, 1.0, p) + max(p, 0.6) + mix(p, p.yx, 0.3));',
  ],
  'bits and shifts': [
    'ivec2 n = ivec2(p * 40.0); n <<= 1; n ^= 5; return vec4(7 & n | 8 ^ n >> 1, -uint(n.x) & 255u, ~n.y + 1 << 2 & 63);',
  ],
  'precedence and signs': [
    'bool a = p.x < 0.5, b = p.y > 0.0; return vec4(a || b && !b, a ^^ b == a, 1.0 - (p.x - - -p.y) / (2.0 * p.x), 7 / 2 * 2 - 010);',
  ],
  comparisons: [
    'return vec4(p == vec2(0.25, 0.5), p != vec2(0.25, 0.5), all(bvec2(p.x < p.y, p.y > p.x)), mix(p, -p, not(lessThan(p, p.yx))).x);',
  ],
  constructors: [
    'return vec4(vec2(vec3(p, 9)) + vec2(ivec2(-3.7 * p)), float(p.yx) + float(bool(p.x)), vec3(true, 2u, 3));',
  ],
  matrices: [
    'mat2 m = mat2(p, p.yx + 1.0) * mat2(2) + -mat2(1, 2, 3, 4); m[1].x += 1.0; mat2x3 n = mat2x3(vec3(p, 1), vec3(2)); p *= m; return vec4(transpose(n) * (n * p), (vec3(1, 2, 3) * n).y, determinant(m));',
  ],
  'matrices of another size': [
    'mat3 m = mat3(mat2(p, -p.yx)); return mat4(m) * vec4(1, 2, 3, 4) + (mat2(m) * p).xyxy;',
  ],
  'choices between matrices': ['return vec4((p.x < 0.5 ? mat2(2) : mat2(0, 1, -1, 0)) * p, 0, 0);'],
  arrays: [
    'float a[3] = float[](1.0, p.x, 3.0); vec2[2] b; b[1] = p; a[0] += 2.0; return vec4(a[int(p.x * 3.0)], a.length(), b[1]);',
  ],
  loops: [
    `vec4 v = vec4(0);
    for (int i = 0, j = 5; i < j; i++, --j) { if (i == 1) continue; v.x += float(i * j); }
    for (float t = 0.0; ; t++) if (t > 4.0 * p.x) break; else v.y++;
    do { v.z += p.x; if (v.z < 1.0) continue; v.w += 1.0; } while (v.z < 2.0);
    while (v.w < 9.0) v.w *= 2.0;
    return v;`,
  ],
  'scopes and reserved words': [
    'float from = p.x, from_ = 2.0, select = 3.0, f32 = 4.0; { float from = from + 1.0; select += from; } return p.x > 0.0 ? vec4(from, from_, select, f32) : vec4(0);',
  ],
  'macros, constants and prototypes': [
    'return vec4(TWICE(TWICE(p.x + 1.0)), SIZE, AXIS.y, late(p.x)); } float late(float x) { if (x > 0.5) return 1.0; else return 2.0;',
    `precision highp float;
    #define TWICE(x) \\
      (2.0 * (x)) /* a comment
      of two lines */
    #ifdef TWICE
    #define SIZE (1e-1 + .5)
    #else
    #define SIZE 0.0
    #endif
    const vec2 AXIS = normalize(vec2(3, 4));
    float late(float x);`,
  ],
  'built-in functions': [
    'return vec4(atan(p.y, -p.x) + atan(p.x), inversesqrt(p.x) + dot(p.x, p.y), roundEven(2.5) + normalize(-p.x), uintBitsToFloat(floatBitsToUint(p.x) + 0x800000u));',
  ],
};

test.each(Object.entries(CASES))('%s mean in WGSL what they mean in GLSL', async (_, [body, before = '']) => {
  const field = fieldOf(`${before}\nvec4 probe(vec2 p) { ${body} }`);
  const expected = await page.render(compose(field).fragmentShader, {
    size: [2, 1],
    uniforms: { u_resolution: [2, 1] },
  });
  const call = 'results[index] = bitcast<vec4u>(field(vec2f(0.25 + 0.5 * f32(id.x), 0.5)));';
  const bits = await dispatch(composeWgsl(field).wgsl, call, [2, 1]);
  expect([...new Float32Array(bits.slice().buffer)]).toEqual(
    [...expected.data].map((value) => expect.closeTo(value, 4)),
  );
});
