/** A number that is known while composing, or else a GLSL expression. Arithmetic on terms folds constants. */
export type Term = number | string;

/** The shortest GLSL float literal that gives the same float32. */
export function literal(value: number): string {
  const exact = Math.fround(value);
  let digits = 1;
  while (digits < 9 && Math.fround(+exact.toPrecision(digits)) !== exact) digits++;
  const text = String(Number.isSafeInteger(exact) ? exact : +exact.toPrecision(digits));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A term as a float expression. */
export function float(term: Term): string {
  return typeof term === 'number' ? literal(term) : term;
}

/** A term as a uint expression. */
export function uint(term: Term): string {
  return typeof term === 'number' ? `${term >>> 0}u` : term;
}

/** A template in which numbers print as float literals, and compound expressions get parentheses. */
export function code(strings: TemplateStringsArray, ...terms: Term[]): string {
  return terms.reduce<string>((text, term, i) => text + group(term) + strings[i + 1], strings[0]);
}

export function sum(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  return a === 0 ? b : b === 0 ? a : `${float(a)} + ${float(b)}`;
}

/** Never folds a product with 0, which would lose the type of a vector. */
export function product(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  return a === 1 ? b : b === 1 ? a : code`${a} * ${b}`;
}

export function quotient(a: Term, b: Term): Term {
  return typeof b === 'number' ? product(a, 1 / b) : code`${a} / ${b}`;
}

/** The sum of two seeds, modulo 2³². */
export function seedSum(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return (a + b) | 0;
  return a === 0 ? b : b === 0 ? a : `${uint(a)} + ${uint(b)}`;
}

/** The product of two ints. */
export function intProduct(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  return a === 1 ? b : b === 1 ? a : `${a} * ${b}`;
}

/** `float`, `vec2`, `vec3` or `vec4`. */
export function vectorType(size: number): string {
  return size > 1 ? `vec${size}` : 'float';
}

/** A vector of terms, as short as it can be written. */
export function vector(terms: readonly Term[]): string {
  const parts = terms.map(float);
  if (parts.length === 1) return parts[0];
  return `vec${parts.length}(${parts.every((part) => part === parts[0]) ? parts[0] : parts.join(', ')})`;
}

/** A vector for arithmetic with another one: a single term when all are the same. */
export function factor(terms: readonly Term[]): Term {
  return terms.every((term) => term === terms[0]) ? terms[0] : vector(terms);
}

/** A vector of `from` components cut, or padded with zeros, to `to`. */
export function resize(value: string, from: number, to: number): string {
  if (to === from) return value;
  return to < from
    ? `${group(value)}.${'xyzw'.slice(0, to)}`
    : `vec${to}(${value}${', 0'.repeat(to - from)})`;
}

/** A term that any operator can be applied to. */
function group(term: Term): string {
  let outer = float(term);
  for (let before; outer !== before; outer = outer.replace(/\([^()]*\)/g, '')) before = outer;
  return /[ -]/.test(outer) ? `(${float(term)})` : float(term);
}
