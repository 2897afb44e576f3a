// A `#pragma` line is also a comment, so one that turns nothing on gets a warning at most.
import { turnOnPragma } from '../../../../parsing/pragmas';
import type { ParserInput } from '../../../../parsing/token-cursor';
import type { Diagnostic } from '../../../../source/diagnostic';
import { isPragma, pragmas, type PragmaName, type Rules } from '../../pragmas';
import { latePragma, wordsAfterPragma } from '../messages/pragmas';
import type { Token } from '../tokens';

export interface PragmaLines {
  readonly rules: Rules;
  /** Those that a line of the file turns on. */
  readonly written: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export function pragmaLines({ text, tokens, imposedPragmas = [] }: ParserInput<Token>): PragmaLines {
  const rules = new Set<PragmaName>(imposedPragmas.filter(isPragma));
  const written: string[] = [];
  const problems: (Diagnostic | undefined)[] = [];
  for (const { 0: line, 1: before, 2: name, 3: rest, index } of text.matchAll(/^(\ufeff? *#pragma +)(\w+)(.*)/gm)) {
    const span = { from: index + before.length, to: index + before.length + name.length };
    const isAlone = /^( *| +(#|\/\/).*)$/.test(rest);
    if (index >= tokens[0].from) {
      const isMeant = isAlone && isPragma(name) && !rules.has(name);
      const isInString = (): boolean => tokens.some(({ from, to }) => from < index && index < to);
      if (isMeant && !isInString()) problems.push(latePragma({ from: index, to: index + line.length }, name));
    } else if (isAlone) {
      problems.push(turnOnPragma(text, { text: name, span }, pragmas, rules));
      if (isPragma(name)) written.push(name);
    } else if (isPragma(name)) problems.push(wordsAfterPragma({ from: span.to, to: index + line.length }, name));
  }
  return { rules, written, diagnostics: problems.filter((each) => each !== undefined) };
}
