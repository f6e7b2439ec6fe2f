// Fields
export { NoisetileError } from './error.js';
export { positionalOptions } from './graph/builder.js';
export type { Description } from './graph/describe.js';
export {
  param,
  scaleParam,
  type Field,
  type Param,
  type ParamOptions,
  type ParamValue,
  type ParamValues,
  type VectorField,
} from './graph/field.js';
export type { NodeType } from './graph/kind.js';
export { LIMITS } from './graph/limits.js';
export type { Option } from './graph/option-types.js';
export type { Seam } from './graph/period.js';
export { seedFrom } from './hash/seed-from.js';
export * from './nodes/builders.js';
export { blueNoise, type BlueNoiseOptions } from './nodes/image/blue-noise.js';
export { defineNode, option, term, type NodeDefinition } from './nodes/define.js';
export { describe, parseField, type FieldOptions } from './nodes/fields.js';
export { NODE_GROUPS } from './nodes/groups.js';
export type { Operand } from './nodes/math/operand.js';
export { nodeTypes } from './nodes/registry.js';

// Materials
export { isMaterial, material, withParams, type WithParamsOptions } from './material/material.js';
export type { Maps, Material, MaterialOptions, MaterialParam } from './material/types.js';

// GLSL and the sampler
export type { MaterialShader } from './compose/compose-fields.js';
export { composeMaterial, type ComposeMaterialOptions } from './compose/compose-material.js';
export { compose, type ComposeOptions, type Shader, type Uniform } from './compose/compose.js';
export type { ManyOptions } from './cpu/many.js';
export { createSampler, type Sampler, type SamplerOptions } from './cpu/sampler.js';

// Bakes and images
export { curvature } from './derived/curvature.js';
export type { DerivedOptions } from './derived/height-field.js';
export { ambientOcclusion } from './derived/occlusion.js';
export { bakeCpu, type CpuOptions } from './bake/cpu/bake-cpu.js';
export type { BakedTexture, TextureOptions } from './bake/gpu/bake-texture.js';
export { createBaker, type Baker } from './bake/gpu/baker.js';
export { bakeMaterial, type MaterialBakeOptions } from './bake/material/bake-material.js';
export type { FieldsBaker } from './bake/material/bake-maps.js';
export { bakeLimits, type BakeOptions, type LoopAxis, type Region } from './bake/options.js';
export type { Content, FloatImage, Pixels, Range } from './image/image.js';
export type { Layout, SourceImage } from './image/layout.js';
export { createMips, type MipOptions } from './image/mips.js';
export { linearToSrgb, srgbToLinear } from './image/srgb.js';

// Checks
export { compare, type Comparison, type TexelPlace } from './check/compare.js';
export { findImageSeams, type ImageSeam } from './check/image-seams.js';
export { checkParity, parityTolerance, type Parity } from './check/parity.js';
export {
  type Axis,
  type AxisSeam,
  formatSeam,
  measureSeams,
  type SeamOptions,
  type SeamReport,
} from './check/seams.js';
export {
  selfTest,
  type SelfTestCheck,
  type SelfTestOptions,
  type SelfTestReport,
} from './check/self-test.js';
export {
  type AnyBaker,
  formatVerification,
  type MaterialVerification,
  type Verification,
  verify,
  type VerifyMaterialOptions,
  type VerifyOptions,
} from './check/verify.js';

// Recipes
export type { RecipeSource } from './recipe/decode-text.js';
export { parseColor } from './recipe/css-color.js';
export { RECIPE_SIZE_LIMIT, RECIPE_VERSION, type RecipeData } from './recipe/format.js';
export { decodeLink, decodeMaterialLink, encodeLink } from './recipe/link.js';
export { normalizeField } from './recipe/normalize.js';
export { parseMaterial } from './recipe/parse-material.js';
export { parseRecipe, readRecipe, type RecipeDraft } from './recipe/parse-recipe.js';
export { RecipeError } from './recipe/recipe-error.js';
export { recipeSchema } from './recipe/schema.js';
export {
  materialToData,
  stringifyMaterial,
  stringifyRecipe,
  type StringifyOptions,
} from './recipe/stringify-recipe.js';
