// The messages about characters, strings, numerals and comments, for every language.
import { replacing, type Diagnostic, type Fix } from '../source/diagnostic';
import { error, inserting, insertion, sourceTooLong, warning } from '../source/messages';
import { listed } from '../source/phrases';
import type { Span } from '../source/span';
import { endOfLine, named } from './characters';
import type { SyntaxFacts } from './facts';
import { translate } from './foreign-syntax';
import type { LexicalProblem } from './lexical-problems';
import { code } from './quoting';
import { writing } from './site';
import { MOST_DIAGNOSTICS } from './token-cursor';

/** These come from a keyboard or a paste, many at a time, so each kind gets one message whose fix mends them all. */
// prettier-ignore
const REPORTED_ONCE: readonly LexicalProblem['kind'][] = [
  'tab', 'invisible', 'look-alike', 'curly-prime', 'wrong-quotes', 'foreign-comment', 'unexpected-character',
];
const MOST_NOTES = 5;

export function explainLexical(problems: readonly LexicalProblem[], text: string, facts: SyntaxFacts): Diagnostic[] {
  const groups = new Map<string, LexicalProblem[]>();
  for (const [index, problem] of problems.entries()) {
    const { kind, line, span } = problem;
    // A string that runs over two lines leaves a lone quote on each.
    const before = problems[index - 1];
    if (kind === 'unclosed-string' && before?.kind === kind && before.line === line - 1) continue;
    const symbol = kind === 'foreign-symbol' ? text.slice(span.from, span.to) : '';
    const key = REPORTED_ONCE.includes(kind) ? kind : `${kind} ${line} ${symbol}`;
    const group = groups.get(key);
    if (group) group.push(problem);
    else groups.set(key, [problem]);
  }
  return [...groups.values()].slice(0, MOST_DIAGNOSTICS).map((group) => explainGroup(group, text, facts));
}

function explainGroup(group: readonly LexicalProblem[], text: string, facts: SyntaxFacts): Diagnostic {
  const all = group.map((problem) => explain(problem, text, facts));
  if (all.length === 1) return all[0];
  const onOtherLines = group.filter((each, index) => index > 0 && each.line !== group[index - 1].line);
  return {
    ...all[0],
    notes: onOtherLines.slice(0, MOST_NOTES).map(({ span }) => ({ span, text: 'here too' })),
    fixes: all[0].fixes?.map(({ title }, index) => ({
      title: `${title} everywhere`,
      edits: all.flatMap(({ fixes }) => fixes?.[index]?.edits ?? []),
    })),
  };
}

