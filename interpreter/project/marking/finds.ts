// The work in one student's files: hand-ins and links if there are any, and otherwise plain programs.
import { languageOfFile } from '../../languages/table';
import { MAX_UNPACKED_BYTES } from '../../source/limits';
import { decodeFile } from '../../source/media';
import { abridged, listed } from '../../source/wording';
import type { Exercise, ExerciseSet, Submission } from '../exercise/exercise';
import { HAND_IN_EXTENSION, readHandIns } from '../exercise/hand-in';
import { formatNameOf } from '../exercise/sections';
import type { Project } from '../project';
import { groupBy, type Bundle, type OwnFile } from './bundles';
import { exerciseNamedBy, imports, stemOf, unnumbered } from './file-names';
import { linksIn, type FoundLink } from './link-list';

export type Work =
  | { readonly problem: string; readonly isEmpty?: boolean }
  | { readonly submission: Submission; readonly exercise?: string; readonly notes?: readonly string[] };

export type Find = Work & { readonly student?: string; readonly parts: readonly string[]; readonly line?: number };

type TextFile = OwnFile & { readonly text: string };

const isText = (file: OwnFile): file is TextFile => 'text' in file;

type NamedWork = Work & { readonly student?: string };

/** When one exercise of a set is marked alone, the rest of a hand-in for the whole set is beside the point. */
function handInWork(text: string, { exercises }: ExerciseSet): NamedWork[] {
  const handIns = readHandIns(text);
  if ('problem' in handIns) {
    const student = /^name: (.+)/m.exec(text)?.[1];
    return [{ student, problem: `The hand-in cannot be read at line ${handIns.line}. ${handIns.problem}` }];
  }
  const wanted = handIns.filter(({ exercise }) => exercises.some(({ id }) => id === exercise));
  const kept = wanted.length === 0 ? handIns.slice(0, 1) : exercises.length === 1 ? wanted : handIns;
  return kept.map(({ name, exercise, ...submission }) => ({ student: name, exercise, submission }));
}

function linkWork({ link }: FoundLink, set: ExerciseSet): NamedWork[] {
  if (link.kind === 'hand-in') return handInWork(link.text, set);
  if (link.kind === 'link') return [{ submission: { project: link.link.project, answers: {} } }];
  if (link.kind === 'damaged') return [{ problem: link.message }];
  const what = link.kind === 'exercise' ? 'an exercise' : 'a comparison';
  return [{ problem: `This is the link to ${what}, not a hand-in.` }];
}

/** A link in a program's comment is not what is being handed in, and the words around one on a web page are no name. */
function handedIn({ parts, name, text }: TextFile, isList: boolean, set: ExerciseSet): Find[] {
  if (formatNameOf(text) === 'hand-in') return handInWork(text, set).map((work) => ({ parts, ...work }));
  if (formatNameOf(text) || (languageOfFile(name) && !/^\s*https?:\/\/\S+\s*$/.test(text))) return [];
  const isPage = /<(html|a|p|plist)[\s>]/i.test(text);
  const links = linksIn(isPage ? text.replace(/<(br|wbr)[^<>]*>/gi, '\n') : text, isList && !isPage);
  // A page has each link twice, as an address and as its text.
  const distinct = isPage
    ? [...groupBy(links, ({ link }) => JSON.stringify(link)).values()].map(([first]) => first)
    : links;
  const several = distinct.length > 1;
  return distinct.flatMap((found) => {
    const label = isList && !isPage && (several || text.trim().split('\n').length === 1) ? found.label : '';
    const otherwise = label || (several && isList ? `(line ${found.line})` : undefined);
    const line = several ? found.line : undefined;
    return linkWork(found, set).map((work) => ({ ...work, student: work.student?.trim() || otherwise, parts, line }));
  });
}

function whyNot(file: OwnFile, set: ExerciseSet): Work {
  if (!isText(file)) return { problem: file.problem };
  if (file.text.trim() === '') return { problem: 'It is empty.', isEmpty: true };
  if (formatNameOf(file.text) === 'exercises') return { problem: 'This is an exercise file, not a hand-in.' };
  if (file.name.toLowerCase().endsWith(HAND_IN_EXTENSION)) return handInWork(file.text, set)[0];
  return { problem: 'It has no hand-in, no link, and no program with the extension of one of the languages.' };
}

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

/** The one called as the starter's is, or else one that no other imports; of those, the nearest the top. */
function mainAmong(programs: readonly OwnFile[], { starter, language }: Exercise): OwnFile {
  const isNamed = ({ name }: OwnFile): boolean =>
    stemOf(unnumbered(name)).toLowerCase() === stemOf(starter[0].name).toLowerCase();
  const isHelper = (file: OwnFile): boolean =>
    starter.slice(1).some(({ name }) => stemOf(name) === stemOf(unnumbered(file.name))) ||
    programs.slice(0, 50).some((other) => other !== file && imports(other, file));
  const rank = (file: OwnFile): number =>
    (languageOfFile(file.name)?.id === language ? 0 : 1000) +
    (isNamed(file) ? 0 : isHelper(file) ? 200 : 100) +
    file.name.split('/').length;
  return programs.map((file) => ({ file, rank: rank(file) })).sort((a, b) => a.rank - b.rank)[0].file;
}

