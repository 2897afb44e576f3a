import { starterOf, type Exercise, type HandIn } from '../../../coursework';
import { download } from '../../components/files';
import { PROGRESS } from '../../storage/keys';
import { withStubs } from '../../storage/large-files';
import { decodeProgress, encodeProgress, type Progress } from '../../storage/progress-record';
import { loadFiles, read, save } from '../../storage/repository';
import { setAside, textOfRecords } from '../../storage/unreadable';
import { keepVersion } from '../../storage/versions';
import { notify } from '../../stores/notice-store';

type Identity = Pick<Exercise, 'language' | 'id'>;

export const progressKey = ({ language, id }: Identity): string => `${PROGRESS}${language}:${id}`;

export const freshProgress = (exercise: Exercise): Progress => ({
  work: { project: starterOf(exercise), answers: {} },
  hintsShown: 0,
  passed: false,
});

/** Reads the large files of the work on these exercises, so that `savedProgress` can return that work whole. */
export const loadFilesOf = (exercises: readonly Identity[]): Promise<unknown> =>
  loadFiles(exercises.map((exercise) => read(progressKey(exercise))));

export const savedProgress = (exercise: Identity): Progress | undefined => decodeProgress(read(progressKey(exercise)));

export const saveProgress = (exercise: Identity, progress: Progress): void =>
  save(progressKey(exercise), encodeProgress(progress));

export function reportUnreadable(what: string, key: string): void {
  const perform = (): void => void textOfRecords([key]).then((text) => download('saved-exercise.txt', text));
  notify({
    topic: 'exercise-damaged',
    text: `${what} is damaged, or is from a newer version of the playground. It has been kept just as it was found.`,
    action: { label: 'Download it', perform },
  });
}

/** A record that cannot be read is moved aside first, because the next keystroke will replace it. */
function progressToReplace(exercise: Identity): Progress | undefined {
  const key = progressKey(exercise);
  const progress = savedProgress(exercise);
  if (!progress && read(key) !== undefined) reportUnreadable('Your saved work on this exercise', setAside(key));
  return progress;
}

export const loadProgress = (exercise: Exercise): Progress => progressToReplace(exercise) ?? freshProgress(exercise);

/** The work that it replaces is put aside, as when starting again. */
export function restoreProgress({ exercise: id, project, answers }: HandIn): void {
  const exercise = { id, language: project.language };
  const work = { project, answers };
  const before = progressToReplace(exercise);
  if (JSON.stringify(withStubs(before?.work)) === JSON.stringify(withStubs(work))) return;
  keepVersion(progressKey(exercise));
  const hintsShown = before?.hintsShown ?? 0;
  saveProgress(exercise, { work, hintsShown, passed: false, discarded: before?.work, savedAt: Date.now() });
}
