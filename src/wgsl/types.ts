export type Scalar = 'f32' | 'i32' | 'u32' | 'bool';

/** The type of a GLSL value, in the terms of WGSL. */
export interface Type {
  readonly base: Scalar | 'texture' | 'void';
  /** The number of components of a vector, or of a matrix's column. A scalar has 1. */
  readonly size: number;
  /** Only a matrix has these. */
  readonly columns?: number;
  /** Only an array has this. The other properties then describe its elements. */
  readonly length?: number;
}

export function vectorOf(base: Type['base'], size = 1): Type {
  return { base, size };
}

const BASES = {
  float: 'f32',
  int: 'i32',
  uint: 'u32',
  bool: 'bool',
  void: 'void',
  sampler2D: 'texture',
} as const;
const PREFIXES = { '': 'f32', i: 'i32', u: 'u32', b: 'bool' } as const;

/** The type that a GLSL word names, if it names one that can be translated. */
export function glslType(word: string): Type | undefined {
  if (Object.hasOwn(BASES, word)) return vectorOf(BASES[word as keyof typeof BASES]);
  const vector = /^([iub]?)vec([2-4])$/.exec(word);
  if (vector) return vectorOf(PREFIXES[vector[1] as keyof typeof PREFIXES], +vector[2]);
  const matrix = /^mat([2-4])(?:x([2-4]))?$/.exec(word);
  return matrix ? { base: 'f32', columns: +matrix[1], size: +(matrix[2] ?? matrix[1]) } : undefined;
}

/** The type as WGSL writes it. */
export function typeName({ base, size, columns, length }: Type): string {
  if (length) return `array<${typeName({ base, size, columns })}, ${length}>`;
  if (base === 'texture') return 'texture_2d<f32>';
  if (columns) return `mat${columns}x${size}f`;
  if (size === 1) return base;
  return base === 'bool' ? `vec${size}<bool>` : `vec${size}${base[0]}`;
}

export function sameType(a: Type, b: Type): boolean {
  return typeName(a) === typeName(b);
}

export function isScalarOrVector({ base, columns, length }: Type): boolean {
  return !columns && !length && base !== 'texture' && base !== 'void';
}
