import { checked } from '../graph/builder.js';
import { describeGraph, type Description } from '../graph/describe.js';
import type { Field, ParamValue, ParamValues } from '../graph/field.js';
import type { Graph } from '../graph/kind.js';
import { resolve } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';
import { nodeTypes } from './registry.js';

export interface FieldOptions {
  /** Values for the field's parameters. */
  readonly params?: ParamValues<ParamValue>;
}

/** Checks plain data, such as a field that came from JSON or from another thread, and returns a frozen copy. */
export function parseField(data: unknown): Field {
  nodeTypes();
  return checked(data);
}

/** A field's dimensions, channels, range and period, without evaluating anything. */
export function describe(field: Field, options?: FieldOptions): Description {
  return describeGraph(resolveAny(field, options));
}

/** Resolves a field that may use any node type. An app that calls this ships every node. */
export function resolveAny(field: Field, options: FieldOptions = {}): Graph {
  checkKeys(options, ['params']);
  nodeTypes();
  return resolve(field, options.params);
}
