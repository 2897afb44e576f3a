import { replacing, type Diagnostic, type Fix } from '../source/diagnostic';
import { error, inserting, lineAfter, noting } from '../source/messages';
import type { BracketProblem } from './brackets';
import { nestingTooDeep } from './grammar-messages';
import { code } from './quoting';
import { CLOSER_OF, type LaidOutToken } from './tokens';

/** What a language knows about where its brackets belong. Each guess becomes a fix, to be proven by a trial parse. */
export interface BracketGuesses<Token> {
  /** A bracket that has to be supplied is a copy of the token before it, except for these fields. */
  readonly blankToken?: Partial<Token>;
  /** Whether it is a word such as `else`, which comes after a closing bracket. */
  followsBracket(token: Token): boolean;
  /** The tokens of a line after which the opener of its stray closer may belong. */
  likelyStarts?(closer: Token, line: readonly Token[]): Token[];
  /** The tokens inside an unclosed bracket after which it may end. */
  likelyEnds?(inside: readonly Token[]): Token[];
  /** The token after which it surely ended. */
  earlyEnd?(inside: readonly Token[], opener: Token): Token | undefined;
  /** A better message than that the bracket is never closed. */
  otherCause?(text: string, opener: Token, last: Token, next: Token): Diagnostic | undefined;
}

const OPENER_OF: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '⟧': '⟦' };

const nounFor = ({ kind }: LaidOutToken): string =>
  '{}'.includes(kind) ? 'brace' : '()'.includes(kind) ? 'parenthesis' : 'bracket';

export const neverClosed = (opener: LaidOutToken): string =>
  `This opening ${nounFor(opener)} ${code(opener.text)} is never closed.`;

export function explainBracket<Token extends LaidOutToken>(
  text: string,
  problem: BracketProblem<Token>,
  guesses: BracketGuesses<Token>,
): Diagnostic {
  const { at } = problem;
  switch (problem.kind) {
    case 'unclosed':
      return unclosed(text, at, problem.inside, problem.next, guesses);
    case 'mismatched': {
      const wanted = CLOSER_OF[problem.opener.kind] ?? '';
      const message = `This ${code(at.text)} does not match the ${code(problem.opener.text)} that it should close, which needs ${code(wanted)}.`;
      const fix = replacing(`Write ${code(wanted)}`, at, wanted);
      return noting(error('mismatched-bracket', at, message, undefined, fix), problem.opener, 'opened here');
    }
    case 'stray':
      return error(
        'stray-bracket',
        at,
        `This closing ${nounFor(at)} has no opening ${code(OPENER_OF[at.kind])} to match it.`,
        `Either this ${code(at.text)} is one too many, or ${code(OPENER_OF[at.kind])} is missing before it.`,
        ...openings(at, problem.before, guesses),
        replacing(`Remove the ${code(at.text)}`, { from: at.first ? at.from - at.indent : at.from, to: at.to }, ''),
      );
    case 'unopened': {
      const last = problem.header[problem.header.length - 1];
      const part = problem.header.findLast(guesses.followsBracket);
      return noting(
        error(
          'missing-opening-brace',
          last,
          `An opening brace \`{\` is missing on this line: the \`}\` on line ${at.line} has nothing to close.`,
          'The lines below are indented as a block, and a block starts with `{`.',
          inserting('Add the `{`', last.to, ' {'),
          part && inserting('Add the `{`', part.to, ' {'),
        ),
        at,
        'the block ends here',
      );
    }
    case 'tooDeep':
      return nestingTooDeep(at);
  }
}

function openings<Token extends LaidOutToken>(
  closer: Token,
  before: readonly Token[],
  guesses: BracketGuesses<Token>,
): Fix[] {
  const opener = OPENER_OF[closer.kind];
  // The second of two closers side by side is far likelier to be a repeat.
  if (before.at(-1)?.kind === closer.kind && closer.kind === '}') return [];
  return (guesses.likelyStarts?.(closer, before) ?? []).map((token) => {
    const gap = { from: token.to, to: before[before.indexOf(token) + 1]?.from ?? token.to };
    return replacing(`Add the ${code(opener)}`, gap, opener === '{' ? ' { ' : opener === '[' ? ' [' : opener);
  });
}

function unclosed<Token extends LaidOutToken>(
  text: string,
  opener: Token,
  inside: readonly Token[],
  next: Token,
  guesses: BracketGuesses<Token>,
): Diagnostic {
  const closer = CLOSER_OF[opener.kind] ?? '';
  const title = `Add the ${code(closer)}`;
  const last = inside.at(-1) ?? opener;
  const spaced = closer === '}' ? ' }' : closer;
  const early = guesses.earlyEnd?.(inside, opener);
  const fixes = early ? [inserting(title, early.to, spaced)] : [];
  if (closer === '}' && next.first && guesses.followsBracket(next) && next.indent === opener.indent) {
    fixes.push(inserting(title, next.from, '} '));
  }
  if (last.line > opener.line && inside[0].first && next.first) {
    fixes.push({ title, edits: [lineAfter(text, last, opener.indent, closer)] });
  }
  fixes.push(inserting(title, last.to, spaced));
  if (closer !== '}') fixes.push(...(guesses.likelyEnds?.(inside) ?? []).map(({ to }) => inserting(title, to, closer)));
  const otherCause = guesses.otherCause?.(text, opener, last, next);
  if (otherCause) return otherCause;
  const isDoubled = inside[0]?.kind === opener.kind && inside[0].from - opener.to <= 1;
  const removal = isDoubled
    ? replacing(`Remove the ${code(opener.text)}`, { from: opener.from, to: inside[0].from }, '')
    : undefined;
  const where = early
    ? `after ${code(text.slice(early.from, early.to))}`
    : last.line > opener.line
      ? `after line ${last.line}`
      : 'on this line';
  return error(
    closer === '}' ? 'unclosed-brace' : 'unclosed-bracket',
    opener,
    neverClosed(opener),
    isDoubled && closer === '}'
      ? 'There are two opening braces here, so one may be too many.'
      : `It needs a matching ${code(closer)}, probably ${where}.`,
    ...(isDoubled && closer === '}' ? [] : fixes),
    removal,
  );
}
