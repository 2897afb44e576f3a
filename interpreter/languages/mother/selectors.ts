// How calls and properties are spelled as requests to the engine.

export const selectorOf = (name: string, arity: number): string => `${name}/${arity}`;

export const readerOf = (property: string): string => `.${property}`;

export const writerOf = (property: string): string => `.${property}=`;

/** `volume` for `getVolume`, `isVolume` or `setVolume`. */
export function propertyOf(method: string, prefixes: RegExp): string | undefined {
  const rest = method.replace(prefixes, '');
  return rest !== method && /^\p{Lu}/u.test(rest) ? rest[0].toLowerCase() + rest.slice(1) : undefined;
}

export const GETTER = /^(get|is)/;

export const SETTER = /^set/;

export interface ParsedSelector {
  readonly name: string;
  /** Absent for a property. */
  readonly arity?: number;
  readonly writes: boolean;
}

export function parseSelector(selector: string): ParsedSelector {
  const [, name, arity] = /^(.*)\/(\d+)$/.exec(selector) ?? [];
  if (name !== undefined) return { name, arity: Number(arity), writes: false };
  return { name: selector.replace(/^\.|=$/g, ''), writes: selector.endsWith('=') };
}
