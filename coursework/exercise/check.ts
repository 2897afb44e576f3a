import { abridged } from '../../interpreter/source/phrases';
import { hashOf } from '../../interpreter/project/packing';

/**
 * The kinds of check, each with its fields. Every field is text. A new kind needs a row here, a case in `titleOfCheck`
 * and in `runCheck`, and a form in the page; the file and the link then carry it.
 */
export const CHECK_FIELDS = {
  /** The program, given the lines of `input`, prints `expected`. */
  output: ['input', 'expected'],
  /** Once the program has run, `expression` has the value that is shown as `expected`. */
  value: ['expression', 'expected', 'input'],
  /** Once the program has run, the tests in `code` pass. */
  tests: ['code', 'input'],
  /** The program, given the lines of `input`, draws the figures that `expected` lists, in any order. */
  drawing: ['input', 'expected'],
  /** The program's tree has, or lacks, a construct such as `while`, `block` or `recursion`. */
  uses: ['construct'],
  /** `allowed` is how many uses do not count, such as those in the starter. '' is none. */
  avoids: ['construct', 'allowed'],
  /** A question: how does `text` parse? */
  parse: ['text'],
  /** A question: which declaration in `text` does this use of `name` mean? The uses count from 1; '' is the last. */
  declaration: ['text', 'name', 'occurrence'],
  /** A question about one `step` of the run of `text`. `ask` is `value`, `line`, `output`, or `variable` and a name. */
  prediction: ['text', 'input', 'step', 'ask'],
} as const;

export type CheckKind = keyof typeof CHECK_FIELDS;

export type CheckField = (typeof CHECK_FIELDS)[CheckKind][number];

export type CheckOf<Kind extends CheckKind> = {
  readonly kind: Kind;
  /** May be empty, because `titleOfCheck` makes one. */
  readonly title: string;
  /** Left out of what students get. A question never is, because they must see it to answer it. */
  readonly gradingOnly: boolean;
  /** What passing it earns, if that is not 1. */
  readonly points?: number;
  /** For an output check: the questions that the program asks before it reads are not part of its output. */
  readonly ignoresQuestions?: boolean;
} & Readonly<Record<(typeof CHECK_FIELDS)[Kind][number], string>>;

export type Check = { [Kind in CheckKind]: CheckOf<Kind> }[CheckKind];

export type Question = CheckOf<'parse'> | CheckOf<'declaration'> | CheckOf<'prediction'>;

export const isQuestion = (check: Check): check is Question =>
  ['parse', 'declaration', 'prediction'].includes(check.kind);

export const pointsOf = ({ points = 1 }: Check): number => points;

/** Points and marks have two decimals at most, so rounding to that removes only the error of adding fractions. */
export const rounded = (points: number): number => Math.round(Number((points * 100).toPrecision(12))) / 100;

export const sumOf = (points: readonly number[]): number => rounded(points.reduce((sum, each) => sum + each, 0));

/** Reads points or a mark, written with a decimal point or a decimal comma. */
export const readPoints = (text: string): number | undefined =>
  /^(\d{1,6}([.,]\d{0,2})?|[.,]\d{1,2})$/.test(text.trim()) ? Number(text.replace(',', '.')) : undefined;

export function newCheck(kind: CheckKind, field: (name: CheckField) => string = () => ''): Check {
  const fields = Object.fromEntries(CHECK_FIELDS[kind].map((name) => [name, field(name)]));
  return { kind, title: '', gradingOnly: false, ...fields } as Check;
}

export const fieldOf = (check: Check, name: CheckField): string =>
  (check as Partial<Record<CheckField, string>>)[name] ?? '';

/** Editors add and remove spaces at the ends of lines, and that must not cost a class its answers. */
const visible = (text: string): string =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');

/** An answer follows its question wherever that is moved, and is dropped when the question is changed. */
export function questionKey(question: Question): string {
  const content = CHECK_FIELDS[question.kind].map((name) => visible(fieldOf(question, name))).join('\n');
  return `${question.kind}-${hashOf(new TextEncoder().encode(content)).toString(36)}`;
}

const quoted = (text: string): string => `\`${abridged(text.trim().replace(/\s*\n\s*/g, ', '), 40)}\``;

export const alternativesOf = (construct: string): string[] => construct.trim().split(/\s+or\s+/);

/** Text between backticks is code. */
export function titleOfCheck(check: Check): string {
  if (check.title.trim()) return check.title;
  switch (check.kind) {
    case 'output':
      return check.input.trim() ? `The output for the input ${quoted(check.input)}` : 'The output';
    case 'value':
      return `The value of ${quoted(check.expression)}`;
    case 'drawing':
      return check.input.trim() ? `The drawing for the input ${quoted(check.input)}` : 'The drawing';
    case 'tests':
      return 'The tests pass';
    case 'uses':
      return `Uses ${alternativesOf(check.construct).map(quoted).join(' or ')}`;
    case 'avoids': {
      const allowed = fieldOf(check, 'allowed').trim();
      const limit = Number(allowed) > 0 ? ` more than ${allowed === '1' ? 'once' : `${allowed} times`}` : '';
      return `Does not use ${alternativesOf(check.construct).map(quoted).join(' or ')}${limit}`;
    }
    case 'parse':
      return `How does ${quoted(check.text.replace(/^\s*#pragma.*/gm, ''))} parse?`;
    case 'declaration':
      return `Which declaration does ${quoted(check.name)} mean?`;
    case 'prediction': {
      const [kind, name = ''] = check.ask.trim().split(' ');
      const subjects: Record<string, string> = {
        value: 'the value',
        variable: quoted(name),
        line: 'the next line',
        output: 'the output',
      };
      const line = /^\s*(\d+):/.exec(check.step)?.[1];
      return `Predict ${Object.hasOwn(subjects, kind) ? subjects[kind] : 'a step'}${line ? `, at line ${line}` : ''}`;
    }
  }
}
