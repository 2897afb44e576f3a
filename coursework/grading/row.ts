import { pointsOf, sumOf } from '../exercise/check';
import { maximumOf, type Exercise, type ExerciseSet, type Submission } from '../exercise/exercise';
import type { SiteId } from '../submissions/course-sites';

/** The part of a check's result that grading keeps. */
export interface Mark {
  readonly passed: boolean;
  readonly reason: string;
  readonly hint?: string;
  readonly expected?: string;
  readonly actual?: string;
  /** The limit that the program met. */
  readonly stopped?: 'time' | 'memory' | 'output';
  readonly faulty?: boolean;
  readonly wrongOutputAt?: number;
  readonly failureReportedAt?: number;
}

/** A class's results are all held at once, so the larger fields of a check's result are dropped. */
export const markFrom = (result: Mark): Mark => {
  const { passed, reason, hint, expected, actual, stopped, faulty, wrongOutputAt, failureReportedAt } = result;
  return { passed, reason, hint, expected, actual, stopped, faulty, wrongOutputAt, failureReportedAt };
};

/** `unreadable` is anything that is damaged, too large, or no program at all. */
export type Status = 'marked' | 'empty' | 'unreadable' | 'other-exercise';

export type LayoutKind = SiteId | 'folders' | 'repositories' | 'files' | 'links';

/** A student, or a group, on a course site. */
export interface Account {
  readonly site: SiteId;
  /** Moodle's participant number, Canvas's or Brightspace's user id, or Blackboard's user name. */
  readonly identifier: string;
  /** The student's name as it is in the download's file names. */
  readonly name: string;
  /** The student's files and folders, as the site named them. A site takes feedback back under these names. */
  readonly downloadedNames: readonly string[];
  /** Only Canvas says so in a download. */
  readonly isLate: boolean;
  /** Of the latest attempt, as Blackboard or Brightspace wrote it. */
  readonly date?: string;
}

/** What the instructor has said of one student's work on one exercise. */
export interface Edit {
  /** In points. It replaces the automatic mark. */
  readonly mark?: number;
  readonly comment: string;
  /** The automatic mark at the time that `mark` was given, as `automaticMarkOf` words it. */
  readonly replaced?: string;
}

/** One submission. In its notes, text between backticks is code. */
export interface Row {
  readonly student: string;
  /** The student's account on a course site, if that is known. */
  readonly account?: Account;
  /** The file that it came from, with the line if that is a list of links. */
  readonly source: string;
  readonly status: Status;
  /** Why it is not marked, or what else the instructor should know. */
  readonly notes: readonly string[];
  /** How this work was chosen: what was passed over, and what is ambiguous. The totals repeat these. */
  readonly choiceNotes?: readonly string[];
  /** Set if the student may have meant other work to be graded. A note says why. */
  readonly isAmbiguous?: boolean;
  /** From the instructor's file, never the student's. Absent if nothing says which of a set this is for. */
  readonly exercise?: Exercise;
  /** Present whenever a program could be read, even one that is not marked. */
  readonly submission?: Submission;
  /** One for each of the exercise's checks, once they have been run. */
  readonly marks?: readonly Mark[];
  /** `automatic` is the mark that the checks give now. It is absent while they are being run. */
  readonly edit?: Edit & { readonly automatic?: string };
  /** Set if this is a copy of a row that is for no exercise, made to carry the instructor's mark for one. */
  readonly isStandIn?: boolean;
  /** `unclear` is for a date that could be on either side of the deadline. */
  readonly lateness?: 'late' | 'unclear';
}

/** Equal for the rows of one student. Two students of one name differ if a course site tells them apart. */
export const studentKeyOf = ({ student, account }: Pick<Row, 'student' | 'account'>): string =>
  [account?.site, account?.identifier, student.toLowerCase()].join('\n');

export const scoreOf = ({ marks = [] }: Row): number => marks.filter(({ passed }) => passed).length;

/** The points of the checks that passed. */
export const earnedBy = ({ exercise, marks }: Row): number | undefined =>
  marks && exercise && sumOf(exercise.checks.filter((_, at) => marks[at].passed).map(pointsOf));

/** The mark that counts, in points. Work that could not be marked has none, unless the instructor has given one. */
export const markOf = (row: Row): number | undefined => row.edit?.mark ?? earnedBy(row);

