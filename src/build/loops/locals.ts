// Numbers the locals of a WebAssembly function so that the module compresses well: a local is used again once its
// value is dead, and the same work gets the same numbers in every function.

/** The locals of each type begin at a fixed index, so that they do not move with the number of parameters. */
const FIRST = { i32: 48, v128: 64 };

type LocalType = keyof typeof FIRST;

/** From the first to the last place in the code at which a local holds a value that matters. */
interface Life {
  start: number;
  end: number;
}

/** Gives the declarations of the locals that `body` sets, and `body` with indices in place of their names. */
export function numberLocals(body: string, parameters: number, typeOf: (name: string) => LocalType) {
  const types: LocalType[] = [];
  const busyUntil: number[] = [];
  const indices = new Map<string, number>();
  for (const [name, { start, end }] of livesOf(body)) {
    const type = typeOf(name);
    let index = Math.max(parameters, FIRST[type]);
    while ((types[index] ?? type) !== type || busyUntil[index] > start) index++;
    types[index] = type;
    busyUntil[index] = end;
    indices.set(name, index);
  }
  const declared = Array.from(types, (type, index) => type ?? (index < FIRST.v128 ? 'i32' : 'v128'));
  return {
    locals: `(local ${declared.slice(parameters).join(' ')})`,
    body: body.replace(/\$(v\d+)/g, (whole, name: string) => `${indices.get(name) ?? whole}`),
  };
}

/** The lives of the locals that are set, in the order in which they start. Each is set before it is first read. */
function livesOf(body: string): Map<string, Life> {
  const lives = new Map<string, Life>();
  const open: { head: string; at: number }[] = [];
  for (const { 0: token, index: at } of body.matchAll(/\((?:loop|local\.[gs]et \$\w+)?|\)/g)) {
    if (token !== ')') {
      open.push({ head: token, at });
      continue;
    }
    // An instruction runs where its bracket closes.
    const { head, at: opened } = open.pop() as (typeof open)[number];
    const [instruction, name] = head.split(' $');
    if (instruction === '(local.set' && !lives.has(name)) lives.set(name, { start: at, end: at });
    const life = lives.get(name);
    if (life) life.end = at;
    // What is set before a loop and used in it is needed again in the next round.
    if (instruction === '(loop')
      for (const each of lives.values()) if (each.start < opened && each.end > opened) each.end = at;
  }
  return lives;
}
