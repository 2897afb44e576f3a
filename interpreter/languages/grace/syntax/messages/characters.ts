import { named } from '../../../../parsing/character-names';
import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic, type Edit } from '../../../../source/diagnostic';
import { error, inserting, insertion } from '../../../../source/messages';
import type { LexicalProblem } from '../lexer';
import { LARGEST_RADIX } from '../literals';

/** These come from a keyboard or a paste, many at a time, so each kind gets one message whose fix mends them all. */
const WHOLESALE = ['tab', 'invisible', 'lookAlike', 'curlyPrime', 'wrongQuotes', 'hashComment', 'foreignCharacter'];

const MOST_NOTES = 5;

export function explainCharacters(text: string, problems: readonly LexicalProblem[]): Diagnostic[] {
  const groups = new Map<string, LexicalProblem[]>();
  for (const [index, problem] of problems.entries()) {
    // A string that runs over two lines leaves a lone quote on each.
    const before = problems[index - 1];
    if (problem.kind === 'unclosedString' && before?.kind === problem.kind && before.line === problem.line - 1)
      continue;
    const key = WHOLESALE.includes(problem.kind) ? problem.kind : `${problem.kind} ${problem.line}`;
    if (groups.get(key)?.push(problem) === undefined) groups.set(key, [problem]);
  }
  return [...groups.values()].map((group) => {
    const first = explain(text, group[0]);
    if (group.length === 1) return first;
    const elsewhere = group.filter((each, index) => index > 0 && each.line !== group[index - 1].line);
    const notes = elsewhere.slice(0, MOST_NOTES).map(({ span }) => ({ span, text: 'here too' }));
    const edits = (index: number): Edit[] => group.flatMap((each) => explain(text, each).fixes?.[index]?.edits ?? []);
    return {
      ...first,
      notes,
      fixes: first.fixes?.map(({ title }, index) => ({ title: `${title} everywhere`, edits: edits(index) })),
    };
  });
}

