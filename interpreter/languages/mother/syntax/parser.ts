import { explainBracket } from '../../../parsing/bracket-messages';
import { balance } from '../../../parsing/brackets';
import { withProvenFixes } from '../../../parsing/proven-fixes';
import { MOST_DIAGNOSTICS } from '../../../parsing/token-cursor';
import type { Watch } from '../../../parsing/watch';
import type { Diagnostic } from '../../../source/diagnostic';
import { MAX_SOURCE_LENGTH } from '../../../source/limits';
import { sourceTooLong } from '../../../source/messages';
import type { Block } from './ast';
import { statements } from './grammar/blocks';
import { Cursor } from './grammar/cursor';
import { lex, type Lexed } from './lexer';
import { bracketGuesses } from './messages/blocks';
import { explainCharacters } from './messages/characters';
import type { Table } from './precedence';

export interface Parsed {
  readonly script: Block;
  readonly lexed: Lexed;
  /** As the program has left it. */
  readonly table: Table;
  readonly diagnostics: readonly Diagnostic[];
}

/** Always answers a tree. What cannot be read becomes an error node, and has a diagnostic. */
export function parseScript(text: string): Parsed {
  const parsed = read(text);
  return { ...parsed, diagnostics: withProvenFixes(text, parsed.diagnostics, (fixed) => read(fixed).diagnostics) };
}

export function read(text: string, watch?: Watch): Parsed {
  if (text.length > MAX_SOURCE_LENGTH) return { ...read(''), diagnostics: [sourceTooLong(text.length)] };
  const lexed = lex(text);
  const balanced = balance(lexed.tokens);
  const diagnostics: Diagnostic[] = [];
  const explained = new Set<number>();
  for (const problem of lexed.problems.slice(0, MOST_DIAGNOSTICS)) {
    if (!explained.has(problem.line)) diagnostics.push(explainCharacters(text, problem));
    explained.add(problem.line);
  }
  const isCutShort = lexed.problems.some(({ kind }) => kind === 'unclosedComment');
  for (const problem of balanced.problems) {
    if (!explained.has(problem.at.line) && !isCutShort) diagnostics.push(explainBracket(text, problem, bracketGuesses));
    explained.add(problem.at.line);
    if (problem.kind === 'unopened') explained.add(problem.header[0].line);
  }
  const cursor = new Cursor(text, balanced, explained, watch);
  const script: Block = {
    kind: 'block',
    form: 'bare',
    statements: statements(cursor),
    span: { from: 0, to: text.length },
  };
  const all = diagnostics.concat(cursor.diagnostics).sort((a, b) => a.span.from - b.span.from);
  return { script, lexed, table: cursor.table, diagnostics: all };
}
