// Makes a project of a student's plain files: picks the one to run, and lays them all over the starter.
import { languageOfFile } from '../../interpreter/languages/table';
import { MAX_UNPACKED_BYTES } from '../../interpreter/source/limits';
import { decodeFile } from '../../interpreter/source/media';
import type { Exercise, ExerciseSet } from '../exercise/exercise';
import type { Work } from './embedded';
import { exerciseNamedBy, imports, stemOf, unnumbered } from './file-names';
import type { StudentFile } from './students';

export interface Assembly {
  readonly main: StudentFile;
  readonly work: Work;
  /** The main file, and those that it imports or names. */
  readonly used: readonly StudentFile[];
  /** Other programs that may have been meant as the main one. */
  readonly alternatives: readonly StudentFile[];
}

/** Every file is compared with each importer, so the number of importers is bounded. */
const MAX_IMPORTERS = 50;

const textOf = (file: StudentFile): string => ('text' in file ? file.text : '');

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

export const isImportedAmong = (programs: readonly StudentFile[], file: StudentFile): boolean =>
  programs.slice(0, MAX_IMPORTERS).some((other) => other !== file && imports(other, file.name));

/** A plain program says which exercise of a set it is for by its path, or by having the name of only one's starter. */
export function exerciseOf(file: Pick<StudentFile, 'name' | 'parts'>, set: ExerciseSet): Exercise | undefined {
  if (set.exercises.length === 1) return set.exercises[0];
  const stems = [file.name, unnumbered(file.name)].map(stemOf);
  const ownersOf = (stem: string): Exercise[] =>
    set.exercises.filter(({ starter }) => starter.some(({ name }) => stemOf(name) === stem));
  const owners = stems.map(ownersOf).find(({ length }) => length > 0) ?? [];
  const byStarter = owners.length === 1 ? owners[0] : undefined;
  // A site puts the assignment's title and the student's name in the path, so the student's own name for the file comes first.
  return exerciseNamedBy(set, file.name.split('/')) ?? exerciseNamedBy(set, file.parts) ?? byStarter;
}

/** The whole set, even when one exercise of it is being marked alone. */
export const withLeftOut = (set: ExerciseSet): ExerciseSet => ({
  ...set,
  exercises: [...set.exercises, ...(set.leftOut ?? [])],
});

const namesExercise = (path: string, exercise: Exercise): boolean =>
  exerciseNamedBy({ title: '', exercises: [exercise] }, path.split('/')) !== undefined;

const isTest = ({ name }: StudentFile): boolean =>
  /(^|[^a-z])tests?([^a-z]|$)/i.test(name) || /[a-z]Tests?\./.test(name);

/** Sort keys for choosing the main file, the most important first. Lower is better. */
function penaltiesOf(file: StudentFile, programs: readonly StudentFile[], exercise: Exercise): number[] {
  const stem = stemOf(unnumbered(file.name)).toLowerCase();
  const [first, ...others] = exercise.starter.map(({ name }) => stemOf(name).toLowerCase());
  const hasStartersName = stem === first;
  // A file of tests imports the program, which does not make the program its helper.
  const importers = programs.filter((other) => !isTest(other));
  const isHelper = !hasStartersName && (others.includes(stem) || isImportedAmong(importers, file));
  const isOtherLanguage = languageOfFile(file.name)?.id !== exercise.language;
  const lacksExercisesName = !namesExercise(file.name, exercise);
  return [isHelper, file.age, isOtherLanguage, !hasStartersName, isTest(file), lacksExercisesName].map(Number);
}

const compareInOrder = (a: readonly number[], b: readonly number[]): number =>
  a.map((each, at) => each - b[at]).find(Boolean) ?? 0;

/** The programs with the best claim to be the main one. Of those, the nearest the top and then the latest is first. */
function mainCandidates(programs: readonly StudentFile[], exercise: Exercise): StudentFile[] {
  const copyNumber = ({ name }: StudentFile): number => Number(/\((\d+)\)\.\w+$/.exec(name)?.[1] ?? 0);
  const ranked = programs
    .map((file) => ({
      file,
      penalties: penaltiesOf(file, programs, exercise),
      ties: [file.name.split('/').length, -copyNumber(file), -(file.fileNumber ?? 0)],
    }))
    .sort((a, b) => compareInOrder([...a.penalties, ...a.ties], [...b.penalties, ...b.ties]));
  return ranked.filter(({ penalties }) => compareInOrder(penalties, ranked[0].penalties) === 0).map(({ file }) => file);
}

/** The files that a program imports or names, directly or through others. */
function filesUsedBy(main: StudentFile, beside: ReadonlyMap<string, StudentFile>): StudentFile[] {
  const used = new Set([main]);
  for (const user of used) {
    if (!languageOfFile(user.name) || used.size > MAX_IMPORTERS) continue;
    for (const [name, file] of beside) {
      const bare = name.slice(folderOf(name).length);
      const isUsed = languageOfFile(name)
        ? imports(user, name)
        : textOf(user).includes(bare.replace(/\.\w+$/, file.media ? '' : '$&'));
      if (isUsed) used.add(file);
    }
  }
  return [...used];
}

