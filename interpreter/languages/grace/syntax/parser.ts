import { createParser, type GrammarResult, type ParseResult, type Parser } from '../../../parsing/pipeline';
import type { ParserInput } from '../../../parsing/token-cursor';
import type { Rules } from '../pragmas';
import type { Module } from './ast';
import { highlight } from './editing';
import { facts } from './facts';
import { Cursor } from './grammar/cursor';
import { module } from './grammar/statements';
import { lex } from './lexer';
import { bracketGuesses } from './messages/blocks';
import { offeringJuxtaposition } from './messages/variants';
import type { Token } from './tokens';
import { syntaxTree } from './tree/nodes';

export type Parsed = ParseResult<Token, GrammarResult & { readonly tree: Module }>;

/** `rules` are on before the text begins. */
export const parserWith = (rules: Rules): Parser<Parsed> =>
  createParser({
    facts,
    lex,
    brackets: bracketGuesses,
    grammar(input: ParserInput<Token>) {
      const cursor = new Cursor(input);
      for (const rule of rules) cursor.rules.add(rule);
      return { tree: module(cursor), diagnostics: cursor.diagnostics };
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

export const { parse, syntaxOf, parserSteps } = parserWith(new Set());
