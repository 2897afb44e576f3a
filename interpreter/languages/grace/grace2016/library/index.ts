// The older library. Nothing in this folder is downloaded until a file has `#pragma grace2016`.
import { byName, libraryTexts } from '../../library';

const texts = byName(import.meta.glob<string>('./*.grace', { query: '?raw', import: 'default' }));

/** The module whose names surround the dialect of a 2016 file. */
export const OLDER_NAMES = 'grace2016';

/** How to get the text of the module that a 2016 file means by this name. One that still exists is today's, with additions. */
export function olderText(name: string): (() => Promise<string>) | undefined {
  const older = texts.get(name);
  const today = libraryTexts.get(name);
  return older && today ? async () => `${await today()}\n${await older()}` : older;
}

export type OlderRuntime = typeof import('./runtime');

export const loadOlderRuntime = (): Promise<OlderRuntime> => import('./runtime');
