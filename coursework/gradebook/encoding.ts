// Decodes a file so that encoding it again gives the same bytes: its byte-order mark and line endings stay in the text.
import { decodeWindows1252, guessEncoding } from '../../interpreter/source/decode';

export interface EncodedText {
  readonly text: string;
  /** Returns undefined if the file's encoding lacks one of the characters. */
  encode(text: string): Uint8Array<ArrayBuffer> | undefined;
}

function asUtf16(bytes: Uint8Array, isLittleEndian: boolean): EncodedText {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unitAt = (_: unknown, at: number): string => String.fromCharCode(view.getUint16(2 * at, isLittleEndian));
  return {
    text: Array.from({ length: bytes.length / 2 }, unitAt).join(''),
    encode(text) {
      const encoded = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++) encoded.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
      return new Uint8Array(encoded.buffer);
    },
  };
}

/** Every byte is a character here, so a file in any other old encoding also comes back as it was. */
function asWindows1252(bytes: Uint8Array): EncodedText {
  const characters = decodeWindows1252(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return {
    text: decodeWindows1252(bytes),
    encode(text) {
      const codes = Array.from(text, (character) => characters.indexOf(character));
      return codes.includes(-1) ? undefined : Uint8Array.from(codes);
    },
  };
}

export function decodeExactly(bytes: Uint8Array): EncodedText {
  const start = (bytes[0] << 8) | bytes[1];
  const encoding = start === 0xfffe ? 'utf-16le' : start === 0xfeff ? 'utf-16be' : guessEncoding(bytes);
  if (encoding !== 'utf-8') return asUtf16(bytes, encoding === 'utf-16le');
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    return { text, encode: (changed) => new TextEncoder().encode(changed) };
  } catch {
    return asWindows1252(bytes);
  }
}
