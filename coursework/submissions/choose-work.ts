// The third step of grading a class: choosing each student's work for each exercise.
// The latest attempt counts. Within it a hand-in comes before a program, and both come before a link.
import { languageOfFile, languages } from '../../interpreter/languages/table';
import { abridged, listed } from '../../interpreter/source/phrases';
import { isBlank, starterOf, type Exercise, type ExerciseSet } from '../exercise/exercise';
import { formatNameOf } from '../exercise/sections';
import { typedPartOf } from './course-sites';
import type { Embedded, Work } from './embedded';
import { exerciseNamedBy, isReadme, lastPartOf, words } from './file-names';
import { distinctBy, groupBy } from '../group-by';
import { linksIn } from './text/link-list';
import { codePastedIn } from './text/pasted-text';
import { assemble, exerciseOf, isImportedAmong, withLeftOut } from './programs';
import type { Student, StudentFile } from './students';
import { isArchiveName } from './uploads';

type Kind = Embedded['kind'] | 'program' | 'pasted code';

const PREFERENCE: readonly Kind[] = ['hand-in', 'program', 'hand-in link', 'pasted code', 'link', 'address'];

/** Something that could be graded. */
interface Candidate {
  readonly kind: Kind;
  readonly work: Work;
  /** Absent if it is for none of the exercises, or if nothing says which. */
  readonly exercise?: Exercise;
  readonly file: StudentFile;
  readonly line?: number;
  /** All of the files that it is made of. */
  readonly used: readonly StudentFile[];
  readonly notes: readonly string[];
  /** What the instructor should check by hand. */
  readonly ambiguities: readonly string[];
  /** The other work that the ambiguities name, as they describe it. */
  readonly rivals?: readonly string[];
}

export type Choice = Pick<Candidate, 'work' | 'exercise' | 'file' | 'line' | 'notes' | 'ambiguities'>;

/** A repository can have hundreds of files that are not the work. */
const MAX_NAMED = 12;

const contentOf = ({ work }: { readonly work: Work }): string =>
  JSON.stringify('problem' in work ? work : work.submission);

const shownName = (file: StudentFile): string => abridged(file.name || lastPartOf(file), 80);

function describeFile(file: StudentFile): string {
  const date = file.date ? ` of ${file.date}` : '';
  return `\`${shownName(file)}\`${date}${file.age > 0 ? ' (an earlier attempt)' : ''}`;
}

function describe({ kind, work, file, line }: Candidate): string {
  const isWholeFile = kind === 'program' || (kind === 'hand-in' && !line && !file.role);
  const place = isWholeFile
    ? describeFile(file)
    : `the ${kind} ${line ? `on line ${line} of` : 'in'} ${describeFile(file)}`;
  return 'problem' in work && kind !== 'address' ? `${place}, which cannot be read` : place;
}

// The candidates.

/** When one exercise of a set is graded alone, the rest of a hand-in for the whole set is ignored. */
function relevantWorks({ works }: Embedded, { exercises }: ExerciseSet): readonly Work[] {
  const wanted = works.filter((work) => 'submission' in work && exercises.some(({ id }) => id === work.exerciseId));
  if (wanted.length === 0) return works.slice(0, 1);
  return exercises.length === 1 ? wanted : works;
}

function embeddedCandidates(file: StudentFile, set: ExerciseSet): Candidate[] {
  return file.embedded.flatMap((item) =>
    relevantWorks(item, set).map((work): Candidate => {
      const id = 'submission' in work ? work.exerciseId : undefined;
      const exercise = id === undefined ? exerciseOf(file, set) : set.exercises.find((each) => each.id === id);
      const isFromReadme = isReadme(file) && item.kind === 'link';
      const ambiguities = isFromReadme ? ['A link in a README was marked, and it may not be the student’s own.'] : [];
      return { kind: item.kind, work, exercise, file, line: item.line, used: [file], notes: [], ambiguities };
    }),
  );
}