function explain(problem: LexicalProblem, text: string, facts: SyntaxFacts): Diagnostic {
  const { span } = problem;
  const written = text.slice(span.from, span.to);
  switch (problem.kind) {
    case 'tab':
      return tab(span, problem.meant, facts);
    case 'invisible':
      return invisible(span, written, problem.meant);
    case 'look-alike': {
      const message = `${code(written)} looks like ${code(problem.meant)}, but it is ${named(written, 'a different character')}, which is not ${facts.name}.`;
      const hint = facts.characterHint?.(written) ?? `Type ${code(problem.meant)} in its place.`;
      return error(
        'look-alike-character',
        span,
        message,
        hint,
        replacing('Use the right character', span, problem.meant),
      );
    }
    case 'unexpected-character':
      return unexpectedCharacter(span, written, facts);
    case 'foreign-symbol':
      return translate(facts, 'symbols', span, written) ?? unexpectedCharacter(span, written, facts);
    case 'curly-prime': {
      const message = `This name ends with a curly prime, ${code(written)}, where ${facts.name} needs the straight one, \`'\`.`;
      return error('curly-prime', span, message, CURLED_BY, replacing('Straighten the prime', span, "'"));
    }
    case 'leading-underscore': {
      const message = `${code(written)} cannot be a name, because a name must begin with a letter.`;
      return error('name-starts-with-underscore', span, message, facts.characterHint?.('_'));
    }
    case 'wrong-quotes':
      return wrongQuotes(span, written, facts);
    case 'not-one-character': {
      const message = 'Single quotes hold exactly one character, and stand for its number.';
      const fix = /.'$/.test(written) ? replacing('Use double quotes', span, doubleQuoted(written)) : undefined;
      return error('single-quotes', span, message, 'A string goes between double quotes.', fix);
    }
    case 'unknown-escape':
      return unknownEscape(span, written, facts);
    case 'unclosed-string':
      return unopenedString(span, text) ?? unclosedString(span, problem.quote, problem.lineEnd, facts);
    case 'unclosed-multiline-string': {
      const message = `The string that starts with this ${code(written)} is never closed.`;
      // If more lines follow, nothing shows which of them belong to the string.
      const lineEnd = endOfLine(text, span.to);
      const fix =
        text.trimEnd().length <= lineEnd ? inserting('Add the closing quote', lineEnd, problem.quote) : undefined;
      return error('unclosed-string', span, message, `It needs ${code(problem.quote)} at its end.`, fix);
    }
    case 'unclosed-interpolation':
      return unclosedInterpolation(span, text, problem.closingQuote, facts);
    case 'digits-and-letters':
      return digitsAndLetters(span, written, facts);
    case 'underscore-in-numeral': {
      const fix = replacing('Remove the underscores', span, written.replaceAll('_', ''));
      return badNumeral(span, 'A numeral cannot have an underscore in it.', 'Write all its digits together.', fix);
    }
    case 'int-too-large':
      return badNumeral(
        span,
        'This number is too large for an int.',
        "An int goes up to 9'007'199'254'740'992. For a float, add `.0`.",
      );
    case 'float-too-large':
      return badNumeral(span, 'This number is too large for a float.');
    case 'bad-radix': {
      const message = `The number before the \`x\` in ${code(written)} is its base, which must be from 2 to ${problem.largest}.`;
      return badNumeral(span, message, 'To multiply, write `*`.');
    }
    case 'bad-digit': {
      const message = problem.digit
        ? `${code(written)} is a numeral in base ${problem.radix}, which has no digit ${code(problem.digit)}.`
        : `${code(written)} starts a numeral in base ${problem.radix}, but no digits follow the \`x\`.`;
      const hint = 'A base comes before the `x` and digits after it, as in `2x101` or `16xFF`. To multiply, write `*`.';
      return badNumeral(span, message, hint);
    }
    case 'foreign-comment':
      return foreignComment(span, written, facts);
    case 'comment-or-division':
      return {
        ...foreignComment(span, written, facts),
        hint: 'To divide, write `/`: between two ints it gives an int.',
      };
    case 'block-comment':
      return blockComment(span, text, `${facts.name} has no \`/* … */\` comments.`, facts);
    case 'multiline-comment':
      return blockComment(span, text, 'A `/*` comment must end, with `*/`, on the line where it starts.', facts);
    case 'unclosed-comment':
      return error(
        'unclosed-comment',
        span,
        'This comment is never closed.',
        'A comment that starts with `/*` needs `*/` at its end.',
      );
    case 'comment-touches-code': {
      const message = `A ${code(written)} that follows code needs a space before it.`;
      return error('space-needed', span, message, undefined, inserting('Add the space', span.from, ' '));
    }
    case 'late-pragma': {
      const fix = { title: 'Move it to the top', edits: [insertion(0, `${written}\n`), { ...span, insert: '' }] };
      return error('late-pragma', span, 'A `#pragma` line must come before all the code in its file.', undefined, fix);
    }
    case 'source-too-long':
      return sourceTooLong(problem.length);
  }
}

const CURLED_BY = 'Word processors, mail programs and tablets curl quotes as you type.';

function tab(span: Span, meant: string, { name }: SyntaxFacts): Diagnostic {
  const isInString = meant === '\\t';
  const message = `${isInString ? 'This string holds' : 'This is'} a tab character, which ${name} does not allow.`;
  const hint = isInString
    ? 'Write `\\t` for a tab in a string.'
    : 'Indent with spaces, because editors disagree on how wide a tab is.';
  return error(
    'tab-character',
    span,
    message,
    hint,
    replacing(isInString ? 'Replace the tab' : 'Use spaces', span, meant),
  );
}

