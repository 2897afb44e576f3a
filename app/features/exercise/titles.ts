import { useState } from 'react';
import { readExercises } from '../../../coursework';
import { listSets, readSet } from '../../storage/exercises';
import { DRAFT, SET } from '../../storage/keys';

/** The page makes an id from the title and a random word, which is left out if it is plainly no word of the title. */
const wordsOfId = (id: string): string => id.replace(/-(?=.*\d)(?=.*[a-z])[a-z\d]{6,7}$/, '').replaceAll('-', ' ');

function storedTitles(): Map<string, string> {
  const sets = [...listSets(SET), ...listSets(DRAFT)].map(({ key }) => readExercises(readSet(key)?.text ?? ''));
  return new Map(sets.flatMap((set) => ('problem' in set ? [] : set.exercises.map(({ id, title }) => [id, title]))));
}

/** A hand-in has only the ids of its exercises, so their titles come from the sets and drafts in this browser. */
export function useTitles(): (id: string) => string {
  const [titles] = useState(storedTitles);
  return (id) => titles.get(id) || wordsOfId(id);
}