/** The hand-ins and links in a file, and the code if it was pasted into a site's text box. */
function candidatesIn(file: StudentFile, set: ExerciseSet): Candidate[] {
  const enclosed = embeddedCandidates(file, set);
  const hasHandIn = enclosed.some(({ kind }) => kind === 'hand-in');
  const pasted =
    file.role && 'text' in file && !hasHandIn ? codePastedIn(typedPartOf(file.text, file.role)) : undefined;
  if (!pasted) return enclosed;
  const exercise = exerciseOf(file, set);
  const starter = starterOf(exercise ?? set.exercises[0]);
  const files = starter.files.map(({ name, text }) => ({ name, text: name === starter.main ? pasted.code : text }));
  const work = { submission: { project: { ...starter, files }, answers: {} } };
  const leftOut = pasted.leftOut.length > 0 ? `, leaving out \`${abridged(pasted.leftOut.join(' '), 80)}\`` : '';
  const notes = [`The code was read from the online text${leftOut}.`];
  // A link in a comment of the code ranks below it, whatever it leads to.
  const linksAreInCode = linksIn(pasted.code).length > 0 && linksIn(pasted.leftOut.join('\n')).length === 0;
  const links = linksAreInCode ? enclosed.map((each): Candidate => ({ ...each, kind: 'link' })) : enclosed;
  return [{ kind: 'pasted code', work, exercise, file, used: [file], notes, ambiguities: [] }, ...links];
}

/** Whether a name such as `double_triple.grace` has a second exercise's id or title beside the first's. */
const namesAsWell = (name: string, first: Exercise, second: Exercise): boolean =>
  second !== first &&
  (['id', 'title'] as const).some(
    (field) =>
      words(name).includes(words(first[field])) &&
      words(name).replace(words(first[field]), '-').includes(words(second[field])),
  );

function programCandidates({ files }: Student, set: ExerciseSet): Candidate[] {
  const programs = files.filter(({ name, embedded }) => languageOfFile(name) && embedded.length === 0);
  function candidate(own: readonly StudentFile[], exercise: Exercise | undefined): Candidate {
    const { main, work, used, alternatives } = assemble(own, exercise ? files : own, exercise ?? set.exercises[0], set);
    const borrowed = used.filter(({ date, age }) => date && age !== main.age);
    const rivals = alternatives.slice(0, 3).map(describeFile);
    const alsoNamed = set.exercises.filter((other) => exercise && namesAsWell(main.name, exercise, other));
    const named = exerciseNamedBy(withLeftOut(set), main.name.split('/'));
    const ambiguities = [
      ...(named && set.leftOut?.includes(named)
        ? [`${describeFile(main)} was marked, but its name says that it is for “${named.title}”.`]
        : []),
      ...(alternatives.length > 0
        ? [`${describeFile(main)} was marked, but the student may have meant ${rivals.join(' or ')}.`]
        : []),
      ...alsoNamed.map(({ title }) => `${describeFile(main)} may be for “${title}” too, but was not marked for it.`),
      ...borrowed.map((file) => `${describeFile(main)} was marked together with ${describeFile(file)}.`),
    ];
    return { kind: 'program', work, exercise, file: main, used, notes: [], ambiguities, rivals };
  }
  return [...groupBy(programs, (file) => exerciseOf(file, set))].flatMap(([exercise, own]) => {
    const standAlone = (file: StudentFile): boolean => !isImportedAmong(programs, file);
    if (!exercise) return own.filter(standAlone).map((file) => candidate([file], undefined));
    const first = candidate(own, exercise);
    const others = own.filter((file) => file !== first.file);
    // If the likeliest program is empty or damaged, the next one may be what was meant.
    return !hasWork(first) && others.some(standAlone) ? [first, candidate(others, exercise)] : [first];
  });
}

// The choice.

const ageOf = ({ used }: Candidate): number => Math.min(...used.map(({ age }) => age));

const hasWork = ({ work }: Candidate): boolean =>
  'submission' in work && !(isBlank(work.submission) && Object.keys(work.submission.answers).length === 0);

const TIERS = { work: 0, emptyOrDamaged: 1, readmeLink: 2 };

/** Orders candidates by attempt, then by tier, then by kind. Lower is better. */
function rankOf(candidate: Candidate): number {
  const { kind, file } = candidate;
  if (kind === 'address') return Infinity;
  const isReadmeLink = kind === 'link' && isReadme(file);
  const tierByContent = hasWork(candidate) ? TIERS.work : TIERS.emptyOrDamaged;
  const tier = isReadmeLink ? TIERS.readmeLink : tierByContent;
  return (ageOf(candidate) * Object.keys(TIERS).length + tier) * PREFERENCE.length + PREFERENCE.indexOf(kind);
}

const mainTextOf = ({ work }: Candidate): string | undefined =>
  'submission' in work
    ? work.submission.project.files.find(({ name }) => name === work.submission.project.main)?.text.trim()
    : undefined;

