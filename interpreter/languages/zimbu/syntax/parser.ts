import { createParser } from '../../../parsing/pipeline';
import type { ParserInput } from '../../../parsing/token-cursor';
import type { Watch } from '../../../parsing/watch';
import type { Diagnostic } from '../../../source/diagnostic';
import type * as ast from './ast';
import { highlight } from './editing';
import { facts } from './facts';
import { Cursor } from './grammar/cursor';
import { pragmaLines } from './grammar/pragmas';
import { file } from './grammar/statements';
import { lex, withForeignKeywords } from './lexer';
import type { Token } from './tokens';
import { syntaxTree } from './tree/nodes';

interface Attempt {
  readonly tree: ast.File;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether the tree lacks something that was written. Mistakes of spacing leave it whole. */
  readonly damaged: boolean;
}

/** Indentation means nothing in a right program. In a wrong one it shows which blocks were meant, so it gets a second try. */
function grammar(input: ParserInput<Token>): Attempt {
  const tokens = withForeignKeywords(input.tokens);
  const hasLexicalProblems = input.lexicalProblems.length > 0;
  const pragmas = pragmaLines(input);
  function attempt(trustsIndentation: boolean, watch?: Watch): Attempt {
    const cursor = new Cursor({ ...input, tokens, watch }, trustsIndentation);
    const tree = file(cursor, pragmas);
    return { tree, diagnostics: cursor.diagnostics, damaged: cursor.damaged };
  }

  const plain = attempt(false);
  const guided = plain.damaged ? attempt(true) : undefined;
  const isGuidedBetter =
    guided !== undefined &&
    (hasLexicalProblems || guided.diagnostics.length > 0) &&
    guided.diagnostics.length <= plain.diagnostics.length;
  const best = input.watch ? attempt(isGuidedBetter, input.watch) : isGuidedBetter ? guided : plain;
  return {
    ...best,
    diagnostics: [...pragmas.diagnostics, ...best.diagnostics],
    damaged: best.damaged || hasLexicalProblems,
  };
}

export const { parse, parseQuickly, syntaxOf, parserSteps } = createParser({
  facts,
  lex,
  grammar,
  fixes: {
    routine: /^(space-|semicolon|misspelt-keyword|block-opener|early-closer|else-if|foreign-comment|single-quotes)/,
  },
  highlight,
  syntaxTree,
});

export type Parsed = ReturnType<typeof parse>;
