import { world } from '../../../engine/state';
import type { Instance } from '../../../engine/values';

/** One step of FNV-1a, on a whole word. The order of the parts matters. */
export const combineHashes = (hash: number, part: number): number => Math.imul(hash ^ part, 0x01000193) >>> 0;

export const EMPTY_HASH = 0x811c9dc5;

export function hashString(text: string): number {
  let hash = EMPTY_HASH;
  for (let index = 0; index < text.length; index++) hash = combineHashes(hash, text.charCodeAt(index));
  return hash;
}

export const hashNumber = (number: number): number =>
  (number | 0) === number ? number >>> 0 : hashString(String(number));

const identities = (): WeakMap<Instance, number> => new WeakMap();

export function identityHash(object: Instance): number {
  const known = world().store(identities);
  const hash = known.get(object) ?? world().nextIdentity();
  known.set(object, hash);
  return hash;
}