/** A number that a site added to a file's name comes off, unless the starter or a program uses that name. */
function nameInProject(name: string, programs: readonly StudentFile[], { starter }: Exercise): string {
  if (unnumbered(name) === name) return name;
  const stem = name.slice(folderOf(name).length, name.lastIndexOf('.'));
  const isUsed = starter.some((file) => file.name === name) || programs.some((file) => textOf(file).includes(stem));
  return isUsed ? name : unnumbered(name);
}

const DECLARED_NAME = /^[ \t]*(?:method|class|def(?= +\w+\()|FUNC|PROC|CLASS) +(\w+)/gm;

const namesDeclaredIn = (file: StudentFile): string[] =>
  [...textOf(file).matchAll(DECLARED_NAME)].map(([, name]) => name);

/** The other programs that could be the student's real answer, such as `final.grace` beside `main.grace`. */
function alternativesTo(main: StudentFile, programs: readonly StudentFile[], exercise: Exercise): StudentFile[] {
  const isUnchangedStarter = textOf(main).trim() === exercise.starter[0].text.trim();
  const declared = new Set(namesDeclaredIn(main));
  const couldBeVersionOfMain = (file: StudentFile): boolean =>
    isUnchangedStarter || declared.size === 0 || namesDeclaredIn(file).some((name) => declared.has(name));
  const isBetterNamed = ({ name }: StudentFile): boolean =>
    namesExercise(name, exercise) && !namesExercise(main.name, exercise);
  const isWorseNamed = ({ name }: StudentFile): boolean =>
    !isUnchangedStarter && namesExercise(main.name, exercise) && !namesExercise(name, exercise);
  const standsAlone = (file: StudentFile): boolean => !isTest(file) && !isImportedAmong(programs, file);
  return programs
    .filter(
      (file) => isBetterNamed(file) || (file.age === main.age && !isWorseNamed(file) && couldBeVersionOfMain(file)),
    )
    .filter(standsAlone);
}

/**
 * The names of the programs that are for another exercise of the set, and that nothing in this one imports or names. A data file
 * always stays, because a program can work out its name as it runs.
 */
function namesForOtherExercises(
  main: StudentFile,
  beside: ReadonlyMap<string, StudentFile>,
  exercise: Exercise,
  set: ExerciseSet,
): string[] {
  const whole = withLeftOut(set);
  const isInStarter = (name: string): boolean => exercise.starter.some((file) => file.name === name);
  const isForOther = (name: string): boolean =>
    languageOfFile(name) !== undefined &&
    !isInStarter(name) &&
    (exerciseOf({ name, parts: [] }, whole) ?? exercise) !== exercise;
  // A check or a file of the starter may use a file that the program does not, and leaving that out would change the mark.
  const users = [
    textOf(main),
    ...[...beside].flatMap(([name, file]) => (isInStarter(name) ? [textOf(file)] : [])),
    ...exercise.starter.map(({ text }) => text),
    ...exercise.checks.flatMap((check) => Object.values(check).filter((field) => typeof field === 'string')),
  ];
  const needed = filesUsedBy({ ...main, text: users.join('\n') }, beside);
  return [...beside].flatMap(([name, file]) => (isForOther(name) && !needed.includes(file) ? [name] : []));
}

/** Lays the student's files over the starter's. Their main file replaces the starter's, whatever it is called. */
export function assemble(
  programs: readonly StudentFile[],
  files: readonly StudentFile[],
  exercise: Exercise,
  set: ExerciseSet,
): Assembly {
  const [main, ...tied] = mainCandidates(programs, exercise);
  const alternatives = [...new Set([...tied, ...alternativesTo(main, programs, exercise)])].filter(
    (file) => textOf(file) !== textOf(main),
  );
  if ('problem' in main) return { main, work: { problem: main.problem }, used: [main], alternatives };
  const folder = folderOf(main.name);
  const language = languageOfFile(main.name)?.id ?? exercise.language;
  const starter = language === exercise.language ? exercise.starter : [];
  const mainName = starter.at(0)?.name ?? main.name.slice(folder.length);

  const oldestFirst = files
    .filter((file) => file !== main && !file.role && file.name !== '' && file.name.startsWith(folder))
    .sort((a, b) => b.age - a.age);
  const beside = new Map(
    oldestFirst.map((file) => [nameInProject(file.name.slice(folder.length), programs, exercise), file]),
  );
  beside.delete(mainName);
  for (const name of namesForOtherExercises(main, beside, exercise, set)) beside.delete(name);
  const used = filesUsedBy(main, beside);

  const texts = new Map(starter.map(({ name, text }) => [name, text]));
  let mediaBudget = MAX_UNPACKED_BYTES;
  for (const [name, file] of beside) {
    if ('text' in file && (file.age === main.age || used.includes(file))) texts.set(name, file.text);
    if (!file.media || !used.includes(file) || mediaBudget <= 0) continue;
    const bytes = file.media(mediaBudget);
    mediaBudget -= 'problem' in bytes ? mediaBudget : bytes.length;
    const decoded = 'problem' in bytes || mediaBudget < 0 ? undefined : decodeFile(name, bytes);
    if (decoded && 'text' in decoded) texts.set(name, decoded.text);
  }
  texts.set(mainName, main.text);
  const project = { language, main: mainName, files: [...texts].map(([name, text]) => ({ name, text })) };
  return { main, work: { submission: { project, answers: {} } }, used, alternatives };
}
