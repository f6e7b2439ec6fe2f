const LITERAL = String.raw`\d+(?:\.\d*(?:e[+-]?\d+)?|e[+-]?\d+)`;
const IN_PARENTHESES = new RegExp(String.raw`(?<![\w)])\((-${LITERAL})\)`, 'g');
const SPLAT = new RegExp(String.raw`\bvec([234])\((-?${LITERAL})\)`, 'g');
const SIGNED = new RegExp(String.raw`(?:(?<![\w.)\]])-)?(?<![\w.])${LITERAL}`, 'g');

/** Well inside the 224 vectors that every WebGL2 device gives a fragment shader. */
const MOST_NUMBERS = 640;

/**
 * Moves the float literals of a composed function into the uniform array `u_numbers`. Fields that differ only in
 * numbers then share one program, even in numbers that cannot be a `param`: an angle, the stops of a ramp, or the
 * range that a ramp takes over from its source.
 */
export function hoistNumbers(glsl: string, name: string): { glsl: string; numbers: number[] } {
  const start = glsl.search(new RegExp(String.raw`^(highp \w+|void) ${name}\(`, 'm'));
  const numbers: number[] = [];
  const body = glsl
    .slice(start)
    // Negative numbers and vectors of equal parts are first spelled like any other.
    .replace(IN_PARENTHESES, '$1')
    .replace(SPLAT, (_, size: string, part: string) => `vec${size}(${Array(+size).fill(part).join(', ')})`)
    .replace(SIGNED, (literal) => {
      if (numbers.length === MOST_NUMBERS) return `(${literal})`;
      const index = numbers.push(Number(literal)) - 1;
      return `u_numbers[${index >> 2}].${'xyzw'[index & 3]}`;
    });
  do numbers.push(0);
  while (numbers.length % 4);
  return { glsl: `${glsl.slice(0, start)}uniform vec4 u_numbers[${numbers.length / 4}];\n${body}`, numbers };
}
