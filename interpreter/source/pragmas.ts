// A file carries its own rules, in `#pragma` lines at its top.
import type { Fix } from './diagnostic';
import type { Span } from './span';

/** A rule of a language that a `#pragma` line turns on. */
export interface Pragma {
  /** The word after `#pragma`. */
  readonly name: string;
  /** The question of design that it answers. The menus put those that answer the same one together. */
  readonly question: string;
  /** What it does, in one sentence. */
  readonly effect: string;
  /** Those that cannot be on together with it. */
  readonly excludes?: readonly string[];
  /** Whether it stands for an older version of the language, which a whole project may be written in. */
  readonly isOlderVersion?: boolean;
}

/** Each question with the pragmas that answer it, in the order of their first mention. */
export function byQuestion(pragmas: readonly Pragma[]): [question: string, answers: Pragma[]][] {
  const questions = [...new Set(pragmas.map(({ question }) => question))];
  return questions.map((question) => [question, pragmas.filter((pragma) => pragma.question === question)]);
}

interface PragmaLine extends Span {
  readonly name: string;
}

/** Comments and blank lines may stand among them. Each span includes its line's ending. */
function pragmaLines(text: string): PragmaLine[] {
  const line = /[ \t]*(?:#pragma[ \t]+(\w+)[^\r\n]*|#[^\r\n]*|\/\/[^\r\n]*)?(?:\r\n?|\n|$)/y;
  const found: PragmaLine[] = [];
  for (let match = line.exec(text); match?.[0]; match = line.exec(text)) {
    if (match[1]) found.push({ name: match[1], from: match.index, to: line.lastIndex });
  }
  return found;
}

export const pragmasOf = (text: string): string[] => pragmaLines(text).map(({ name }) => name);

/** Adds and removes lines until exactly these pragmas are on, and leaves the others' lines as they are. */
export function settingPragmas(text: string, wanted: readonly string[]): Fix {
  const lines = pragmaLines(text);
  const added = wanted.filter((name) => !lines.some((line) => line.name === name));
  const start = text.startsWith('#!') ? text.indexOf('\n') + 1 : 0;
  const removals = lines.filter(({ name }) => !wanted.includes(name)).map(({ from, to }) => ({ from, to, insert: '' }));
  const insertion = { from: start, to: start, insert: added.map((name) => `#pragma ${name}\n`).join('') };
  return { title: 'Change the rules', edits: added.length > 0 ? [insertion, ...removals] : removals };
}
