// The steps from a text to its tree and its messages, which are the same in every language.
import type { OperatorRow, StyledToken, Syntax, SyntaxNode } from '../analysis/syntax';
import type { Diagnostic } from '../source/diagnostic';
import { MAX_SOURCE_LENGTH } from '../source/limits';
import { explainBracket, type BracketGuesses } from './bracket-messages';
import { balance } from './brackets';
import { withoutCascadingErrors } from './cascading-errors';
import type { SyntaxFacts } from './facts';
import { explainLexical } from './lexical-messages';
import { runsToEndOfText, type LexicalProblem } from './lexical-problems';
import { withProvenFixes, type Diagnose, type FixPolicy } from './proven-fixes';
import type { ParserSteps } from './steps';
import type { ParserInput } from './token-cursor';
import type { LaidOutToken, Lexed } from './tokens';
import { watchParser, type Watch } from './watch';

/** What a language's grammar makes of the tokens. A language may add to it. */
export interface GrammarResult {
  readonly tree: unknown;
  readonly diagnostics: readonly Diagnostic[];
  /** Only for a parser that is driven by a table: the table as the program has left it. */
  readonly table?: { readonly rows: readonly OperatorRow[] };
}

/** The parts that a language gives to the pipeline. */
export interface FrontEnd<Token extends LaidOutToken, Result extends GrammarResult> {
  readonly facts: SyntaxFacts;
  lex(text: string, imposedPragmas?: readonly string[]): Lexed<Token>;
  /** With this, brackets are paired and repaired before the grammar sees them. */
  readonly brackets?: BracketGuesses<Token>;
  grammar(input: ParserInput<Token>): Result;
  readonly fixes?: FixPolicy;
  /** Adds fixes that change the whole file, once the others have been tried. */
  moreFixes?(text: string, diagnostics: Diagnostic[], diagnose: Diagnose): Diagnostic[];
  highlight(lexed: Lexed<Token>): StyledToken[];
  syntaxTree(tree: Result['tree'], text: string): SyntaxNode;
}

export type ParseResult<Token, Result> = Result & { readonly text: string; readonly lexed: Lexed<Token> };

export interface Parser<Parsed> {
  /** Always returns a tree. What cannot be read becomes an error node, and has a diagnostic. */
  parse(text: string, imposedPragmas?: readonly string[]): Parsed;
  /** As `parse`, but faster, because the fixes are not tried. They must not be offered. */
  parseQuickly(text: string, imposedPragmas?: readonly string[]): Parsed;
  /** The result in the shape that the panes use. */
  syntaxOf(parsed: Parsed): Syntax;
  parserSteps(text: string, offset: number): ParserSteps | undefined;
}

export function createParser<Token extends LaidOutToken, Result extends GrammarResult>(
  frontEnd: FrontEnd<Token, Result>,
): Parser<ParseResult<Token, Result>> {
  const treeOf = ({ tree, text }: ParseResult<Token, Result>): SyntaxNode => frontEnd.syntaxTree(tree, text);
  return {
    parse(text, imposedPragmas) {
      const diagnose: Diagnose = (fixed) => read(frontEnd, fixed, undefined, imposedPragmas).diagnostics;
      const parsed = read(frontEnd, text, undefined, imposedPragmas);
      const proven = withProvenFixes(text, parsed.diagnostics, diagnose, frontEnd.fixes);
      return { ...parsed, diagnostics: frontEnd.moreFixes?.(text, proven, diagnose) ?? proven };
    },
    parseQuickly: (text, imposedPragmas) => read(frontEnd, text, undefined, imposedPragmas),
    syntaxOf: (parsed) => ({
      tree: treeOf(parsed),
      diagnostics: parsed.diagnostics,
      table: parsed.table?.rows,
      get tokens() {
        return frontEnd.highlight(parsed.lexed);
      },
    }),
    parserSteps: (text, offset) => watchParser(offset, (watch) => treeOf(read(frontEnd, text, watch))),
  };
}

function read<Token extends LaidOutToken, Result extends GrammarResult>(
  { facts, lex, brackets, grammar }: FrontEnd<Token, Result>,
  written: string,
  watch?: Watch,
  imposedPragmas: readonly string[] = [],
): ParseResult<Token, Result> {
  const isTooLong = written.length > MAX_SOURCE_LENGTH;
  const text = isTooLong ? '' : written;
  const lexed = isTooLong ? { ...lex(text), problems: [tooLong(written)] } : lex(text, imposedPragmas);
  // A warning explains nothing, so it must not hide an error on its line.
  const isWarning = ({ kind }: LexicalProblem): boolean =>
    kind === 'unknown-escape' && facts.strings.keepsUnknownEscapes === true;
  const explainedLines = new Set(lexed.problems.filter((each) => !isWarning(each)).map(({ line }) => line));

  const balanced = brackets && balance(lexed.tokens, brackets.blankToken);
  const isCutShort = lexed.problems.some(runsToEndOfText);
  const ofBrackets: Diagnostic[] = [];
  for (const problem of balanced?.problems ?? []) {
    const isExplained = isCutShort || explainedLines.has(problem.at.line);
    if (brackets && !isExplained) ofBrackets.push(explainBracket(text, problem, brackets));
    explainedLines.add(problem.at.line);
    if (problem.kind === 'unopened') explainedLines.add(problem.header[0].line);
  }

  const result = grammar({
    text,
    tokens: balanced?.tokens ?? lexed.tokens,
    partners: balanced?.partners,
    lexicalProblems: lexed.problems,
    hasRepairedBrackets: balanced !== undefined && balanced.problems.length > 0,
    explainedLines,
    watch,
    imposedPragmas,
  });
  const ofGrammar = withoutCascadingErrors(text, [...ofBrackets, ...result.diagnostics].sort(byPlace));
  const diagnostics = [...explainLexical(lexed.problems, text, facts), ...ofGrammar].sort(byPlace);
  return { ...result, text, lexed, diagnostics };
}

const tooLong = ({ length }: string): LexicalProblem => ({
  kind: 'source-too-long',
  length,
  span: { from: 0, to: 1 },
  line: 1,
});

const byPlace = (a: Diagnostic, b: Diagnostic): number => a.span.from - b.span.from;
