// WebAssembly as ASCII text. Hexadecimal is twice as long, and base 64 hides repeats from gzip. This text has one
// character for most bytes, and gzips as well as the bytes themselves. It begins with the most common bytes in
// hexadecimal, and a space. After that, a character stands for one of those, and any other byte is # and two digits.

const FIRST_CHARACTER = 40;
const CHARACTERS = 87;

export function packBytes(bytes: Uint8Array): string {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const common = [...new Set(bytes)].sort((a, b) => counts[b] - counts[a]).slice(0, CHARACTERS);
  const hex = (byte: number) => byte.toString(16).padStart(2, '0');
  const characters = Array.from(bytes, (byte) =>
    common.includes(byte) ? String.fromCharCode(FIRST_CHARACTER + common.indexOf(byte)) : `#${hex(byte)}`,
  );
  return `${common.map(hex).join('')} ${characters.join('')}`;
}

export function unpackBytes(text: string): Uint8Array<ArrayBuffer> {
  const hexAt = (at: number) => parseInt(text.slice(at, at + 2), 16);
  const start = text.indexOf(' ') + 1;
  const common = Array.from({ length: start >> 1 }, (_, k) => hexAt(2 * k));
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = start; at < text.length; at += text[at] === '#' ? 3 : 1)
    bytes[length++] = text[at] === '#' ? hexAt(at + 1) : common[text.charCodeAt(at) - FIRST_CHARACTER];
  return bytes.subarray(0, length);
}