/** Adds the reasons to think that the student may have meant something else to be graded. */
function withRivals(chosen: Candidate, others: readonly Candidate[]): Candidate {
  const isDeliberate = ({ kind, file }: Candidate): boolean =>
    kind !== 'address' && (kind !== 'link' || file.role === 'online text' || !hasWork(chosen));
  const competes = (other: Candidate): boolean =>
    ageOf(other) === ageOf(chosen) ? mainTextOf(other) !== mainTextOf(chosen) : !hasWork(chosen) && hasWork(other);
  const rivals = others.filter(isDeliberate).filter(competes).slice(0, 3).map(describe);
  const doubts = rivals.map((rival) => `The mark is for ${describe(chosen)}, but the student may have meant ${rival}.`);
  return { ...chosen, ambiguities: [...chosen.ambiguities, ...doubts], rivals: [...(chosen.rivals ?? []), ...rivals] };
}

/** The best of an exercise's candidates. Different ones that rank alike are all graded, because nothing tells them apart. */
function bestOf(candidates: readonly Candidate[]): Candidate[] {
  const ranked = candidates.toSorted((a, b) => rankOf(a) - rankOf(b) || 0);
  const isBest = (candidate: Candidate): boolean => rankOf(candidate) === rankOf(ranked[0]);
  const others = ranked.filter((candidate) => !isBest(candidate));
  const best = ranked[0].kind === 'address' ? ranked.slice(0, 1) : ranked.filter(isBest);
  return best.map((chosen) => withRivals(chosen, others));
}

/** Work for no known exercise gets a row, so that it is not lost, unless the student's real work has been found. */
function unassignedToShow(
  unassigned: readonly Candidate[],
  chosen: readonly Candidate[],
  set: ExerciseSet,
): Candidate[] {
  const youngest = unassigned.reduce((least, candidate) => Math.min(least, ageOf(candidate)), Infinity);
  const chosenTexts = new Set(chosen.filter(hasWork).map(mainTextOf));
  const isCopy = (candidate: Candidate): boolean =>
    candidate.kind === 'program' && chosenTexts.has(mainTextOf(candidate));
  const latest = unassigned.filter((candidate) => ageOf(candidate) === youngest && !isCopy(candidate));
  const deliberate = latest.filter(
    ({ kind, file }) => kind !== 'address' && (kind !== 'link' || file.role === 'online text'),
  );
  if (chosen.some(hasWork)) return set.exercises.length > 1 ? deliberate : [];
  return deliberate.length > 0 || chosen.length > 0 ? deliberate : latest.slice(0, 1);
}

function whyNoWork(file: StudentFile): Work {
  if ('problem' in file) return { problem: file.problem };
  if (file.text.trim() === '') return { problem: 'It is empty.', isEmpty: true };
  if (formatNameOf(file.text) === 'exercises') return { problem: 'This is an exercise file, not a hand-in.' };
  if (file.embedded.some(({ kind }) => kind === 'link'))
    return {
      problem: 'It has no program. Its link was not marked, because another student’s README has the same one.',
    };
  const extensions = languages.map((language) => language.extensions[0]);
  return {
    problem: `It has no hand-in, no link and no program. A program’s name must end in ${listed(extensions, 'or')}.`,
  };
}

function noWork({ files }: Student, set: ExerciseSet): Candidate {
  // A site's receipt is the least likely to be what went wrong.
  const [file] = files.toSorted((a, b) => a.age - b.age || Number(a.role === 'receipt') - Number(b.role === 'receipt'));
  const exercise = set.exercises.length === 1 ? set.exercises[0] : exerciseNamedBy(set, file.parts);
  return { kind: 'program', work: whyNoWork(file), exercise, file, used: [file], notes: [], ambiguities: [] };
}

/** An archive that could not be opened, or code under a name that is not a program's. */
function mayHoldWork(file: StudentFile, chosen: readonly Candidate[]): boolean {
  if (file.role || chosen.every((each) => ageOf(each) < file.age)) return false;
  if ('problem' in file) return isArchiveName(lastPartOf(file));
  const isPlainText = /^[^.]*$|\.txt$/i.test(file.name.slice(file.name.lastIndexOf('/') + 1)) && !isReadme(file);
  const isCopy = chosen.some((each) => mainTextOf(each) === file.text.trim());
  return isPlainText && !isCopy && codePastedIn(file.text) !== undefined;
}

