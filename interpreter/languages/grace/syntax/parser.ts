import type { StyledToken } from '../../../analysis/syntax';
import { explainBracket } from '../../../parsing/bracket-messages';
import { balance } from '../../../parsing/brackets';
import { withoutCascadingErrors } from '../../../parsing/cascading-errors';
import { withProvenFixes, type Trust } from '../../../parsing/proven-fixes';
import { MOST_DIAGNOSTICS } from '../../../parsing/token-cursor';
import type { Watch } from '../../../parsing/watch';
import type { Diagnostic } from '../../../source/diagnostic';
import { MAX_SOURCE_LENGTH } from '../../../source/limits';
import { sourceTooLong } from '../../../source/messages';
import type * as ast from './ast';
import { styledTokens } from './editing';
import { Cursor } from './grammar/cursor';
import { module } from './grammar/statements';
import { lex } from './lexer';
import { bracketGuesses } from './messages/blocks';
import { explainCharacters } from './messages/characters';
import { offeringJuxtaposition } from './messages/variants';
import type { Token } from './tokens';

const TRUST: Trust = {
  routine:
    /^(foreign-(?!character)|missing-part|else-if|part-not-indented|(argument|condition)-needs|empty-parentheses|single-quotes|var-needs|equals-for)/,
  // An older spelling and today's are the same to the parser.
  untried: /^older-/,
};

export interface Parsed {
  readonly module: ast.Module;
  readonly tokens: readonly StyledToken[];
  readonly diagnostics: Diagnostic[];
}

/** Always answers a tree. What cannot be read becomes an error node, and has a diagnostic. */
export function parseModule(text: string): Parsed {
  if (text.length > MAX_SOURCE_LENGTH) return { ...parseModule(''), diagnostics: [sourceTooLong(text.length)] };
  const { tree, tokens, diagnostics } = read(text);
  const diagnose = (fixed: string): Diagnostic[] => read(fixed).diagnostics;
  return {
    module: tree,
    get tokens() {
      return styledTokens(tokens);
    },
    diagnostics:
      diagnostics.length === 0
        ? []
        : offeringJuxtaposition(text, withProvenFixes(text, diagnostics, diagnose, TRUST), diagnose),
  };
}

export const parseWatched = (text: string, watch: Watch): ast.Module =>
  read(text.length > MAX_SOURCE_LENGTH ? '' : text, watch).tree;

function read(text: string, watch?: Watch): { tree: ast.Module; tokens: readonly Token[]; diagnostics: Diagnostic[] } {
  const { tokens, problems } = lex(text);
  const balanced = balance(tokens, { trivia: [] });
  const explained = new Set(problems.map(({ line }) => line));
  const characters = problems.length === 0 ? [] : explainCharacters(text, problems).slice(0, MOST_DIAGNOSTICS);
  const diagnostics: Diagnostic[] = [];
  const endsInString = problems.some(({ kind }) => kind === 'unclosedUninterpreted');
  for (const problem of balanced.problems) {
    if (!explained.has(problem.at.line) && !endsInString)
      diagnostics.push(explainBracket(text, problem, bracketGuesses));
    explained.add(problem.at.line);
    if (problem.kind === 'unopened') explained.add(problem.header[0].line);
  }
  const checksLayout = balanced.problems.length === 0 && !problems.some(({ kind }) => kind === 'tab');
  const cursor = new Cursor(text, balanced, explained, checksLayout, watch);
  const tree = module(cursor);
  const grammar = withoutCascadingErrors(text, diagnostics.concat(cursor.diagnostics).sort(byPlace));
  return { tree, tokens, diagnostics: characters.concat(grammar).sort(byPlace) };
}

const byPlace = (a: Diagnostic, b: Diagnostic): number => a.span.from - b.span.from;
