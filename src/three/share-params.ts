import type { Field, ParamValues } from '../graph/field.js';
import { resolve } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';

/** Returns a function that deals values out to the fields that have those parameters, and refuses any that none has. */
export function shareParams(fields: readonly Field[]): (params?: ParamValues) => ParamValues[] {
  const names = fields.map((field) => [...resolve(field).params.keys()]);
  return (params = {}) => {
    checkKeys(params, [...new Set(names.flat())], 'params', 'parameter');
    return names.map((own) =>
      Object.fromEntries(Object.entries(params).filter(([name]) => own.includes(name))),
    );
  };
}
