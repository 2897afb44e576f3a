// Mistakes in layout, in brackets and in the parameters of blocks.
import type { BracketGuesses } from '../../../../parsing/bracket-messages';
import { isCapitalised } from '../../../../parsing/characters';
import { doubled } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { quote, removing } from '../../../../parsing/site';
import { isCloser, isOpener } from '../../../../parsing/tokens';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { facts } from '../facts';
import { isLaterPart, isWord, spanOf, type Token } from '../tokens';
import { linesUnder, spanFrom, type Site } from './site';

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
    shifting('Indent it', body, Math.max(margin, opener.indent) + facts.indentUnit),
    shifting('Indent it', body.slice(0, 1), margin + facts.indentUnit),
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
    shifting('Indent it', [token], margin + facts.indentUnit),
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
    shifting('Indent it', [token, ...linesUnder(site, site.index, token.indent)], margin + facts.indentUnit),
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
    fixes: [shifting('Indent the cases', tokens.slice(index, end), margin + facts.indentUnit)],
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

export const arrowWithoutParameters = (site: Site): Diagnostic =>
  error(
    'bad-block-parameter',
    site.token,
    'No parameter comes before this arrow.',
    'Name one, as in `{ x -> … }`. A block without parameters needs no arrow.',
    removing(site),
  );

export function badBlockParameter(site: Site): Diagnostic {
  const { token, previous } = site;
  if (token.kind === previous.kind && token.text === previous.text) return doubled(site);
  if (token.kind === ':') {
    const hint =
      'Only a name can have a type, as in `{ n: Number -> … }`. A pattern such as `4` stands alone: `{ 4 -> … }`.';
    const type = spanFrom(site, site.index, ({ kind }) => kind === '→');
    return error(
      'bad-block-parameter',
      token,
      `${quote(site, previous)} is a pattern, not a name, so a colon and a type cannot follow it.`,
      hint,
      replacing('Remove the type', type, ''),
    );
  }
  const isType = token.kind === 'name' && isCapitalised(token.text);
  return error(
    'bad-block-parameter',
    token,
    `Before its arrow a block lists its parameters, and ${quote(site, token)} does not fit there.`,
    'Commas separate parameters, and a colon comes before a type, as in `{ sum, n: Number -> … }`.',
    inserting(isType ? 'Add a colon' : 'Add a comma', previous.to, isType ? ':' : ','),
  );
}

/** Each guess costs a trial parse. */
const MOST_GUESSES = 3;

const followsBracket = (token: Token): boolean => isLaterPart(token) || isWord(token, 'do', 'times');

const startsItem = ({ kind }: Token): boolean => ['name', 'number', 'string', 'stringStart', 'self'].includes(kind);

const takesBlock = (token: Token): boolean => followsBracket(token) || isWord(token, 'try', 'while');

/** The tokens of a line after which the opener of its stray `closer` may belong, likeliest first. */
function likelyStarts(closer: Token, line: readonly Token[]): Token[] {
  const gaps = line.filter((token, index) => {
    const next = line[index + 1];
    if (!next || !startsItem(next)) return false;
    return token.kind === 'name' || (closer.kind === '}' && token.kind === ')');
  });
  const afterEquals = line.filter(({ kind }) => closer.kind !== ')' && (kind === '=' || kind === ':='));
  if (closer.kind !== '}') return [...gaps.reverse(), ...afterEquals].slice(0, MOST_GUESSES);
  const inHeading = line.some(({ kind }) => kind === 'method' || kind === 'class') ? gaps : [];
  return [...gaps.filter(takesBlock).reverse(), ...inHeading, ...afterEquals].slice(0, MOST_GUESSES);
}

/** The tokens of an unclosed parenthesis that are followed by something which parameters or arguments cannot hold. */
function likelyEnds(inside: readonly Token[]): Token[] {
  const ends: Token[] = [];
  let depth = 0;
  for (const [index, token] of inside.entries()) {
    const previous = inside[index - 1];
    const isNextPart = token.kind === 'name' && previous && (startsItem(previous) || isCloser(previous.kind));
    if (depth === 0 && previous && (isNextPart || ['{', '→', '='].includes(token.kind))) ends.push(previous);
    if (ends.length === MOST_GUESSES) break;
    depth += isOpener(token.kind) ? 1 : isCloser(token.kind) ? -1 : 0;
  }
  return ends;
}

/** The token before a `then`, a `do` or the like, where the bracket surely ended. */
function earlyEnd(inside: readonly Token[], opener: Token): Token | undefined {
  let depth = 0;
  for (const [index, token] of inside.entries()) {
    if (depth === 0 && isWord(token, 'if', 'while', 'for', 'match', 'try', 'repeat')) break;
    const isPart = followsBracket(token) && inside[index - 1]?.kind !== '.';
    if (depth === 0 && isPart && (!token.first || opener.kind === '(')) return inside[index - 1];
    if (depth === 0 && token.first) break;
    const opensBody =
      depth === 0 && token.kind === '{' && inside[index + 1]?.first && inside[index - 1]?.kind === 'name';
    if (opensBody && !inside.slice(0, index).some(({ kind }) => kind === '.' || kind === 'object')) {
      const arrow = inside.findIndex(({ kind }) => kind === '→');
      return inside[(arrow > 0 && arrow < index ? arrow : index) - 1];
    }
    depth += isOpener(token.kind) ? 1 : isCloser(token.kind) ? -1 : 0;
  }
  return undefined;
}

function otherCause(text: string, opener: Token, last: Token, next: Token): Diagnostic | undefined {
  const [comment] = next.trivia;
  const isDivision = comment?.line === last.line && /^\/\/ ?[\w.]+ ?\)/.test(text.slice(comment.from, comment.to));
  if (opener.kind === '(' && isDivision) {
    const message = 'This opening parenthesis `(` is never closed, because `//` makes the rest of the line a comment.';
    return error('unclosed-bracket', opener, message, 'To divide and drop the fraction, write `(a / b).truncated`.');
  }
  return undefined;
}

export const bracketGuesses: BracketGuesses<Token> = {
  blankToken: { trivia: [] },
  followsBracket,
  likelyStarts,
  likelyEnds,
  earlyEnd,
  otherCause,
};
