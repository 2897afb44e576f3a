import { createParser, type GrammarResult, type ParseResult, type Parser } from '../../../parsing/pipeline';
import type { ParserInput } from '../../../parsing/token-cursor';
import type { Block } from './ast';
import { highlight } from './editing';
import { facts } from './facts';
import { statements } from './grammar/blocks';
import { Cursor } from './grammar/cursor';
import { lex } from './lexer';
import { bracketGuesses } from './messages/blocks';
import { recordDeclarations } from './messages/foreign-syntax';
import { Table } from './precedence';
import type { Token } from './tokens';
import { syntaxTree } from './tree/nodes';

export type Parsed = ParseResult<Token, GrammarResult & { readonly tree: Block; readonly table: Table }>;

/** For a text that goes on from another: with its operators, and perhaps inside its `java { … }`. */
export const parserWith = (table: Table, java: boolean): Parser<Parsed> =>
  createParser({
    facts,
    lex: (text) => lex(text, table.addedSymbols),
    brackets: bracketGuesses,
    grammar(input: ParserInput<Token>) {
      const cursor = new Cursor(input);
      cursor.table.inherit(table);
      cursor.java = java;
      // Wherever a record stands, it would otherwise be reported as some other mistake.
      const records = recordDeclarations(cursor);
      const span = { from: 0, to: input.text.length };
      const tree: Block = { kind: 'block', form: 'bare', statements: statements(cursor), span };
      return { tree, table: cursor.table, diagnostics: [...records, ...cursor.diagnostics] };
    },
    highlight,
    syntaxTree,
  });

export const { parse, syntaxOf, parserSteps } = parserWith(new Table(), false);
