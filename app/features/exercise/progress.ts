import { HAND_IN_EXTENSION, starterOf, writeHandIn, type Exercise, type HandIn } from '../../../interpreter';
import { lastingStorage } from '../../stores/browser-storage';
import { notify } from '../../stores/notice-store';
import { download } from '../files/download';
import { decodeProgress, encodeProgress, type Progress } from './progress-record';
import { keep } from './shelf';

type Identity = Pick<Exercise, 'language' | 'id'>;

const keyOf = ({ language, id }: Identity): string => `exercise-progress:${language}:${id}`;

export const freshProgress = (exercise: Exercise): Progress => ({
  work: { project: starterOf(exercise), answers: {} },
  hintsShown: 0,
  passed: false,
});

export const savedProgress = (exercise: Exercise): Progress | undefined =>
  decodeProgress(lastingStorage.read(keyOf(exercise)));

export const saveProgress = (exercise: Identity, progress: Progress): void =>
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
function progressToReplace(exercise: Identity): Progress | undefined {
  const text = lastingStorage.read(keyOf(exercise));
  const progress = decodeProgress(text);
  if (!progress && text !== undefined) {
    lastingStorage.write(`exercise-unreadable:${exercise.id}:${text.length}`, text);
    reportUnreadable('Your saved work on this exercise', text);
  }
  return progress;
}

export const loadProgress = (exercise: Exercise): Progress => progressToReplace(exercise) ?? freshProgress(exercise);

/** The work that it replaces is put aside, as when starting again. */
export function restoreProgress({ exercise: id, project, answers }: HandIn): void {
  const exercise = { id, language: project.language };
  const [work, before] = [{ project, answers }, progressToReplace(exercise)];
  if (JSON.stringify(before?.work) === JSON.stringify(work)) return;
  saveProgress(exercise, { work, hintsShown: before?.hintsShown ?? 0, passed: false, discarded: before?.work });
}
