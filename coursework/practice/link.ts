import * as v from 'valibot';
import { languageNamed } from '../../interpreter/languages/table';
import { StoredPragmas } from '../../interpreter/project/comparison';
import {
  BROKEN,
  packFragment,
  unknownLanguage,
  unpackFragment,
  type DamagedLink,
} from '../../interpreter/project/link';

/** All that decides a run of practice questions. */
export interface Practice {
  readonly language: string;
  readonly pragmas: readonly string[];
  readonly seed: number;
}

export interface PracticeLink {
  readonly kind: 'practice';
  readonly practice: Practice;
}

const StoredPractice = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ language: v.string(), pragmas: StoredPragmas, seed: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) }),
);

/** Returns the fragment, without its `#`. */
export const encodePractice = ({ language, pragmas, seed }: Practice): string =>
  packFragment('practice', JSON.stringify({ language, pragmas, seed }));

/** Returns undefined for a link of another kind. */
export const decodePractice = (fragment: string): PracticeLink | DamagedLink | undefined =>
  unpackFragment(fragment, 'practice', (content): PracticeLink | DamagedLink => {
    const { success, output: practice } = v.safeParse(StoredPractice, content);
    if (!success) return BROKEN;
    return languageNamed(practice.language) ? { kind: 'practice', practice } : unknownLanguage(practice.language);
  });
