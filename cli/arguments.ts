import { parseArgs } from 'node:util';
import { languages, nameOfSetting } from '../interpreter';
import { CommandError } from './exit';

export type FileCommand = { readonly pragmas: readonly string[] } & (
  | { readonly name: 'run'; readonly file: string; readonly svg?: string }
  | { readonly name: 'parse'; readonly file: string; readonly json: boolean }
  | { readonly name: 'check'; readonly files: readonly string[] }
);

export interface GradeCommand {
  readonly name: 'grade';
  readonly exercise: string;
  readonly submissions: readonly string[];
  readonly pragmas: readonly string[];
  /** Files to write, of which `-` is the standard output. */
  readonly csv?: string;
  readonly json?: string;
  readonly totals?: string;
  readonly filled?: string;
  readonly feedback?: string;
  /** Files to read. */
  readonly gradebook?: string;
  readonly edits?: string;
  readonly column?: string;
  readonly commentColumn?: string;
  /** The playground's address, for the links in the reports. */
  readonly page?: string;
  readonly reveal: boolean;
  readonly due?: string;
  readonly only?: string;
  readonly jobs?: number;
}

export interface ReplCommand {
  readonly name: 'repl';
  readonly file?: string;
  readonly language?: string;
}

export type Command =
  | FileCommand
  | ReplCommand
  | GradeCommand
  | { readonly name: 'review'; readonly files: readonly string[]; readonly pragmas: readonly string[] }
  | { readonly name: 'serve'; readonly port?: number }
  | { readonly name: 'help' }
  | { readonly name: 'version' };

export const HELP = `See how a program is read and run. A FILE is Grace (.grace), Mother (.mother) or Zimbu (.zu).

Usage:
  grace-playground [serve] [--port N]   Serve the playground on this computer and print its address.
  grace-playground run FILE             Run a program. Its imports are beside it, and its input is stdin.
      [--svg OUT]                       Also write what it has drawn by the end to the file OUT.
  grace-playground repl [FILE]          Run the program if one is given, then evaluate lines from stdin.
      [--language NAME]                 Without a FILE: grace (the default), mother or zimbu.
  grace-playground check FILE...        Report mistakes without running anything.
  grace-playground check EXERCISE...    Try an exercise file's checks on its solution, and on near misses of that.
  grace-playground parse FILE [--json]  Print the program with every grouping made explicit, or its tree as JSON.
  grace-playground grade EXERCISE SUBMISSION...
                                        Mark a class with the exercise's checks, and print a table.

Marking:
  EXERCISE is an exercise file. A SUBMISSION is a hand-in, a program, a folder, a zip from a course site,
  a link, a file that lists links, or - for such a list on stdin.
  --csv FILE     Also save the marks for a spreadsheet. With - for FILE, print them in place of the table.
  --json FILE    The same, as JSON, with the reason for every failed check.
  --totals FILE  The same, as CSV with one line for each student of a set.
  --only TITLE   Mark one exercise of a set. Its id will do too.
  --edits FILE   Change marks and add comments, from a CSV file with the headings Student, Mark and Comment.
  --due WHEN     Say who was late in a Blackboard or Brightspace download. WHEN is like "2026-01-20 17:00".
  --jobs N       Mark N submissions at a time. The default is one for each core, up to 8.

Giving marks back:
  --gradebook SHEET --filled FILE
                 Fill in the sheet that Moodle, Canvas, Blackboard or Brightspace exported. With - for FILE, print it.
  --column NAME  The column for the marks, if several could be meant.
  --comment-column NAME
                 Also write your comments in that column.
  --feedback ZIP Save a report for each student, named so that the site takes the zip back.
  --page URL     The playground's address, for the links in the reports.
  --reveal       Show the checks for grading only in the reports.

Options:
  --pragma NAME  Turn a pragma on in all of a program's files, as with --pragma grace2016 for older Grace.
                 It goes with run, check, parse and grade, and can be given several times.
  -h, --help     Print this.
  -v, --version  Print the version.

Exit status:
  0 for success, 1 for a failed run, 2 for a rejected program or a wrong call,
  or what the program gave to sys.exit.
`;

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  port: { type: 'string', short: 'p' },
  json: { type: 'boolean' },
  svg: { type: 'string' },
  pragma: { type: 'string', multiple: true },
  language: { type: 'string' },
} as const;

