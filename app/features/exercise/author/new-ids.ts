// A new exercise's id ends in a random word, because a student's browser keeps the progress of every instructor's exercises
// by their ids. It begins with the title, and changes with it until `freezeIds` is called, as it is when the set is given out.
import type { Exercise } from '../../../../coursework';
import { fileNameFor } from '../link-or-file';

export const randomWord = (): string => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

const provisionalIds = new Set<string>();

export function newId(title = '', ending = randomWord()): string {
  const start = fileNameFor(title.slice(0, 30), '').replace(/\p{M}/gu, '');
  const id = `${start}-${ending}`;
  provisionalIds.add(id);
  return id;
}

export const idForTitle = ({ id }: Exercise, title: string): string =>
  provisionalIds.delete(id) ? newId(title, id.split('-').at(-1)) : id;

export const freezeIds = (): void => provisionalIds.clear();
