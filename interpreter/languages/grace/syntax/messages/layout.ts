import { isCloser } from '../../../../parsing/tokens';
import { type Diagnostic, type Fix, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { INDENT_UNIT, isWord, spanOf, type Token } from '../lexing/tokens';
import { code, linesUnder, type Site } from './site';

const indented = (count: number): string =>
  count === 0 ? 'not indented' : `indented by ${count} space${count === 1 ? '' : 's'}`;

/** Moves the lines that these tokens begin, all by the same amount, so that the first has the given indentation. */
function shifting(title: string, tokens: readonly Token[], indent: number): Fix {
  const change = indent - tokens[0].indent;
  const edits = tokens
    .filter((token) => token.first)
    .map(({ from, indent: own }) => ({ from: from - own, to: from, insert: ' '.repeat(Math.max(0, own + change)) }));
  return { title, edits };
}

/** A misplaced line may have taken the lines under it along, or not. */
const liningUp = (lines: readonly Token[], indent: number): Fix[] => [
  shifting('Line it up', lines, indent),
  shifting('Line it up', lines.slice(0, 1), indent),
];

export const oneSpace = (lines: readonly Token[], level: number, wanted: number): Diagnostic =>
  error(
    'indent-by-one',
    lines[0],
    `This line is indented by one space ${lines[0].indent > level ? 'more' : 'less'} than the code above.`,
    'Grace needs a change of two or more spaces, or none.',
    ...liningUp(lines, wanted),
  );

export const outOfLine = (lines: readonly Token[], level: number, opener: Token | undefined): Diagnostic =>
  error(
    'statement-out-of-line',
    lines[0],
    `This line is ${indented(lines[0].indent)}, but the statements before it are ${indented(level)}.`,
    opener
      ? `Everything between the \`{\` on line ${opener.line} and its \`}\` must line up. If that block should have ended, move its \`}\` above this line.`
      : 'Statements that are not inside any braces must line up.',
    ...liningUp(lines, level),
  );

export const firstLineOutOfLine = (lines: readonly Token[], level: number): Diagnostic =>
  error(
    'statement-out-of-line',
    lines[0],
    `This line is ${indented(lines[0].indent)}, but the statement after it is ${indented(level)}.`,
    'Statements that follow one another must line up.',
    ...liningUp(lines, level),
  );

export const bodyNotIndented = (body: readonly Token[], opener: Token, margin: number): Diagnostic =>
  error(
    'body-not-indented',
    body[0],
    `This line is inside the \`{\` on line ${opener.line}, so it must be indented more than that line.`,
    'Indent everything between `{` and `}` by two or more spaces. Four is usual.',
    shifting('Indent it', body, Math.max(margin, opener.indent) + INDENT_UNIT),
    shifting('Indent it', body.slice(0, 1), margin + INDENT_UNIT),
  );

export const closerOutOfLine = (closer: Token, opener: Token): Diagnostic => ({
  ...error(
    'brace-out-of-line',
    closer,
    `This \`}\` closes the \`{\` on line ${opener.line}, so it must have the same indentation as that line.`,
    `That line is ${indented(opener.indent)}, and this one is ${indented(closer.indent)}.`,
    shifting('Line it up', [closer], opener.indent),
  ),
  notes: [{ span: spanOf(opener), text: 'the block opens here' }],
});

export const twoBlocksClosed = (closer: Token, opener: Token): Diagnostic =>
  error(
    'brace-out-of-line',
    closer,
    `This \`}\` closes the \`{\` on line ${opener.line}, but its line is not indented as part of that block.`,
    'Give each block a level of indentation of its own, and put each `}` on its own line.',
  );

export const continuationNotIndented = (token: Token, margin: number): Diagnostic =>
  error(
    'continuation-not-indented',
    token,
    'This line continues the statement above, so it must be indented more than that statement.',
    'In Grace, a line that is not indented further starts a new statement.',
    shifting('Indent it', [token], margin + INDENT_UNIT),
  );

export function partNotIndented(site: Site, first: string, margin: number): Diagnostic {
  const { token, previous } = site;
  const afterBrace = previous.kind === '}' && token.trivia.length === 0;
  const joining = replacing(`Move ${code(token.text)} up`, { from: previous.to, to: token.from }, ' ');
  return error(
    'part-not-indented',
    token,
    `This ${code(token.text)} starts a new statement, because it is not indented more than its ${code(first)}.`,
    `Put it on the line above, as in ${code(`${previous.kind === '}' ? '}' : `${first} (…)`} ${token.text} {`)}, or indent it so that it continues the ${code(first)}.`,
    token.trivia.length === 0 && (afterBrace || !previous.first) ? joining : undefined,
    shifting('Indent it', [token, ...linesUnder(site, site.index, token.indent)], margin + INDENT_UNIT),
  );
}

export function caseNotIndented(site: Site, margin: number): Diagnostic {
  const { tokens, index } = site;
  let end = index;
  const belongs = (token: Token): boolean => !token.first || token.indent > margin || isWord(token, 'case', 'else');
  while (belongs(tokens[end]) && !isCloser(tokens[end].kind)) end = site.after(end);
  return {
    code: 'case-not-indented',
    severity: 'warning',
    span: spanOf(site.token),
    message: 'Each `case` should be indented more than its `match`, to show that it continues that statement.',
    hint: "It is read that way here, but by Grace's layout rules it would start a new statement.",
    fixes: [shifting('Indent the cases', tokens.slice(index, end), margin + INDENT_UNIT)],
  };
}

export const accidentalContinuation = (site: Site, index: number, margin: number): Diagnostic =>
  error(
    'accidental-continuation',
    site.tokens[index],
    'This line is indented more than the one above, so Grace reads it as a continuation of that statement.',
    'Line it up to make it a statement of its own. Only a `{` starts a new level of indentation.',
    ...liningUp([site.tokens[index], ...linesUnder(site, index, margin)], margin),
  );

export const braceOnNextLine = ({ previous, token }: Site): Diagnostic =>
  error(
    'brace-on-next-line',
    token,
    'This `{` starts a new statement, because it begins a line that is not indented further.',
    'Put the opening brace at the end of the line above.',
    token.trivia.length === 0 ? replacing('Move `{` up', { from: previous.to, to: token.from }, ' ') : undefined,
  );
