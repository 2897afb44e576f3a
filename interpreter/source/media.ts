// A project's files are all text, so an image or a sound is kept as a `data:` address.
import { decodeText, type Decoded } from './decode';

// prettier-ignore
const MEDIA_TYPES: ReadonlyMap<string, string> = new Map(Object.entries({
  png: 'image/png', jpg: 'image/jpeg', jpeg: 'image/jpeg', gif: 'image/gif', webp: 'image/webp',
  mp3: 'audio/mpeg', wav: 'audio/wav', ogg: 'audio/ogg', m4a: 'audio/mp4',
}));

const ADDRESS = /^data:(?:image|audio)\/\w+;base64,[A-Za-z0-9+/]*=*$/;

const extensionOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

const base64 = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** Like `decodeText`, but it accepts an image or a sound too. */
export function decodeFile(name: string, bytes: Uint8Array): Decoded {
  const type = MEDIA_TYPES.get(extensionOf(name));
  return type ? { text: `data:${type};base64,${base64(bytes)}` } : decodeText(bytes);
}

export const isMediaName = (name: string): boolean => MEDIA_TYPES.has(extensionOf(name));

export const isMedia = (name: string, text: string): boolean => isMediaName(name) && ADDRESS.test(text);

/** What the file holds when it is saved to a disk. */
export function encodeFile(name: string, text: string): Uint8Array<ArrayBuffer> {
  if (!isMedia(name, text)) return new TextEncoder().encode(text);
  const digits = text.slice(text.indexOf(',') + 1).replaceAll('=', '');
  // A lone last digit holds no whole byte, and is there only if the text was cut short.
  return Uint8Array.from(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits), (unit) => unit.charCodeAt(0));
}

/** An address from which a browser can load the file without the network, if it is an image or a sound. */
export function mediaAddress(name: string, text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (extensionOf(name) === 'svg') return `data:image/svg+xml;base64,${base64(new TextEncoder().encode(text))}`;
  return isMedia(name, text) ? text : undefined;
}
