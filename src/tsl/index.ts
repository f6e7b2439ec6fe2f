export type { Injection, InjectOptions, Slots } from '../three/inject/options.js';
export type { Space } from '../three/inject/spaces.js';
export { fieldNode, type FieldNode, type FieldNodeOptions, type FieldType } from './field-node.js';
export { injectFields } from './inject-fields.js';