/** The images and sounds that the texts name, as far as they fit. */
function mediaNamedIn(texts: readonly TextFile[], files: readonly OwnFile[]): TextFile[] {
  let room = MAX_UNPACKED_BYTES;
  return files.flatMap(({ parts, name, media }) => {
    const bare = unnumbered(name).slice(folderOf(name).length);
    if (!media || room <= 0 || !texts.some(({ text }) => text.includes(bare.slice(0, bare.lastIndexOf('.')))))
      return [];
    const bytes = media(room);
    room -= 'problem' in bytes ? room : bytes.length;
    return 'problem' in bytes || room < 0 ? [] : [{ parts, name, ...decodeFile(name, bytes) }].filter(isText);
  });
}

/** A number that a site added to a file's name comes off, unless the starter or a program uses that name. */
function nameInProject(name: string, programs: readonly OwnFile[], { starter }: Exercise): string {
  const stem = name.slice(folderOf(name).length, name.lastIndexOf('.'));
  const isUsed =
    starter.some((file) => file.name === name) || programs.some((file) => isText(file) && file.text.includes(stem));
  return isUsed ? name : unnumbered(name);
}

/** The student's files go over the starter's, whose main one theirs replaces whatever it is called. */
function programWork(programs: readonly OwnFile[], files: readonly OwnFile[], exercise: Exercise): Find {
  const main = mainAmong(programs, exercise);
  const { parts } = main;
  if (!isText(main)) return { parts, problem: main.problem };
  const folder = folderOf(main.name);
  const language = languageOfFile(main.name)?.id ?? exercise.language;
  const mainName = language === exercise.language ? exercise.starter[0].name : main.name.slice(folder.length);
  const beside = files.filter((file) => file !== main && file.name.startsWith(folder) && file.name);
  const others = [...beside.filter(isText), ...mediaNamedIn(programs.filter(isText), beside)];
  const texts = new Map([
    ...(language === exercise.language ? exercise.starter : []).map(({ name, text }) => [name, text] as const),
    ...others.map((file) => [nameInProject(file.name.slice(folder.length), programs, exercise), file.text] as const),
    [mainName, main.text],
  ]);
  const project: Project = { language, main: mainName, files: [...texts].map(([name, text]) => ({ name, text })) };
  const unused = programs.filter(
    (file) => file !== main && !programs.slice(0, 50).some((other) => imports(other, file)),
  );
  const names = unused.slice(0, 3).map(({ name }) => abridged(name));
  const notes = unused.length > 0 ? [`\`${abridged(main.name)}\` was marked, and not ${listed(names, 'or')}.`] : [];
  return { parts, submission: { project, answers: {} }, exercise: exercise.id, notes };
}

/** A plain program says which exercise of a set it is for by its path, or by having the name of only one's starter. */
function exerciseOf(file: OwnFile, set: ExerciseSet): Exercise | undefined {
  if (set.exercises.length === 1) return set.exercises[0];
  const owners = set.exercises.filter(({ starter }) => starter.some(({ name }) => stemOf(name) === stemOf(file.name)));
  return exerciseNamedBy(set, file.parts) ?? (owners.length === 1 ? owners[0] : undefined);
}

function programsIn(files: readonly OwnFile[], set: ExerciseSet): Find[] {
  const programs = files.filter(({ name }) => languageOfFile(name));
  const byExercise = groupBy(programs, (file) => exerciseOf(file, set));
  return [...byExercise].flatMap(([exercise, own]): Find[] => {
    if (exercise) return [programWork(own, files, exercise)];
    const strays = own.filter((file) => !programs.slice(0, 50).some((other) => other !== file && imports(other, file)));
    return strays.map((file) => {
      const { parts, ...work } = programWork([file], [file], set.exercises[0]);
      return 'problem' in work ? { parts, ...work } : { parts, submission: work.submission };
    });
  });
}

export function findsIn({ files, account }: Bundle, set: ExerciseSet): Find[] {
  const isList = files.length === 1 && account === undefined;
  const given = files.filter(isText).flatMap((file) => handedIn(file, isList, set));
  if (given.some((find) => 'submission' in find)) return given;
  const programs = programsIn(files, set);
  if (given.length + programs.length > 0) return [...given, ...programs];
  // A site's receipt has no name of its own, and is the least likely to be what went wrong.
  const file = files.find(({ name }) => name) ?? files[0];
  return [{ parts: file.parts, ...whyNot(file, set) }];
}
