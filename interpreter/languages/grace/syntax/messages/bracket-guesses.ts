// Where a bracket was probably dropped. Each place becomes a fix, and the first that makes the text parse is kept.
import type { BracketGuesses } from '../../../../parsing/bracket-messages';
import { isCloser, isOpener } from '../../../../parsing/tokens';
import type { Diagnostic } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { isLaterPart, isWord, type Token } from '../lexing/tokens';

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
    if (
      depth === 0 &&
      token.kind === '{' &&
      inside[index + 1]?.first &&
      inside[index - 1]?.kind === 'name' &&
      !inside.slice(0, index).some(({ kind }) => kind === '.' || kind === 'object')
    ) {
      const arrow = inside.findIndex(({ kind }) => kind === '→');
      return inside[(arrow > 0 && arrow < index ? arrow : index) - 1];
    }
    depth += isOpener(token.kind) ? 1 : isCloser(token.kind) ? -1 : 0;
  }
  return undefined;
}

function otherCause(text: string, opener: Token, last: Token, next: Token): Diagnostic | undefined {
  const [comment] = next.trivia;
  if (
    opener.kind === '(' &&
    comment?.line === last.line &&
    /^\/\/ ?[\w.]+ ?\)/.test(text.slice(comment.from, comment.to))
  ) {
    const message = 'This opening parenthesis `(` is never closed, because `//` makes the rest of the line a comment.';
    return error('unclosed-bracket', opener, message, 'To divide and drop the fraction, write `(a / b).truncated`.');
  }
  return undefined;
}

export const guesses: BracketGuesses<Token> = { followsBracket, likelyStarts, likelyEnds, earlyEnd, otherCause };
