import { createParser } from '../../../parsing/pipeline';
import type { ParserInput } from '../../../parsing/token-cursor';
import type { Block } from './ast';
import { highlight } from './editing';
import { facts } from './facts';
import { statements } from './grammar/blocks';
import { Cursor } from './grammar/cursor';
import { lex } from './lexer';
import { bracketGuesses } from './messages/blocks';
import type { Token } from './tokens';
import { syntaxTree } from './tree/nodes';

export const { parse, syntaxOf, parserSteps } = createParser({
  facts,
  lex,
  brackets: bracketGuesses,
  grammar(input: ParserInput<Token>) {
    const cursor = new Cursor(input);
    const span = { from: 0, to: input.text.length };
    const tree: Block = { kind: 'block', form: 'bare', statements: statements(cursor), span };
    return { tree, table: cursor.table, diagnostics: cursor.diagnostics };
  },
  highlight,
  syntaxTree,
});

export type Parsed = ReturnType<typeof parse>;
