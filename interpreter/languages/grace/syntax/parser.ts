import { createParser } from '../../../parsing/pipeline';
import type { ParserInput } from '../../../parsing/token-cursor';
import { highlight } from './editing';
import { facts } from './facts';
import { Cursor } from './grammar/cursor';
import { module } from './grammar/statements';
import { lex } from './lexer';
import { bracketGuesses } from './messages/blocks';
import { offeringJuxtaposition } from './messages/variants';
import type { Token } from './tokens';
import { syntaxTree } from './tree/nodes';

export const { parse, parseQuickly, syntaxOf, parserSteps } = createParser({
  facts,
  lex,
  brackets: bracketGuesses,
  grammar(input: ParserInput<Token>) {
    const cursor = new Cursor(input);
    return { tree: module(cursor), diagnostics: cursor.diagnostics, excused: cursor.excused };
  },
  fixes: {
    routine:
      /^(foreign-(?!character)|missing-part|else-if|part-not-indented|(argument|condition)-needs|empty-parentheses|single-quotes|var-needs|equals-for)/,
    // An older spelling and today's are the same to the parser.
    untried: /^older-/,
  },
  moreFixes: offeringJuxtaposition,
  highlight,
  syntaxTree,
});

export type Parsed = ReturnType<typeof parse>;
