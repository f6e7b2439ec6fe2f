import { fail, NoisetileError } from '../error.js';
import type { Field } from '../graph/field.js';
import { isMaterial } from '../material/material.js';
import type { Material } from '../material/types.js';
import { parseField } from '../nodes/fields.js';
import { checkSize, checkVersion } from './format.js';
import { parseMaterial } from './parse-material.js';
import { checkEnvelope, holdsMaterial, unwrap } from './parse-recipe.js';
import { readJson } from './read-json.js';
import { fieldRecipe, materialRecipe } from './stringify-recipe.js';

/**
 * A field or a material as short text that is safe anywhere in a URL: `v1.` and the field's JSON, or `v2.` and the
 * recipe's, deflated, in base64url.
 */
export async function encodeLink(source: Field | Material): Promise<string> {
  const { version, ...recipe } = isMaterial(source) ? materialRecipe(source) : fieldRecipe(source);
  const json = new TextEncoder().encode(JSON.stringify(version === 1 ? recipe.field : recipe));
  checkSize(json.length);
  const packed = await pipe(json, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return `v${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The field in the text that `encodeLink` gave. A leading `#` is ignored, so `location.hash` will do. */
export async function decodeLink(text: string): Promise<Field> {
  const data = await readLink(text);
  if (holdsMaterial(data))
    fail('', 'this link holds a material, not one field; read it with decodeMaterialLink');
  return parseField(data);
}

/** The material in the text that `encodeLink` gave. A field becomes its only map, called `field`. */
export async function decodeMaterialLink(text: string): Promise<Material> {
  const data = await readLink(text);
  return parseMaterial(holdsMaterial(data) ? data : { field: data });
}

async function readLink(text: string): Promise<unknown> {
  const parts = typeof text === 'string' ? /^#?v(\d+)\.([^]*)$/.exec(text.trim()) : null;
  if (!parts) fail('', 'this is no noisetile link; one starts with "v1." or "v2."');
  checkVersion(Number(parts[1]));
  checkSize(text.length);
  const { value } = readJson(await unpack(parts[2]));
  return Number(parts[1]) === 1 ? value : unwrap(checkEnvelope(value).recipe);
}

/** The checksum at the end of a deflated stream shows when a link was cut short or altered. */
async function unpack(base64url: string): Promise<string> {
  try {
    const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return new TextDecoder().decode(await pipe(packed, new DecompressionStream('deflate')));
  } catch (error) {
    if (error instanceof NoisetileError) throw error;
    fail('', 'this link is cut short or damaged; copy the whole of it again');
  }
}

/** Sends bytes through a stream, a little at a time, so that it can stop when they swell past the size limit. */
async function pipe(bytes: Uint8Array<ArrayBuffer>, transform: GenericTransformStream): Promise<Uint8Array> {
  let [sent, received] = [0, 0];
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const source = new ReadableStream({
    pull: (queue) =>
      sent < bytes.length ? queue.enqueue(bytes.subarray(sent, (sent += 1024))) : queue.close(),
  });
  const sink = new WritableStream({
    write(chunk: Uint8Array<ArrayBuffer>) {
      checkSize((received += chunk.length));
      chunks.push(chunk);
    },
  });
  await source.pipeThrough(transform).pipeTo(sink);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
