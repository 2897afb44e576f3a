import { type Diagnostic, type Fix, replacing } from '../../../../source/diagnostic';
import { MAX_NESTING } from '../../../../source/limits';
import { error, inserting, lineAfter } from '../../../../source/messages';
import type { BracketProblem } from '../lexing/brackets';
import { CLOSER_OF, spanOf, type Token } from '../lexing/tokens';
import { earlyEnd, followsBracket, likelyEnds, likelyStarts } from './bracket-guesses';
import { code } from './site';

const OPENER_OF: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '⟧': '⟦' };

const nounFor = ({ kind }: Token): string =>
  '{}'.includes(kind) ? 'brace' : '()'.includes(kind) ? 'parenthesis' : 'bracket';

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
        ...openings(at, problem.before),
        replacing(`Remove the ${code(at.text)}`, { from: at.first ? at.from - at.indent : at.from, to: at.to }, ''),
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

function openings(closer: Token, before: readonly Token[]): Fix[] {
  const opener = OPENER_OF[closer.kind];
  // The second of two closers side by side is far likelier to be a repeat.
  if (before.at(-1)?.kind === closer.kind && closer.kind === '}') return [];
  return likelyStarts(closer, before).map((token) => {
    const gap = { from: token.to, to: before[before.indexOf(token) + 1]?.from ?? token.to };
    return replacing(`Add the ${code(opener)}`, gap, opener === '{' ? ' { ' : opener === '[' ? ' [' : opener);
  });
}

function unclosed(text: string, opener: Token, inside: readonly Token[], next: Token): Diagnostic {
  const closer = CLOSER_OF[opener.kind] ?? '';
  const title = `Add the ${code(closer)}`;
  const last = inside.at(-1) ?? opener;
  const spaced = closer === '}' ? ' }' : closer;
  const early = earlyEnd(inside, opener);
  const fixes = early ? [inserting(title, early.to, spaced)] : [];
  if (closer === '}' && next.first && followsBracket(next) && next.indent === opener.indent) {
    fixes.push(inserting(title, next.from, '} '));
  }
  if (last.line > opener.line && inside[0].first && next.first) {
    fixes.push({ title, edits: [lineAfter(text, last, opener.indent, closer)] });
  }
  fixes.push(inserting(title, last.to, spaced));
  if (closer !== '}') fixes.push(...likelyEnds(inside).map(({ to }) => inserting(title, to, closer)));
  const [comment] = next.trivia;
  if (closer === ')' && comment?.line === last.line && /^\/\/ ?[\w.]+ ?\)/.test(text.slice(comment.from, comment.to))) {
    const message = 'This opening parenthesis `(` is never closed, because `//` makes the rest of the line a comment.';
    return error('unclosed-bracket', opener, message, 'To divide and drop the fraction, write `(a / b).truncated`.');
  }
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
    `This opening ${nounFor(opener)} ${code(opener.text)} is never closed.`,
    isDoubled && closer === '}'
      ? 'There are two opening braces here, so one may be too many.'
      : `It needs a matching ${code(closer)}, probably ${where}.`,
    ...(isDoubled && closer === '}' ? [] : fixes),
    removal,
  );
}
