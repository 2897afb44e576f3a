export type Decoded = { readonly text: string } | { readonly problem: string };

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

// Bytes 0x80 to 0x9F, where Windows-1252 departs from Latin-1. Some releases of Node decode these wrongly.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

// How PNG, JPEG, zip and executable files start. A short one can pass for UTF-16.
// eslint-disable-next-line no-control-regex
const BINARY_SIGNATURE = /^(\x89PNG|\xff\xd8\xff|PK\x03\x04|\x7fELF)/;

// One random byte in nine is a control character. A stray one in a program is left for the lexer to point at.
const MAX_CONTROL_SHARE = 1 / 20;

// Most of any program is ASCII, and in UTF-16 each such character has a zero byte.
const MIN_ASCII_SHARE = 1 / 4;

/** Reads a saved file, whichever way the editor encoded it and ended its lines. */
export function decodeText(bytes: Uint8Array): Decoded {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const body = bytes.subarray(marked?.mark.length ?? 0);
  const encoding = marked?.encoding ?? guessEncoding(body);
  const text = decodeStrictly(body, encoding) ?? (encoding === 'utf-8' ? decodeWindows1252(body) : undefined);
  if (text === undefined || looksBinary(text) || BINARY_SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 4))))
    return { problem: 'This file is not text, so it cannot be opened.' };
  if (/^(\{\\rtf\d|%PDF-\d)/.test(text))
    return { problem: 'This file is a formatted document, not plain text, so it cannot be opened.' };
  return { text: normaliseText(text) };
}

/** Drops byte-order marks from the front, and ends every line with a line feed. */
export const normaliseText = (text: string): string => text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');

export function guessEncoding(bytes: Uint8Array): string {
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= (bytes.length / 2) * MIN_ASCII_SHARE) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const decodeWindows1252 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');

function looksBinary(text: string): boolean {
  let controls = 0;
  for (const character of text) if (character < ' ' && !'\t\n\v\f\r'.includes(character)) controls++;
  return controls > Math.max(1, text.length * MAX_CONTROL_SHARE);
}