function explain(text: string, problem: LexicalProblem): Diagnostic {
  const { span } = problem;
  const written = text.slice(span.from, span.to);
  switch (problem.kind) {
    case 'tab':
      return problem.meant === '\\t'
        ? error(
            'tab-character',
            span,
            'This string holds a tab character, which Grace does not allow.',
            'Write `\\t` for a tab in a string.',
            replacing('Replace the tab', span, problem.meant),
          )
        : error(
            'tab-character',
            span,
            'This is a tab character, which Grace does not allow.',
            'Indent with spaces: editors disagree on how wide a tab is, and in Grace indentation matters.',
            replacing('Use spaces', span, problem.meant),
          );
    case 'invisible':
      return error(
        'invisible-character',
        span,
        `There is an invisible character here: ${named(written, problem.meant === ' ' ? 'an unusual space' : 'a control character')}.`,
        problem.meant.startsWith('\\')
          ? `In a string, write it as ${code(problem.meant)}.`
          : 'It probably came with text that was pasted from a web page or a document.',
        replacing(
          problem.meant === ' ' ? 'Use an ordinary space' : problem.meant ? 'Write it as an escape' : 'Remove it',
          span,
          problem.meant,
        ),
      );
    case 'lookAlike':
      return error(
        'look-alike-character',
        span,
        `${code(written)} looks like ${code(problem.meant)}, but it is ${named(written, 'a different character')}, which is not Grace.`,
        '⟦⟧'.includes(problem.meant)
          ? 'The type brackets are `⟦` and `⟧`, which you can also type as `[[` and `]]`.'
          : `Type ${code(problem.meant)} in its place.`,
        replacing('Use the right character', span, problem.meant),
      );
    case 'foreignCharacter':
      return foreignCharacter(written, problem);
    case 'curlyPrime':
      return error(
        'curly-prime',
        span,
        `This name ends with a curly prime, ${code(written)}, where Grace needs the straight one, \`'\`.`,
        'Mail programs and word processors curl these as you type.',
        replacing('Straighten the prime', span, "'"),
      );
    case 'wrongQuotes':
      return wrongQuotes(written, problem);
    case 'unclosedString':
      return (
        unopenedString(text, problem) ??
        error(
          'unclosed-string',
          span,
          'This string has no closing quote.',
          'A string must end with `"` on the line where it starts. Write `\\n` for a line break inside it, and `\\"` for a quote.',
          inserting('Add the closing quote', span.to, '"'),
        )
      );
    case 'unclosedUninterpreted':
      return error(
        'unclosed-string',
        span,
        'The string that starts with this `‹` is never closed.',
        'It needs a `›` at its end.',
      );
    case 'unclosedInterpolation':
      return error(
        'unclosed-interpolation',
        span,
        'This `{` starts an interpolation in the string, but no `}` closes it on this line.',
        'Put `}` after the expression whose value should appear. To show a brace itself, write `\\{`.',
        inserting('Close it with `}`', problem.string.to - 1, '}'),
        inserting('Close it with `}`', span.to + text.slice(span.to, problem.string.to).search(/[^\w.']|$/), '}'),
        inserting('Show the brace itself', span.from, '\\'),
      );
    case 'badEscape':
      return error(
        'unknown-escape',
        span,
        /u/i.test(written)
          ? `${code(written)} must be followed by the ${written === '\\u' ? 'four' : 'six'} hexadecimal digits of a Unicode character.`
          : `${code(written)} has no meaning in a Grace string.`,
        'The escapes are `\\n`, `\\t`, `\\r`, `\\l`, `\\_`, `\\"`, `\\{`, `\\}`, `\\u00e9` and `\\U01f600`. For a backslash itself, write `\\\\`.',
        written === "\\'"
          ? replacing('Remove the backslash', span, "'")
          : inserting('Double the backslash', span.from, '\\'),
      );
    case 'badRadix':
      return error(
        'bad-numeral',
        span,
        `The number before the \`x\` in ${code(written)} is its base, which must be from 2 to ${LARGEST_RADIX}.`,
        'To multiply, write `*`.',
      );
    case 'badDigit':
      return error(
        'bad-numeral',
        span,
        problem.digit
          ? `${code(written)} is a numeral in base ${problem.radix}, which has no digit ${code(problem.digit)}.`
          : `${code(written)} starts a numeral in base ${problem.radix}, but no digits follow the \`x\`.`,
        'A base comes before the `x` and digits after it, as in `2x101` or `16xFF`. To multiply, write `*`.',
      );
    case 'leadingUnderscore':
      if (/\d/.test(text[span.from - 1] ?? '') && /^[_\d]+$/.test(written)) {
        const fix = replacing('Remove the underscores', span, written.replaceAll('_', ''));
        return error(
          'bad-numeral',
          span,
          'A numeral cannot have an underscore in it.',
          'Write all its digits together.',
          fix,
        );
      }
      return error(
        'name-starts-with-underscore',
        span,
        `${code(written)} cannot be a name, because a name must begin with a letter.`,
        'Fields are confidential already, so they need no underscore to mark them.',
      );
    case 'blockComment':
      return error(
        'foreign-comment',
        span,
        'Grace has no `/* … */` comments.',
        'A comment starts with `//` and runs to the end of its line.',
        replacing('Use `//`', span, asLineComments(written, /^.{0,80}/.exec(text.slice(span.to))?.[0] ?? '')),
      );
    case 'hashComment':
      return error(
        'foreign-comment',
        span,
        'A comment in Grace starts with `//`, not with `#`.',
        undefined,
        replacing('Use `//`', { from: span.from, to: span.from + 1 }, '//'),
      );
    case 'latePragma':
      return error('late-pragma', span, 'A `#pragma` line must come before all the code in its file.', undefined, {
        title: 'Move it to the top',
        edits: [insertion(0, `${written}\n`), { ...span, insert: '' }],
      });
  }
}

/** With code after it on its line, a comment cannot become a `//` one without swallowing that code. */
function asLineComments(comment: string, restOfLine: string): string {
  if (restOfLine.trim() !== '') return '';
  const inside = comment.slice(2, -2).replace(/^\*+/, '').trimEnd();
  return `//${inside.replace(/(\r\n?|[\n\u2028])( *)(?:\*+)?/g, '$1$2//')}`;
}

function foreignCharacter(written: string, { span }: LexicalProblem): Diagnostic {
  if (/['`‘’“”„›]/.test(written)) {
    const hint = 'A string goes between two straight double quotes, as in `"hello"`.';
    const shown = written === '`' ? 'backtick' : `quotation mark, ${code(written)},`;
    return error(
      'foreign-character',
      span,
      `This ${shown} does not start or end a string.`,
      hint,
      replacing('Remove it', span, ''),
    );
  }
  const message = `${code(written)}, ${named(written, 'the character')}, has no meaning in Grace.`;
  return error(
    'foreign-character',
    span,
    message,
    'It can appear only in a string or a comment.',
    replacing('Remove it', span, ''),
  );
}

function wrongQuotes(written: string, { span }: LexicalProblem): Diagnostic {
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
function unopenedString(text: string, { span }: LexicalProblem): Diagnostic | undefined {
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
