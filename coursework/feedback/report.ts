// One student's report: a page of HTML that needs nothing else, and in which every text is escaped.
import { languageOfFile } from '../../interpreter/languages/table';
import { encodeLink } from '../../interpreter/project/link';
import type { Project, ProjectFile } from '../../interpreter/project/project';
import { applyFix } from '../../interpreter/source/diagnostic';
import { pragmasOf, settingPragmas } from '../../interpreter/source/pragmas';
import { isMediaName } from '../../interpreter/source/media';
import { counted } from '../../interpreter/source/phrases';
import { failureIn, type Rerun } from '../checks/result';
import { fieldOf, isQuestion, pointsOf, sumOf, titleOfCheck, type Check } from '../exercise/check';
import { titleOfWork, maximumOf, type Exercise, type ExerciseSet } from '../exercise/exercise';
import { earnedBy, markOf, type Mark, type Row } from '../grading/row';
import type { Total } from '../grading/totals';

export interface ReportOptions {
  /** The address of the playground. Without it a report has no links. */
  readonly page?: string;
  readonly revealsGradingOnly: boolean;
  rerunOf(check: Check, project: Project): Promise<Rerun | undefined>;
}

const STYLE = `
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; color: #1c2230; overflow-wrap: anywhere }
h3 { margin: 0; font-size: 1rem }
h3 small { float: right; margin-left: 1rem; font-weight: 400 }
section { margin: 0.75rem 0; padding: 0.5rem 1rem; border-left: 4px solid #1a7f37; background: #f6f8fa; break-inside: avoid }
section.failed { border-color: #c62828 }
section.unseen { border-color: #6e7781 }
blockquote { margin: 1rem 0; padding: 0.5rem 1rem; border-left: 4px solid #3557d4; white-space: pre-wrap }
p, pre { margin: 0.5rem 0; white-space: pre-wrap }
table { width: 100%; table-layout: fixed }
th, td { text-align: left; vertical-align: top }`;

const escaped = (text: string): string =>
  text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n]|\p{Bidi_Control}/gu, '\ufffd');

