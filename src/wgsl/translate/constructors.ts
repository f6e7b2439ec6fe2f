import { refuse, reject } from '../refuse.js';
import { isScalarOrVector, sameType, type Scalar, type Type, typeName } from '../types.js';
import { callHelper } from './helpers.js';
import type { Module } from './scope.js';
import { call, convert, numberValue, splat, swizzle, type Value } from './value.js';

/** A GLSL constructor converts and cuts its arguments as needed. WGSL wants each of those steps written out. */
export function construct(module: Module, type: Type, args: readonly Value[]): Value {
  if (type.length) return call(typeName(type), args, type);
  if (args.length === 1 && sameType(args[0].type, type)) return args[0];
  if (type.columns && args.length === 1 && args[0].type.columns) return resizeMatrix(module, args[0], type);
  const other = args.find((arg) => !isScalarOrVector(arg.type));
  if (other)
    refuse(`a ${typeName(type)} made from a ${typeName(other.type)}`, 'make it from columns or numbers');
  if (type.columns) return constructMatrix(type, args);

  let missing = type.size;
  const parts = args.map((arg) => {
    const part = arg.type.size > missing ? swizzle(arg, 'xyzw'.slice(0, missing)) : arg;
    missing -= part.type.size;
    return convert(part, type.base as Scalar);
  });
  if (parts.length === 1 && (missing === 0 || parts[0].type.size === 1)) return splat(parts[0], type.size);
  if (missing !== 0) reject(`a ${typeName(type)} is given too few components`);
  return call(typeName(type), parts, type);
}

function constructMatrix(type: Type, args: readonly Value[]): Value {
  const { size, columns = 1 } = type;
  const parts = args.map((arg) => convert(arg, 'f32'));
  if (parts.length === 1 && parts[0].type.size === 1) {
    const isDiagonal = (i: number) => Math.floor(i / size) === i % size;
    const numbers = Array.from({ length: size * columns }, (_, i) =>
      isDiagonal(i) ? parts[0] : numberValue('f32', 0),
    );
    return call(typeName(type), numbers, type);
  }
  if (![1, size].some((wanted) => parts.every((part) => part.type.size === wanted))) {
    refuse(
      `a ${typeName(type)} made from vectors that are not its columns`,
      'make it from columns or numbers',
    );
  }
  return call(typeName(type), parts, type);
}

/** A matrix that is cut to a smaller size, or filled up from the identity to a larger one. */
function resizeMatrix(module: Module, matrix: Value, type: Type): Value {
  const { size, columns = 1 } = matrix.type;
  const numbers = Array.from({ length: type.size * (type.columns ?? 1) }, (_, i) => {
    const [column, row] = [Math.floor(i / type.size), i % type.size];
    return column < columns && row < size ? `a[${column}][${row}]` : Number(column === row);
  });
  return callHelper(
    module,
    `${typeName(matrix.type)}_to`,
    [matrix],
    type,
    `${typeName(type)}(${numbers.join(', ')})`,
  );
}
