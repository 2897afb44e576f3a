// Takes the original address out of one that a mail filter has wrapped.
import { percentDecode } from '../../../interpreter/project/link';

/** A link is wrapped once by each filter on its way, and again when it is forwarded. */
const MAX_WRAPPINGS = 5;

/** What a filter adds after the address. A comma would start the next cell of a spreadsheet. */
const TAIL = String.raw`[^\s"<>,]*`;
const PROOFPOINT = String.raw`https?://urldefense[\w.]{0,30}`;

const PROOFPOINT_2 = String.raw`${PROOFPOINT}/v2/url\?(?:\w+=[\w-]*&){0,9}?u=(?<v2>[^\s"<>,&]+)`;
// It stops at the next wrapper but one, so a text of unclosed wrappers is not searched again from each.
const INSIDE_3 = String.raw`(?:(?!/v3/__)[^\s"<>]){1,200000}?`;
const PROOFPOINT_3 = String.raw`${PROOFPOINT}/v3/__(?<v3>${INSIDE_3}(?:/v3/__${INSIDE_3})?)__;(?<list>[\w=-]*)`;

/** Outlook's Safe Links, Google and many others put the address, percent-encoded, in a parameter of their own. */
const REDIRECT = String.raw`https?://[^\s"<>,#?]{1,200}\?(?:[^\s"<>,#&]{0,200}&){0,9}?\w+=(?<encoded>https?(?::|%(?:25)*3A)[^\s"<>,&]*)`;

/** The leftmost match wins, so each pass over a text takes off the outermost wrapper of every address. */
const WRAPPER = new RegExp(`(?:${PROOFPOINT_2}|${PROOFPOINT_3}|${REDIRECT})${TAIL}`, 'gi');

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

function charactersIn(base64: string): string[] {
  const bits = [...base64.replaceAll('=', '')].map((digit) => BASE_64.indexOf(digit).toString(2).padStart(6, '0'));
  const bytes = (bits.join('').match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2));
  return [...new TextDecoder().decode(Uint8Array.from(bytes))];
}

/** A `*` stands for the next character in the list, `**A` for the next two, `**B` for three, and so on. */
function fromProofpoint3(address: string, list: string): string {
  const characters = charactersIn(list);
  let used = 0;
  return address.replace(/\*(?:\*([\w-]))?/g, (_, run?: string) => {
    const count = run ? BASE_64.indexOf(run) + 2 : 1;
    used += count;
    return characters.slice(used - count, used).join('');
  });
}

const fromProofpoint2 = (address: string): string => percentDecode(address.replaceAll('-', '%').replaceAll('_', '/'));

const FILTER_HOST = /https?:\/\/(urldefense|[\w.-]{0,30}safelinks\.|www\.google\.)/i;
const END_OF_WRAPPER = /(\$|&e=|reserved=0|usg=[\w-]{28})[>)."]*$/;
const CONTINUATION = /^[ \t>]*(?!https?:\/\/)([^\s>]\S*)[ \t]*$/;
const MAX_CONTINUATIONS = 2000;

/** Joins a wrapped address that was also broken into lines. Empty lines take their place, so line numbers still hold. */
function withWholeAddresses(text: string): string {
  const lines = text.split('\n');
  for (let first = 0; first < lines.length; first++) {
    if (!FILTER_HOST.test(lines[first])) continue;
    const pieces = [lines[first].trimEnd()];
    const isWhole = (): boolean => END_OF_WRAPPER.test(pieces.slice(-3).join('').slice(-50));
    while (!isWhole() && pieces.length < MAX_CONTINUATIONS) {
      const piece = CONTINUATION.exec(lines[first + pieces.length] ?? '')?.[1];
      if (piece === undefined) break;
      pieces.push(piece);
    }
    if (isWhole()) lines.fill('', first, first + pieces.length)[first] = pieces.join('');
    first += pieces.length - 1;
  }
  return lines.join('\n');
}

function unwrapped(...match: unknown[]): string {
  const { v2, v3, list = '', encoded = '' } = match.at(-1) as Partial<Record<string, string>>;
  if (v2) return fromProofpoint2(v2);
  return v3 ? fromProofpoint3(v3, list) : percentDecode(encoded);
}

/** The text with every wrapped address replaced by the original. */
export function withoutMailFilters(text: string): string {
  let result = withWholeAddresses(text);
  for (let pass = 0; pass < MAX_WRAPPINGS; pass++) result = result.replace(WRAPPER, unwrapped);
  return result;
}
