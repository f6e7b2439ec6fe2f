import type { Type } from '../types.js';

export type Expression =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'ternary'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'construct'; readonly type: Type; readonly args: readonly Expression[] }
  | { readonly kind: 'member'; readonly of: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly of: Expression; readonly index: Expression }
  | { readonly kind: 'increment'; readonly operator: '+' | '-'; readonly target: Expression }
  | { readonly kind: 'sequence'; readonly items: readonly Expression[] }
  | Assignment;

export interface Assignment {
  readonly kind: 'assignment';
  /** The `+` of `+=`. It is empty for `=`. */
  readonly operator: string;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Declarator {
  readonly name: string;
  readonly type: Type;
  readonly initial?: Expression;
}

/** Where something starts in the source, and the line comments above it. */
export interface Located {
  readonly line: number;
  readonly comments: readonly string[];
}

export interface Loop {
  readonly kind: 'loop';
  readonly start?: Statement;
  readonly test?: Expression;
  readonly step?: Expression;
  readonly body: readonly Statement[];
}

export interface Conditional {
  readonly kind: 'if';
  readonly test: Expression;
  readonly yes: readonly Statement[];
  readonly no: readonly Statement[];
}

export type BareStatement =
  | { readonly kind: 'declaration'; readonly variables: readonly Declarator[] }
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | { readonly kind: 'do'; readonly test: Expression; readonly body: readonly Statement[] }
  | { readonly kind: 'return'; readonly value?: Expression }
  | { readonly kind: 'jump'; readonly word: string }
  | Conditional
  | Loop;

export type Statement = BareStatement & Located;

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** Whether it is `out` or `inout`. */
  readonly isOutput: boolean;
}

export interface FunctionDefinition extends Located {
  readonly name: string;
  readonly returns: Type;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
}

export interface TranslationUnit {
  readonly functions: FunctionDefinition[];
  readonly uniforms: Declarator[];
  readonly constants: (Declarator & Located)[];
}
