// Text to and from the characters of a link: a checksum and a DEFLATE stream, in URL-safe base 64.
import { deflateSync, Inflate, strToU8 } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../source/limits';
import { DICTIONARY_1 } from './link-dictionary';

export type Unpacked = { readonly text: string } | { readonly problem: 'broken' | 'tooLarge' };

const CHECKSUM_BYTES = 2;

const dictionary = strToU8(DICTIONARY_1);

export function pack(text: string): string {
  const compressed = deflateSync(strToU8(text), { level: 9, dictionary });
  const bytes = [...checksum(compressed), ...compressed];
  return btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

export function unpack(packed: string): Unpacked {
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const compressed = bytes.subarray(CHECKSUM_BYTES);
    const intact = compressed.length > 0 && checksum(compressed).every((byte, index) => bytes[index] === byte);
    return intact ? inflate(compressed) : { problem: 'broken' };
  } catch {
    return { problem: 'broken' };
  }
}

function inflate(compressed: Uint8Array): Unpacked {
  const bytes = inflateUpTo(MAX_UNPACKED_BYTES, compressed, dictionary);
  if (bytes === 'tooLarge') return { problem: bytes };
  return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
}

/** FNV-1a, folded to 16 bits. DEFLATE alone would let one changed character become a different program. */
function checksum(bytes: Uint8Array): number[] {
  const hash = hashOf(bytes);
  const folded = hash ^ (hash >>> 16);
  return [(folded >>> 8) & 0xff, folded & 0xff];
}

/** FNV-1a, in 32 bits. It notices accidents, and is no defence against forgery. */
export const hashOf = (bytes: Uint8Array): number =>
  bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;

// DEFLATE expands at most about a thousandfold, so a slice this long overshoots the limit by a megabyte at worst.
const SLICE_BYTES = 1024;

/** Unpacks a raw DEFLATE stream, and gives up as soon as it passes the limit. It throws if the stream is damaged. */
export function inflateUpTo(limit: number, compressed: Uint8Array, dictionary?: Uint8Array): Uint8Array | 'tooLarge' {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate({ dictionary }, (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let from = 0; from < compressed.length; from += SLICE_BYTES) {
    stream.push(compressed.subarray(from, from + SLICE_BYTES), from + SLICE_BYTES >= compressed.length);
    if (size > limit) return 'tooLarge';
  }
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
