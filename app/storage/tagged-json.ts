// JSON that can also hold bytes, which it writes as `{ "$": "Uint8Array", "data": BASE64 }`.
import { strFromU8, strToU8 } from 'fflate';

const BYTES = 'Uint8Array';

export const stringifyTagged = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    part instanceof Uint8Array ? { $: BYTES, data: btoa(strFromU8(part, true)) } : part,
  );

/** It throws if the text is damaged. */
export const parseTagged = (text: string): unknown =>
  JSON.parse(text, (_, part) => (part?.$ === BYTES ? strToU8(atob(part.data), true) : part));