const TEXT = { type: 'string' } as const;
const GRADE_OPTIONS = {
  csv: TEXT,
  json: TEXT,
  totals: TEXT,
  only: TEXT,
  jobs: TEXT,
  edits: TEXT,
  due: TEXT,
  gradebook: TEXT,
  filled: TEXT,
  column: TEXT,
  'comment-column': TEXT,
  feedback: TEXT,
  page: TEXT,
  reveal: { type: 'boolean' },
  pragma: OPTIONS.pragma,
} as const;

const COMMANDS_OF_OPTION = new Map<string, string[]>([
  ...Object.keys(GRADE_OPTIONS).map((option): [string, string[]] => [option, ['grade']]),
  ['port', ['serve']],
  ['json', ['parse', 'grade']],
  ['svg', ['run']],
  ['pragma', ['run', 'check', 'parse', 'grade']],
  ['language', ['repl']],
]);

const EXPORTS = ['csv', 'json', 'totals', 'filled', 'feedback'];

/** Each option means nothing without the one beside it. */
const NEEDS = {
  gradebook: 'filled',
  filled: 'gradebook',
  column: 'gradebook',
  'comment-column': 'gradebook',
  page: 'feedback',
  reveal: 'feedback',
};

const MAX_PORT = 65_535;

const usageError = (problem: string): CommandError => new CommandError(`${problem} See \`grace-playground --help\`.`);

export function readCommand(args: string[]): Command {
  // The strict mode would throw its own error messages, which are written for programmers.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const [name = 'serve', ...files] = positionals;
  if (values.help || name === 'help') return { name: 'help' };
  if (values.version) return { name: 'version' };

  for (const option of tokens.filter((token) => token.kind === 'option')) {
    const owners = COMMANDS_OF_OPTION.get(option.name);
    if (!owners) throw usageError(`There is no option \`${option.rawName}\`.`);
    if (!owners.includes(name)) throw usageError(`\`${option.rawName}\` goes with \`${owners.join('` or `')}\` only.`);
  }

  const pragmas = readPragmas(values.pragma);
  switch (name) {
    case 'serve':
      if (files.length > 0) throw usageError('`serve` takes no file. To choose a port, write `--port N`.');
      return { name, port: values.port === undefined ? undefined : readPort(String(values.port)) };
    case 'run':
      if (values.svg === true || values.svg === '') throw usageError('`--svg` needs the name of the file to write.');
      return { name, file: onlyFile(name, files), svg: values.svg || undefined, pragmas };
    case 'repl':
      if (values.language === true) throw usageError('`--language` needs the name of a language.');
      return {
        name,
        file: files.length > 0 ? onlyFile(name, files) : undefined,
        language: values.language?.toString(),
      };
    case 'parse':
      if (typeof values.json === 'string') throw usageError('`--json` takes no value.');
      return { name, file: onlyFile(name, files), json: values.json === true, pragmas };
    case 'check':
      if (files.length === 0) throw usageError('`check` needs the name of a file.');
      return readCheck(files, pragmas);
    case 'grade':
      return readGrade(args, pragmas);
    default:
      throw name.includes('.')
        ? new CommandError(`To run that file, write \`grace-playground run ${name}\`.`)
        : usageError(`There is no command \`${name}\`.`);
  }
}

function readCheck(files: readonly string[], pragmas: readonly string[]): Command {
  const exercises = files.filter((file) => /\.exercise$/i.test(file));
  if (exercises.length === 0) return { name: 'check', files, pragmas };
  if (exercises.length < files.length)
    throw usageError('`check` takes programs or exercise files, but not both at once.');
  return { name: 'review', files, pragmas };
}

