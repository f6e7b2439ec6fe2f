import { fail, show } from '../error.js';
import { checkSize } from './format.js';

/** A recipe's text, or the bytes of its file. */
export type RecipeSource = string | ArrayBuffer | ArrayBufferView;

/** The text of a recipe in UTF-8, UTF-16 or UTF-32, without its byte-order mark. What is not Unicode becomes U+FFFD. */
export function decodeText(source: RecipeSource): string {
  if (typeof source !== 'string' && typeof source?.byteLength !== 'number') {
    fail('', `${show(source)} is no recipe; pass a file's text or bytes, or pass plain data to parseField`);
  }
  checkSize(typeof source === 'string' ? source.length : source.byteLength);
  return (typeof source === 'string' ? source : decodeBytes(bytesOf(source))).replace(/^\uFEFF+/, '');
}

/** Without a mark, the zero bytes of the first character tell the encoding, since that character is ASCII. */
function decodeBytes(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if (c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 || (a === 0xfe && b === 0xff)) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(b === 0 || (a === 0xff && b === 0xfe) ? 'utf-16le' : 'utf-8').decode(bytes);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

function bytesOf(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}
