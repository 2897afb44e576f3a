// JSON for the data that IndexedDB holds and JSON alone cannot. Such a value is written as `{ "$": tag, "data": … }`.
import { strFromU8, strToU8 } from 'fflate';

const toBase64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));
const fromBase64 = (text: string): Uint8Array<ArrayBuffer> => strToU8(atob(text), true) as Uint8Array<ArrayBuffer>;

async function tagged(value: unknown): Promise<unknown> {
  const tag = async ($: string, data: unknown): Promise<object> => ({ $, data: await tagged(data) });
  if (typeof value === 'number' && !Number.isFinite(value)) return tag('Number', String(value));
  if (typeof value === 'bigint') return tag('BigInt', String(value));
  if (value === undefined) return { $: 'undefined' };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Promise.all(value.map(tagged));
  if (value instanceof Uint8Array) return tag('Uint8Array', toBase64(value));
  if (value instanceof ArrayBuffer) return tag('ArrayBuffer', new Uint8Array(value));
  if (value instanceof File) return tag('File', [await value.arrayBuffer(), value.type, value.name]);
  if (value instanceof Blob) return tag('Blob', [await value.arrayBuffer(), value.type]);
  if (value instanceof Map) return tag('Map', [...value]);
  if (value instanceof Set) return tag('Set', [...value]);
  if (value instanceof Date) return tag('Date', value.getTime());
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  if ('$' in value) return tag('Object', fields);
  return Object.fromEntries(await Promise.all(fields.map(async ([name, field]) => [name, await tagged(field)])));
}

const READERS: Record<string, (data: never) => unknown> = {
  undefined: () => undefined,
  Number,
  BigInt,
  Uint8Array: fromBase64,
  ArrayBuffer: (bytes: Uint8Array) => bytes.buffer,
  File: ([bytes, type, name]: [ArrayBuffer, string, string]) => new File([bytes], name, { type }),
  Blob: ([bytes, type]: [ArrayBuffer, string]) => new Blob([bytes], { type }),
  Map: (entries: [unknown, unknown][]) => new Map(entries),
  Set: (items: unknown[]) => new Set(items),
  Date: (time: number) => new Date(time),
  Object: Object.fromEntries,
};

export const stringifyTagged = async (value: unknown): Promise<string> => JSON.stringify(await tagged(value));

/** It throws if the text is damaged. */
export const parseTagged = (text: string): unknown =>
  JSON.parse(text, (_, value) => (value?.$ === undefined ? value : READERS[value.$](value.data as never)));
