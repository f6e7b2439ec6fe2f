import { isPlain } from '../graph/field.js';

const LINE_WIDTH = 100;

/** Writes on one line what fits there, and else one member a line. `used` is the width before the value. */
export function layOut(value: unknown, indent = '', used = LINE_WIDTH): string {
  const line = oneLine(value, LINE_WIDTH - used - 1);
  if (line !== undefined) return line;
  if (!isPlain(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = labelledMembers(value).map(
    ([label, member]) => inner + label + layOut(member, inner, (inner + label).length),
  );
  const [start, end] = Array.isArray(value) ? '[]' : '{}';
  return `${start}\n${lines.join(',\n')}\n${indent}${end}`;
}

/** The value on one line, unless that is wider than `room`. */
function oneLine(value: unknown, room: number): string | undefined {
  if (room < 0) return undefined;
  let line = '';
  if (isPlain(value)) {
    for (const [label, member] of labelledMembers(value)) {
      line += (line && ', ') + label;
      const text = oneLine(member, room - line.length);
      if (text === undefined) return undefined;
      line += text;
    }
    line = Array.isArray(value) ? `[${line}]` : `{ ${line} }`;
  } else line = JSON.stringify(value);
  return line.length <= room ? line : undefined;
}

/** Each member, with the text that goes before it. */
function labelledMembers(value: object): [string, unknown][] {
  return Object.entries(value).map(([key, member]) => [
    Array.isArray(value) ? '' : `${JSON.stringify(key)}: `,
    member,
  ]);
}