function invisible(span: Span, written: string, meant: string): Diagnostic {
  const isSpace = meant === ' ';
  const isEscape = meant.startsWith('\\');
  const message = `There is an invisible character here: ${named(written, isSpace ? 'an unusual space' : 'a control character')}.`;
  const hint = isEscape
    ? `In a string, write it as ${code(meant)}.`
    : 'It probably came with text that was pasted from a web page or a document.';
  const title = isSpace ? 'Use an ordinary space' : isEscape ? 'Write it as an escape' : 'Remove it';
  return error('invisible-character', span, message, hint, replacing(title, span, meant));
}

function unexpectedCharacter(span: Span, written: string, facts: SyntaxFacts): Diagnostic {
  const fix = replacing('Remove it', span, '');
  if (/['`‘’“”„›]/.test(written)) {
    const shown = written === '`' ? 'backtick' : `quotation mark, ${code(written)},`;
    const hint = 'A string goes between two straight double quotes, as in `"hello"`.';
    return error('foreign-character', span, `This ${shown} does not start or end a string.`, hint, fix);
  }
  const shown = written < '\x7f' ? code(written) : `${code(written)}, ${named(written, 'the character')},`;
  const message = `${shown} has no meaning in ${facts.name}.`;
  const hint = facts.characterHint?.(written) ?? 'It can appear only in a string or a comment.';
  return error('foreign-character', span, message, hint, fix);
}

function doubleQuoted(written: string): string {
  const requoted = (each: string): string => (each === '"' ? '\\"' : each === "\\'" ? "'" : each);
  return `"${written.slice(1, -1).replace(/\\.|"/g, requoted)}"`;
}

function wrongQuotes(span: Span, written: string, { name, strings }: SyntaxFacts): Diagnostic {
  const isBackticks = written[0] === '`';
  const [open, close] = strings.interpolation;
  const withValues = isBackticks
    ? written.replace(/\$\{([^}]*)\}/g, (_, value: string) => open + value + close)
    : written;
  const isCharacter = strings.hasCharacterLiterals && /^[‘’]\\?.[’‘']$/u.test(written);
  const fix = isCharacter
    ? replacing('Use straight quotes', span, `'${written.slice(1, -1)}'`)
    : replacing('Use straight double quotes', span, doubleQuoted(withValues));
  if (isBackticks || written[0] === "'") {
    const message = `${name} writes strings between double quotes, not ${isBackticks ? 'backticks' : 'single ones'}.`;
    const hint = strings.hasCharacterLiterals ? undefined : 'That goes for a single character too: `"a"`.';
    return error('single-quotes', span, message, hint, fix);
  }
  const message = `This string has curly quotes, but ${name} needs straight ones: ${code(isCharacter ? "'" : '"')}.`;
  return error('curly-quotes', span, message, CURLED_BY, fix);
}

function unknownEscape(span: Span, written: string, { name, strings }: SyntaxFacts): Diagnostic {
  const example = strings.numberedExamples.find((each) => written.length > 1 && each.startsWith(written));
  const message = example
    ? `${code(written)} must be followed by the ${example.length - 2} hexadecimal digits of a character, as in ${code(example)}.`
    : `${code(written.trim())} has no meaning in a ${name} string.`;
  const escapes = [...strings.escapes.keys()].filter((letter) => letter !== '\\').map((letter) => `\\${letter}`);
  const hint = `The escapes are ${listed([...escapes, ...strings.numberedExamples], 'and')}. For a backslash itself, write \`\\\\\`.`;
  const fix =
    written === "\\'"
      ? replacing('Remove the backslash', span, "'")
      : inserting('Double the backslash', span.from, '\\');
  if (!strings.keepsUnknownEscapes || example) return error('unknown-escape', span, message, hint, fix);
  const removal = replacing('Remove the backslash', span, written.slice(1));
  return warning('unknown-escape', span, `${message.slice(0, -1)}, so the backslash is ignored.`, hint, removal);
}

function unclosedString(span: Span, quote: string, lineEnd: number, { strings }: SyntaxFacts): Diagnostic {
  const [open, close] = strings.multiline.map(code);
  const hint = `A string must end with ${code(quote)} on the line where it starts. Write \`\\n\` for a line break inside it, and ${code(`\\${quote}`)} for a quote. A string of several lines goes between ${open} and ${close}.`;
  const fixes = [span.to, lineEnd].map((offset) => inserting('Add the closing quote', offset, quote));
  return error('unclosed-string', span, 'This string has no closing quote.', hint, ...fixes);
}

/** The pattern below backtracks, so it sees only this much of the line. */
const LONGEST_UNOPENED_STRING = 120;

/** A lone quote with words before it and nothing after it closes a string that was never opened. */
function unopenedString(span: Span, text: string): Diagnostic | undefined {
  if (text.slice(span.from, span.to) !== '"') return undefined;
  const before = text.slice(Math.max(0, span.from - LONGEST_UNOPENED_STRING), span.from);
  const [words] = /(?<=\(|= |\+\+ |print |println )[\p{L}\d][^(="\r\n]*$/u.exec(before) ?? [];
  if (!words) return undefined;
  const message = 'This quote ends a string that has no opening quote.';
  const fix = inserting('Add the opening quote', span.from - words.length, '"');
  return error('unclosed-string', span, message, 'A string needs `"` at both ends.', fix);
}

function unclosedInterpolation(
  span: Span,
  text: string,
  closingQuote: number | undefined,
  facts: SyntaxFacts,
): Diagnostic {
  const [open, close] = facts.strings.interpolation;
  const message = `This ${code(open)} starts a value inside the string, but no ${code(close)} closes it on this line.`;
  const hint = `Put ${code(close)} after the expression whose value should appear. To show ${code(open)} itself, write ${code(`\\${open}`)}.`;
  const afterName = span.to + text.slice(span.to, closingQuote ?? endOfLine(text, span.to)).search(/[^\w.']|$/);
  const closings = [closingQuote ?? afterName, afterName].map((at) =>
    inserting(`Close it with ${code(close)}`, at, close),
  );
  return error(
    'unclosed-interpolation',
    span,
    message,
    hint,
    ...closings,
    inserting(`Show the ${code(open)} itself`, span.from, '\\'),
  );
}

const badNumeral = (span: Span, message: string, hint?: string, fix?: Fix): Diagnostic =>
  error('bad-numeral', span, message, hint, fix);

export function digitsAndLetters(span: Span, written: string, facts: SyntaxFacts): Diagnostic {
  const hint = facts.numeralHint?.(written) ?? 'A name cannot start with a digit. To multiply, write `*`.';
  return badNumeral(span, `${code(written)} is neither a number nor a name.`, hint);
}

export function pointWithoutDigit(point: Span, digits: string): Diagnostic {
  const fix = inserting('Add the `0`', point.from, '0');
  return badNumeral(point, 'A numeral cannot start with its decimal point.', `Write ${code(`0.${digits}`)}.`, fix);
}

export function foreignComment(span: Span, marker: string, { name, lineComment }: SyntaxFacts): Diagnostic {
  const message = `A comment in ${name} starts with ${code(lineComment)}, not with ${code(marker)}.`;
  return error('foreign-comment', span, message, undefined, writing(span, lineComment));
}

function blockComment(span: Span, text: string, message: string, { lineComment }: SyntaxFacts): Diagnostic {
  const hint = `A comment starts with ${code(lineComment)} and runs to the end of its line.`;
  const inside = text
    .slice(span.from + 2, span.to - 2)
    .replace(/^\*+/, '')
    .trimEnd();
  const asLines = lineComment + inside.replace(/(\r\n?|[\n\u2028])( *)(?:\*+)?/g, `$1$2${lineComment}`);
  // A line comment would swallow the code that follows on its line.
  const hasCodeAfter = /^ *\S/.test(text.slice(span.to, span.to + 80));
  const fix = hasCodeAfter
    ? replacing('Remove the comment', span, '')
    : replacing(`Use ${code(lineComment)}`, span, asLines);
  return error('foreign-comment', span, message, hint, fix);
}