/** Adds what was not graded to the row of its exercise, or else to the student's first row. Each is named once. */
function withPassedOver(
  chosen: readonly Candidate[],
  candidates: readonly Candidate[],
  { files }: Student,
  set: ExerciseSet,
): Choice[] {
  const chosenWorks = new Set(chosen.map(({ work }) => work));
  const unchosen = candidates.filter(({ kind, work }) => !chosenWorks.has(work) && kind !== 'address');
  const accountedFor = new Set([...chosen.flatMap(({ used }) => used), ...unchosen.map(({ file }) => file)]);
  const isEmptyFolder = (file: StudentFile): boolean =>
    'text' in file && file.text === '' && !lastPartOf(file).includes('.');
  const isBareReceipt = (file: StudentFile): boolean =>
    file.role === 'receipt' && files.some((other) => other !== file && other.age === file.age);
  const otherFiles = files.filter((file) => !accountedFor.has(file) && !isEmptyFolder(file) && !isBareReceipt(file));
  const passedOver: { exercise?: Exercise; description: string; isInDoubt?: boolean }[] = [
    ...unchosen.map((candidate) => ({ exercise: candidate.exercise, description: describe(candidate) })),
    ...otherFiles.map((file) => ({
      exercise: exerciseOf(file, set),
      description: describeFile(file),
      isInDoubt: mayHoldWork(file, chosen),
    })),
  ];
  const byRow = groupBy(passedOver, ({ exercise }) => chosen.find((each) => each.exercise === exercise) ?? chosen[0]);
  const latestIsUnused = chosen.every((each) => ageOf(each) > 0);
  return chosen.map((choice) => {
    const own = distinctBy(byRow.get(choice) ?? [], ({ description }) => description);
    const inDoubt = own.filter(({ isInDoubt }) => isInDoubt && hasWork(choice)).slice(0, 3);
    const alreadyNamed = [...(choice.rivals ?? []), ...inDoubt.map(({ description }) => description)];
    const names = own.map(({ description }) => description).filter((name) => !alreadyNamed.includes(name));
    const more = names.length > MAX_NAMED ? `; and ${names.length - MAX_NAMED} more` : '';
    const notes = names.length > 0 ? [`Passed over: ${names.slice(0, MAX_NAMED).join('; ')}${more}.`] : [];
    const ambiguities = [
      ...(latestIsUnused ? ['The latest attempt has nothing to mark, so an earlier one was marked.'] : []),
      ...inDoubt.map(({ description }) => `${description} may hold work too, but could not be marked.`),
    ];
    return { ...choice, notes: [...choice.notes, ...notes], ambiguities: [...choice.ambiguities, ...ambiguities] };
  });
}

/** The links that are in the READMEs of several students, and so came with the assignment. */
export function linksGivenOut(students: readonly Student[]): Set<string> {
  const links = students.flatMap(({ files }) => {
    const embedded = files.filter(isReadme).flatMap((file) => file.embedded);
    return [...new Set(embedded.flatMap(({ works }) => works.map((work) => contentOf({ work }))))];
  });
  return new Set([...groupBy(links, (link) => link)].flatMap(([link, { length }]) => (length > 1 ? [link] : [])));
}

/** Returns at least one choice, so that every student has a row. */
export function chooseWork(student: Student, set: ExerciseSet, givenOut: ReadonlySet<string>): Choice[] {
  const candidates = [...programCandidates(student, set), ...student.files.flatMap((file) => candidatesIn(file, set))];
  const isGivenOut = (candidate: Candidate): boolean =>
    candidate.kind === 'link' && isReadme(candidate.file) && givenOut.has(contentOf(candidate));
  // An address with no work in it explains a row only if the student has nothing else.
  const hasOnlyAddresses = candidates.every(({ kind }) => kind === 'address');
  const isIrrelevant = ({ kind }: Candidate): boolean => kind === 'address' && !hasOnlyAddresses;
  const byExercise = groupBy(
    candidates.filter((each) => !isGivenOut(each) && !isIrrelevant(each)),
    ({ exercise }) => exercise,
  );
  const best = [...byExercise].flatMap(([exercise, own]) => (exercise ? bestOf(own) : []));
  const chosen = [...best, ...unassignedToShow(byExercise.get(undefined) ?? [], best, set)];
  return withPassedOver(chosen.length > 0 ? chosen : [noWork(student, set)], candidates, student, set);
}