/** Text between backticks is code. */
const prose = (text: string): string => escaped(text).replace(/`([^`]+)`/g, '<code>$1</code>');

const paragraph = (text: string | undefined): string => (text ? `<p>${prose(text)}</p>\n` : '');

/** HTML drops a line ending that follows `<pre>`, so one is given for it to drop. */
const block = (text = ''): string =>
  text.trim() ? `<pre>\n${escaped(text.trimEnd())}</pre>` : '<p><em>nothing</em></p>';

/** A link carries only text, so the pragmas that the class was marked with are written into each program file. */
function withPragmaLines(project: Project): Project {
  const { pragmas = [], files } = project;
  const written = ({ name, text }: ProjectFile): ProjectFile => ({
    name,
    text: languageOfFile(name) ? applyFix(text, settingPragmas(text, [...pragmasOf(text), ...pragmas])) : text,
  });
  return pragmas.length > 0 ? { ...project, files: files.map(written) } : project;
}

const link = (page: string, fragment: string, words: string): string =>
  `<p><a href="${escaped(`${page.replace(/#.*/s, '')}#${fragment}`)}" target="_blank" rel="noreferrer">${words}</a></p>\n`;

async function explanation(
  check: Check,
  mark: Mark,
  project: Project,
  { page, rerunOf }: ReportOptions,
): Promise<string> {
  const input = fieldOf(check, 'input');
  const rerun = page === undefined || isQuestion(check) ? undefined : await rerunOf(check, project);
  const sides = `<table><tr><th>Expected</th><th>Yours</th></tr><tr><td>${block(mark.expected)}</td><td>${block(mark.actual)}</td></tr></table>\n`;
  return [
    paragraph(mark.reason),
    paragraph(mark.hint),
    input.trim() && `<p>The input was:</p>${block(input)}\n`,
    mark.expected !== undefined && sides,
    page &&
      rerun &&
      link(
        page,
        encodeLink({ project: withPragmaLines(rerun.project), failure: failureIn(rerun, mark) }),
        'Open your program at the failing step',
      ),
  ]
    .filter(Boolean)
    .join('');
}

async function checksOf(
  { checks }: Exercise,
  marks: readonly Mark[],
  project: Project,
  options: ReportOptions,
): Promise<string> {
  const isHidden = (check: Check): boolean => check.gradingOnly && !options.revealsGradingOnly;
  const earned = (check: Check): number => (marks[checks.indexOf(check)].passed ? pointsOf(check) : 0);
  const card = (style: string, title: string, some: readonly Check[], body = ''): string =>
    `<section class="${style}"><h3><small>${sumOf(some.map(earned))} of ${sumOf(some.map(pointsOf))}</small>${title}</h3>\n${body}</section>\n`;
  let html = '';
  for (const [at, check] of checks.entries()) {
    if (isHidden(check)) continue;
    const title = prose(titleOfCheck(check));
    html += marks[at].passed
      ? card('passed', `Passed: ${title}`, [check])
      : card('failed', `Failed: ${title}`, [check], await explanation(check, marks[at], project, options));
  }
  const hidden = checks.filter(isHidden);
  return hidden.length > 0
    ? html + card('unseen', `${counted(hidden.length, 'further check')}, not shown`, hidden)
    : html;
}

function programOf(project: Project, { page }: ReportOptions): string {
  const files = project.files.filter(({ name }) => !isMediaName(name));
  const texts = files.map(({ name, text }) => `<p><strong>${escaped(name)}</strong></p>${block(text)}`).join('\n');
  const opening = page ? link(page, encodeLink({ project: withPragmaLines(project) }), 'Open your program') : '';
  return `<details><summary>The program that was marked</summary>\n${texts}\n${opening}</details>\n`;
}

/** The row's other notes are for the instructor, and could give away a check that is for grading only. */
async function workOf(exercise: Exercise, row: Row | undefined, options: ReportOptions): Promise<string> {
  if (!row) return paragraph('Nothing was found for this exercise.');
  const { marks, submission, edit, status, notes } = row;
  const isChanged = edit?.mark !== undefined && edit.mark !== earnedBy(row);
  return [
    isChanged && paragraph(`Your instructor gave this mark${marks ? `. The checks alone give ${earnedBy(row)}` : ''}.`),
    edit?.comment.trim() && `<blockquote dir="auto">${escaped(edit.comment.trim())}</blockquote>\n`,
    status !== 'marked' && paragraph(`The checks could not be run. ${notes[0] ?? ''}`),
    marks && submission && (await checksOf(exercise, marks, submission.project, options)),
    submission && programOf(submission.project, options),
  ]
    .filter(Boolean)
    .join('');
}

const outOf = (mark: number | undefined, maximum: number): string =>
  mark === undefined ? 'not marked' : `${mark} of ${counted(maximum, 'point')}`;

export async function reportOn(total: Total, set: ExerciseSet, options: ReportOptions): Promise<string> {
  const title = escaped(titleOfWork(set));
  let body = '';
  for (const [at, exercise] of set.exercises.entries()) {
    const row = total.rows[at];
    const heading =
      set.exercises.length > 1
        ? `${escaped(exercise.title)}: ${outOf(row && markOf(row), maximumOf(exercise))}`
        : 'Your work';
    body += `<h2>${heading}</h2>\n${await workOf(exercise, row, options)}`;
  }
  const strays = total.own.filter(({ exercise }) => !exercise);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Feedback on ${title}</title>
<style>${STYLE}
</style>
<main>
<h1>${title}</h1>
<p><bdi>${escaped(total.student)}</bdi>: <strong>${outOf(total.mark, maximumOf(...set.exercises))}</strong></p>
${strays.map(({ notes }) => paragraph(`Something that you handed in could not be marked. ${notes[0] ?? ''}`)).join('')}${body}</main>
</html>
`;
}
