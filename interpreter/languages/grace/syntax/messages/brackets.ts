import { type Diagnostic, type Fix, replacing } from '../../../../source/diagnostic';
import { MAX_NESTING } from '../../../../source/limits';
import type { BracketProblem } from '../lexing/brackets';
import { CLOSER_OF, isCloser, isLaterPart, isOpener, isWord, spanOf, type Token } from '../lexing/tokens';
import { code, error, inserting, lineAfter } from './site';

const OPENER_OF: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '⟧': '⟦' };

const nounFor = ({ kind }: Token): string =>
  '{}'.includes(kind) ? 'brace' : '()'.includes(kind) ? 'parenthesis' : 'bracket';

const followsBracket = (token: Token): boolean => isLaterPart(token) || isWord(token, 'do', 'times');

export function explainBracket(text: string, problem: BracketProblem): Diagnostic {
  const { at } = problem;
  switch (problem.kind) {
    case 'unclosed':
      return unclosed(text, at, problem.inside, problem.next);
    case 'mismatched': {
      const wanted = CLOSER_OF[problem.opener.kind] ?? '';
      const message = `This ${code(at.text)} does not match the ${code(problem.opener.text)} that it should close, which needs ${code(wanted)}.`;
      const notes = [{ span: spanOf(problem.opener), text: 'opened here' }];
      return {
        ...error('mismatched-bracket', at, message, undefined, replacing(`Write ${code(wanted)}`, at, wanted)),
        notes,
      };
    }
    case 'stray':
      return error(
        'stray-bracket',
        at,
        `This closing ${nounFor(at)} has no opening ${code(OPENER_OF[at.kind])} to match it.`,
        `Either this ${code(at.text)} is one too many, or ${code(OPENER_OF[at.kind])} is missing before it.`,
        replacing(`Remove the ${code(at.text)}`, { from: at.first ? at.from - at.indent : at.from, to: at.to }, ''),
        ...openings(at, problem.before),
      );
    case 'unopened': {
      const last = problem.header[problem.header.length - 1];
      const part = problem.header.findLast(followsBracket);
      return {
        ...error(
          'missing-opening-brace',
          last,
          `An opening brace \`{\` is missing on this line: the \`}\` on line ${at.line} has nothing to close.`,
          'The lines below are indented as a block, and a block starts with `{`.',
          inserting('Add the `{`', last.to, ' {'),
          part && inserting('Add the `{`', part.to, ' {'),
        ),
        notes: [{ span: spanOf(at), text: 'the block ends here' }],
      };
    }
    case 'tooDeep':
      return error(
        'nesting-too-deep',
        at,
        `Brackets and blocks are nested more than ${MAX_NESTING} deep here, which is more than can be read.`,
        'Give some of the inner parts names of their own, with `def` or `method`.',
      );
  }
}

/** An opening bracket is likeliest to have been dropped between two things that cannot otherwise stand together. */
function openings(closer: Token, before: readonly Token[]): Fix[] {
  const opener = OPENER_OF[closer.kind];
  const gap = before.findLastIndex(
    (token, index) => index > 0 && token.kind === 'name' && before[index - 1].kind === 'name',
  );
  return gap > 0 ? [inserting(`Add the ${code(opener)}`, before[gap].from, opener === '{' ? '{ ' : opener)] : [];
}

function unclosed(text: string, opener: Token, inside: readonly Token[], next: Token): Diagnostic {
  const closer = CLOSER_OF[opener.kind] ?? '';
  const title = `Add the ${code(closer)}`;
  const last = inside.at(-1) ?? opener;
  const spaced = closer === '}' ? ' }' : closer;
  const early = earlyEnd(inside);
  const fixes = early ? [inserting(title, early.to, spaced)] : [];
  if (closer === '}' && next.first && followsBracket(next) && next.indent === opener.indent) {
    fixes.push(inserting(title, next.from, '} '));
  }
  if (last.line > opener.line && inside[0].first && next.first) {
    fixes.push({ title, edits: [lineAfter(text, last, opener.indent, closer)] });
  }
  fixes.push(inserting(title, last.to, spaced));
  const where = early
    ? `after ${code(text.slice(early.from, early.to))}`
    : last.line > opener.line
      ? `after line ${last.line}`
      : 'on this line';
  return error(
    closer === '}' ? 'unclosed-brace' : 'unclosed-bracket',
    opener,
    `This opening ${nounFor(opener)} ${code(opener.text)} is never closed.`,
    inside[0]?.kind === opener.kind && inside[0].from - opener.to <= 1 && closer === '}'
      ? 'There are two opening braces here, so one may be too many.'
      : `It needs a matching ${code(closer)}, probably ${where}.`,
    ...(inside[0]?.kind === '{' && closer === '}' ? [replacing('Remove the `{`', opener, '')] : fixes),
  );
}

/** The token before a `then`, a `do` or the like that follows on the same line, where the bracket surely ended. */
function earlyEnd(inside: readonly Token[]): Token | undefined {
  let depth = 0;
  for (const [index, token] of inside.entries()) {
    if (depth === 0 && (token.first || isWord(token, 'if', 'while', 'for', 'match', 'try', 'repeat'))) break;
    if (depth === 0 && followsBracket(token) && inside[index - 1]?.kind !== '.') return inside[index - 1];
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
