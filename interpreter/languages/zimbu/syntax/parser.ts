import { withProvenFixes } from '../../../parsing/proven-fixes';
import { MOST_DIAGNOSTICS } from '../../../parsing/token-cursor';
import type { Watch } from '../../../parsing/watch';
import type { Diagnostic } from '../../../source/diagnostic';
import { MAX_SOURCE_LENGTH } from '../../../source/limits';
import { sourceTooLong } from '../../../source/messages';
import type * as ast from './ast';
import { Cursor } from './grammar/cursor';
import { file } from './grammar/statements';
import { lex, withForeignKeywords, type Lexed } from './lexer';

export interface Parsed {
  readonly tree: ast.File;
  readonly lexed: Lexed;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether the tree lacks something that was written. Mistakes of spacing leave it whole. */
  readonly damaged: boolean;
}

const ROUTINE = /^(space-|semicolon|keyword-spelling|block-opener|early-closer|else-if|comment-form|single-quotes)/;

/** Always answers a tree, with fixes that have not been tried. */
export function readFile(text: string, watch?: Watch): Parsed {
  if (text.length > MAX_SOURCE_LENGTH)
    return { ...readFile('', watch), diagnostics: [sourceTooLong(text.length)], damaged: true };
  const lexed = lex(text);
  const { comments, mistakes } = lexed;
  const tokens = withForeignKeywords(lexed.tokens);
  const attempt = (trustsIndentation: boolean, watcher?: Watch): { cursor: Cursor; tree: ast.File } => {
    const cursor = new Cursor(text, { tokens, comments, mistakes }, trustsIndentation, watcher);
    return { cursor, tree: file(cursor) };
  };
  // Indentation means nothing in a right program. In a wrong one, it shows which blocks were meant.
  const plain = attempt(false);
  const guided = plain.cursor.damaged ? attempt(true) : plain;
  const count = ({ cursor }: typeof plain): number => cursor.diagnostics.length + mistakes.size;
  const best = count(guided) > 0 && count(guided) <= count(plain) ? guided : plain;
  const { cursor, tree } = watch ? attempt(best.cursor.trustsIndentation, watch) : best;
  const diagnostics = [...mistakes.values(), ...cursor.diagnostics].sort((a, b) => a.span.from - b.span.from);
  return {
    tree,
    lexed,
    diagnostics: diagnostics.slice(0, MOST_DIAGNOSTICS),
    damaged: cursor.damaged || mistakes.size > 0,
  };
}

export function parseFile(text: string): Parsed {
  const parsed = readFile(text);
  const diagnose = (fixed: string): readonly Diagnostic[] => readFile(fixed).diagnostics;
  return { ...parsed, diagnostics: withProvenFixes(text, parsed.diagnostics, diagnose, { routine: ROUTINE }) };
}