/** "3/5", or '' if there is no mark. */
export const fractionOf = (row: Row, mark = markOf(row)): string =>
  mark === undefined || !row.exercise ? '' : `${mark}/${maximumOf(row.exercise)}`;

/** Whether a mark can be anything but the number of checks that passed, or has a comment. */
export const usesPointsOrEdits = ({ exercises }: ExerciseSet, rows: readonly Row[]): boolean =>
  rows.some(({ edit }) => edit) || exercises.some(({ checks }) => checks.some((check) => pointsOf(check) !== 1));

/** Whether the checks, or the work, have changed the automatic mark since the instructor replaced it. */
export const hasStaleEdit = ({ edit }: Row): boolean =>
  edit?.mark !== undefined && edit.automatic !== undefined && (edit.replaced ?? edit.automatic) !== edit.automatic;

export function editNoteOn(row: Row): string | undefined {
  const { mark, automatic, replaced } = row.edit ?? {};
  if (mark === undefined || automatic === undefined) return undefined;
  return hasStaleEdit(row)
    ? `You gave ${mark} when the automatic mark was ${replaced}, and that is now ${automatic}.`
    : `You changed the mark. The automatic mark is ${automatic}.`;
}

export const isWaiting = ({ status, marks }: Row): boolean => status === 'marked' && !marks;

export const outcomeOf = ({ passed, stopped }: Mark): 'pass' | 'fail' | NonNullable<Mark['stopped']> =>
  passed ? 'pass' : (stopped ?? 'fail');

const LIMITS = { time: 'ran too long', memory: 'used too much memory', output: 'printed too much' };

const LATENESS = { late: 'Late.', unclear: 'Its date does not show whether it was late.' };

/** The row's notes, then the limits that it met, and the reason if every check failed for the same one. */
export function remarksOn(row: Row): string[] {
  const { marks = [], notes, choiceNotes = [] } = row;
  const stops = Object.entries(LIMITS).flatMap(([limit, what]) => {
    const numbers = marks.flatMap(({ stopped }, index) => (stopped === limit ? [index + 1] : []));
    return numbers.length > 0 ? [`It ${what} in check${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}.`] : [];
  });
  const faults = marks.flatMap(({ faulty }, index) => (faulty ? [`Check ${index + 1} is faulty.`] : []));
  const [first] = marks;
  const shared = first && !first.passed && !first.stopped && marks.every(({ reason }) => reason === first.reason);
  const standing = [row.lateness && LATENESS[row.lateness], editNoteOn(row)].filter((note) => note !== undefined);
  return [...standing, ...stops, ...faults, ...(shared ? [first.reason] : []), ...notes, ...choiceNotes];
}

export interface Table {
  /** Absent from the last table of a set, whose rows belong to none of its exercises. */
  readonly exercise?: Exercise;
  readonly rows: readonly Row[];
}

/** A table for each exercise that has rows. */
export const tablesOf = (exercises: readonly Exercise[], rows: readonly Row[]): Table[] =>
  [...exercises, undefined]
    .map((exercise) => ({ exercise, rows: rows.filter((row) => row.exercise === exercise) }))
    .filter((table) => table.rows.length > 0);

/** "300 submissions: 296 marked, of which 210 passed every check, and 4 could not be marked." */
export function summaryOf(all: readonly Row[]): string {
  const rows = all.filter(({ isStandIn }) => !isStandIn);
  const marked = rows.filter(({ marks }) => marks);
  const perfect = marked.filter((row) => scoreOf(row) === row.marks?.length).length;
  const waiting = rows.filter(isWaiting).length;
  const refused = rows.length - marked.length - waiting;
  const ambiguous = rows.filter(({ isAmbiguous }) => isAmbiguous).length;
  const late = new Set(rows.filter(({ lateness }) => lateness === 'late').map(studentKeyOf)).size;
  const stale = all.filter(hasStaleEdit).length;
  const parts = [
    `${marked.length} marked, of which ${perfect} passed every check`,
    refused > 0 && `${refused} could not be marked`,
    waiting > 0 && `${waiting} not marked yet`,
    ambiguous > 0 && `${ambiguous} ${ambiguous === 1 ? 'is' : 'are'} ambiguous, and should be checked`,
    late > 0 && `${late} ${late === 1 ? 'student was' : 'students were'} late`,
    stale > 0 && `the automatic mark has changed under ${stale} of your edits`,
  ];
  return `${rows.length} submission${rows.length === 1 ? '' : 's'}: ${parts.filter(Boolean).join('; ')}.`;
}