function readPragmas(given: readonly (string | boolean)[] = []): string[] {
  const known = languages.flatMap(({ pragmas = [] }) => pragmas);
  const choice = `one of ${[...new Set(known.map(({ name }) => `\`${name}\``))].join(', ')}`;
  return [...new Set(given)].map((written) => {
    if (typeof written !== 'string') throw usageError(`\`--pragma\` needs ${choice}.`);
    const setting = written.trim().replace(/\s+/g, ' ');
    const name = nameOfSetting(setting);
    const pragma = known.find((each) => each.name === name);
    if (!pragma) throw usageError(`There is no pragma \`${name}\`. Give \`--pragma\` ${choice}.`);
    const rival = pragma.excludes?.find((other) => given.includes(other));
    if (rival) throw usageError(`The pragmas \`${name}\` and \`${rival}\` cannot be on together.`);
    if (pragma.table && setting === name)
      throw usageError(`The pragma \`${name}\` needs a table, as in \`--pragma "${name} ${pragma.table}"\`.`);
    if (!pragma.table && setting !== name) throw usageError(`The pragma \`${name}\` takes nothing after its name.`);
    return setting;
  });
}

function readGrade(args: string[], pragmas: readonly string[]): GradeCommand {
  const { values, positionals } = parseArgs({ args, options: GRADE_OPTIONS, strict: false });
  const valueOf = (option: string, what: string): string | undefined => {
    const value = values[option];
    if (value === undefined || (typeof value === 'string' && /^(?!--)./.test(value))) return value;
    throw usageError(`\`--${option}\` needs ${what}.`);
  };
  const files = EXPORTS.map((option) => valueOf(option, 'the name of a file to write, or `-` to print'));
  const clashing = EXPORTS.filter((_, at) => files.some((file, other) => file && other !== at && file === files[at]));
  if (clashing.length > 0) throw usageError(`\`--${clashing.join('` and `--')}\` cannot go to the same place.`);
  const [csv, json, totals, filled, feedback] = files;
  if (feedback === '-') throw usageError('`--feedback` needs the name of the zip to write.');
  for (const [option, needed] of Object.entries(NEEDS))
    if (option in values && !(needed in values)) throw usageError(`\`--${option}\` needs \`--${needed}\` too.`);
  if (typeof values.reveal === 'string') throw usageError('`--reveal` takes no value.');
  const page = valueOf('page', 'the playground’s address');
  if (page !== undefined && !/^https?:\/\/\S+$/i.test(page))
    throw usageError('`--page` needs an address that starts with `https://` or `http://`.');
  const only = valueOf('only', 'the title or the id of an exercise');
  const jobs = valueOf('jobs', 'a number');
  if (jobs !== undefined && !/^[1-9]\d?$/.test(jobs)) throw usageError('`--jobs` needs a number from 1 to 99.');
  const [, exercise, ...submissions] = positionals;
  if (submissions.length === 0) throw usageError('`grade` needs an exercise, and then at least one submission.');
  return {
    name: 'grade',
    exercise,
    submissions,
    pragmas,
    csv,
    json,
    totals,
    filled,
    feedback,
    gradebook: valueOf('gradebook', 'the sheet that your course site exported'),
    edits: valueOf('edits', 'the name of a file'),
    column: valueOf('column', 'the heading of a column'),
    commentColumn: valueOf('comment-column', 'the heading of a column'),
    page,
    reveal: values.reveal === true,
    due: valueOf('due', 'a date'),
    only,
    jobs: jobs === undefined ? undefined : Number(jobs),
  };
}

function onlyFile(command: string, files: readonly string[]): string {
  if (files.length === 0) throw usageError(`\`${command}\` needs the name of a file.`);
  if (files.length > 1) throw usageError(`\`${command}\` takes one file, and was given ${files.length}.`);
  return files[0];
}

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_PORT)
    throw usageError(`\`--port\` needs a number from 0 to ${MAX_PORT}.`);
  return Number(text);
}
