import { HAND_IN_EXTENSION, starterOf, writeHandIn, type Exercise } from '../../../interpreter';
import { lastingStorage } from '../../stores/browser-storage';
import { notify } from '../../stores/notice-store';
import { download } from '../files/download';
import { decodeProgress, encodeProgress, type Progress } from './progress-record';
import { keep } from './shelf';

const keyOf = ({ language, id }: Exercise): string => `exercise-progress:${language}:${id}`;

export const freshProgress = (exercise: Exercise): Progress => ({
  work: { project: starterOf(exercise), answers: {} },
  hintsShown: 0,
  passed: false,
});

export const savedProgress = (exercise: Exercise): Progress | undefined =>
  decodeProgress(lastingStorage.read(keyOf(exercise)));

export const saveProgress = (exercise: Exercise, progress: Progress): void =>
  keep(keyOf(exercise), encodeProgress(exercise.id, progress), () => ({
    name: exercise.id + HAND_IN_EXTENSION,
    text: writeHandIn({ ...progress.work, name: '', exercise: exercise.id }),
  }));

export function reportUnreadable(what: string, text: string): void {
  notify({
    topic: 'exercise-damaged',
    text: `${what} is damaged, or is from a newer version of the playground. It has been kept just as it was found.`,
    action: { label: 'Download it', perform: () => download('saved-exercise.txt', text) },
  });
}

/** A record that cannot be read is copied aside first, because the next keystroke will replace it. */
export function loadProgress(exercise: Exercise): Progress {
  const text = lastingStorage.read(keyOf(exercise));
  const progress = decodeProgress(text);
  if (!progress && text !== undefined) {
    lastingStorage.write(`exercise-unreadable:${exercise.id}:${text.length}`, text);
    reportUnreadable('Your saved work on this exercise', text);
  }
  return progress ?? freshProgress(exercise);
}
