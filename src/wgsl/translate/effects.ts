import type { Assignment, Expression } from '../parse/syntax.js';
import { reject } from '../refuse.js';
import { sameType, type Scalar, typeName } from '../types.js';
import { componentsOf, translateExpression, variableOf } from './expressions.js';
import { binary, rightOperand } from './operators.js';
import type { Scope } from './scope.js';
import { numberValue, swizzle, type Value } from './value.js';

/** Translates an expression whose value is not used into statements. In WGSL an assignment is no expression. */
export function translateEffect(expression: Expression, scope: Scope): string[] {
  switch (expression.kind) {
    case 'sequence':
      return expression.items.flatMap((item) => translateEffect(item, scope));
    case 'assignment':
      return translateAssignment(expression, scope);
    case 'increment': {
      const { operator, target } = expression;
      const { base } = translateExpression(target, scope).type;
      return assign(target, operator, numberValue(base as Scalar, 1), scope);
    }
    default: {
      const { code, type } = translateExpression(expression, scope);
      return [type.base === 'void' ? `${code};` : `_ = ${code};`];
    }
  }
}

function translateAssignment({ target, operator, value }: Assignment, scope: Scope): string[] {
  if (value.kind !== 'assignment') return assign(target, operator, translateExpression(value, scope), scope);
  // `a = b = c` is `b = c; a = b;`.
  const first = translateAssignment(value, scope);
  return [...first, ...assign(target, operator, translateExpression(value.target, scope), scope)];
}

function assign(target: Expression, operator: string, value: Value, scope: Scope): string[] {
  variableOf(target, scope).isWritten = true;
  const place = translateExpression(target, scope);
  if (!operator && !sameType(place.type, value.type)) {
    reject(`a ${typeName(value.type)} is assigned to a ${typeName(place.type)}`);
  }
  if (target.kind !== 'member' || target.name.length === 1) {
    return [
      `${place.code} ${operator}= ${(operator ? rightOperand(operator, place.type, value) : value).code};`,
    ];
  }

  // WGSL assigns to one component at a time.
  const whole = translateExpression(target.of, scope);
  const result = operator ? binary(scope.module, operator, place, value) : value;
  const parts = [...componentsOf(target.name)].map(
    (component, i) => `${swizzle(whole, component).code} = new__value.${'xyzw'[i]};`,
  );
  return [`{ let new__value = ${result.code}; ${parts.join(' ')} }`];
}
