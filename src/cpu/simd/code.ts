// A loop as plain data, and the recorder that collects it while the loop's definition runs.

export type Precision = 'float32' | 'float64';

/**
 * A `uniform` is one 32-bit integer for all points. The other types have a number for each of the points that are
 * worked on together: four in WebAssembly, one in JavaScript. A mask is as wide as the numbers that were compared.
 */
export type Type = Precision | 'int' | 'mask32' | 'mask64' | 'uniform';

/** A named value, or a constant. */
export interface Operand {
  readonly type: Type;
  readonly name: string | number;
}

/** A place in an array: `index`, plus `field` times the number of points that are worked on together. */
export interface Element {
  readonly array: string;
  readonly index: Operand;
  readonly field: number;
}

export type Statement =
  | { kind: 'define'; target: Operand; operation: string; operands: Operand[] }
  | { kind: 'reserve'; target: Operand }
  | { kind: 'declare' | 'assign'; target: Operand; value: Operand }
  | { kind: 'load' | 'broadcast' | 'gather'; target: Operand; element: Element }
  | { kind: 'store'; value: Operand; element: Element }
  | { kind: 'if'; condition: Operand; yes: Statement[]; no: Statement[] }
  | { kind: 'repeat'; body: Statement[]; condition: Operand }
  | { kind: 'call'; target: Operand; routine: Routine; operands: Operand[] };

export type ParameterType = `${Precision | 'int'}[]` | 'number' | 'uniform' | 'int';

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  /** Where it stands in the object of arguments. */
  readonly path: readonly string[];
}

/** A function of the generated code. A subroutine has an `int` as its result, and a loop has none. */
export interface Routine {
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
  readonly result?: Operand;
}

interface Block {
  readonly statements: Statement[];
  /** The results of the operations so far, so that none is written twice. */
  readonly known: Map<string, Operand>;
}

let block: Block | undefined;
let names = 0;

export function newOperand(type: Type): Operand {
  return { type, name: `v${names++}` };
}

export function record(statement: Statement): void {
  if (!block) throw new Error('this value is used outside a loop; use it inside loop() or subroutine()');
  block.statements.push(statement);
}

/** Records an operation of src/build/loops/operations.ts, unless its result is at hand. */
export function operate(type: Type, operation: string, ...operands: Operand[]): Operand {
  const key = JSON.stringify([type, operation, operands]);
  let target = block?.known.get(key);
  if (!target) {
    target = newOperand(type);
    record({ kind: 'define', target, operation, operands });
    block?.known.set(key, target);
  }
  return target;
}

/** The statements that `write` records, and what it returns. */
export function recordBlock<T>(write: () => T): [Statement[], T] {
  const outer = block;
  const statements: Statement[] = [];
  block = { statements, known: new Map(outer?.known) };
  try {
    return [statements, write()];
  } finally {
    block = outer;
  }
}
