// Text to and from the characters of a link: a checksum and a DEFLATE stream, in URL-safe base 64.
import { deflateSync, strToU8 } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../source/limits';
import { inflateUpTo } from './inflate';
import { hashOf } from './hash';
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
