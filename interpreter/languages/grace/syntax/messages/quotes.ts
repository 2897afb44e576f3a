import { type Diagnostic, replacing } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import type { LexicalProblem } from '../lexing/problems';

export function wrongQuotes(written: string, { span }: LexicalProblem): Diagnostic {
  const inside = written.slice(1, -1).replace(/\\.|"/g, (each) => (each === '"' ? '\\"' : each === "\\'" ? "'" : each));
  const fix = replacing(
    'Use straight double quotes',
    span,
    `"${written[0] === '`' ? inside.replaceAll('${', '{') : inside}"`,
  );
  if (written[0] === "'" || written[0] === '`') {
    const message = `Grace writes strings between double quotes, not ${written[0] === "'" ? 'single ones' : 'backticks'}.`;
    return error('single-quotes', span, message, 'That goes for a single character too: `"a"`.', fix);
  }
  const hint = 'Word processors, mail programs and tablets curl quotes as you type.';
  return error('curly-quotes', span, 'This string has curly quotes, but Grace needs straight ones: `"`.', hint, fix);
}

/** The pattern below backtracks, so it sees only this much of the line. */
const LONGEST_UNOPENED_STRING = 120;

/** A lone quote with words before it and nothing after it closes a string that was never opened. */
export function unopenedString(text: string, { span }: LexicalProblem): Diagnostic | undefined {
  if (span.to - span.from > 1) return undefined;
  const before = text.slice(Math.max(0, span.from - LONGEST_UNOPENED_STRING), span.from);
  const [words] = /(?<=\(|= |\+\+ |print )[\p{L}\d][^(="\r\n]*$/u.exec(before) ?? [];
  if (!words) return undefined;
  return error(
    'unclosed-string',
    span,
    'This quote ends a string that has no opening quote.',
    'A string needs `"` at both ends.',
    inserting('Add the opening quote', span.from - words.length, '"'),
  );
}
