/** All that the shared scanner and messages know about a language. Each language states it in `syntax/facts.ts`. */
export interface SyntaxFacts {
  /** The language's name, as messages give it. */
  readonly name: string;
  readonly lineComment: string;
  readonly indentUnit: number;
  readonly strings: StringFacts;
  /** Characters that are easily mistaken for one of this language's own, besides those that all languages share. */
  readonly lookAlikes?: ReadonlyMap<string, string>;
  /** Advice about a character that has no meaning, if the language has better than the usual. */
  characterHint?(character: string): string | undefined;
  /** Advice about digits that run into letters, if the language has better than the usual. */
  numeralHint?(written: string): string | undefined;
  /** Advice about a misspelt keyword, if the language has better than the usual. */
  readonly keywordHint?: string;
  readonly foreign: ForeignSyntax;
}

export interface StringFacts {
  /** For each character that may follow a backslash, the character that the two stand for. */
  readonly escapes: ReadonlyMap<string, string>;
  /** A sticky pattern for a character's number after a backslash: a letter and hexadecimal digits, or octal digits. */
  readonly numberedEscape: RegExp;
  /** One example of each form that `numberedEscape` matches. */
  readonly numberedExamples: readonly string[];
  /** What opens and closes a value inside a string. */
  readonly interpolation: readonly [open: string, close: string];
  /** What opens and closes a string of several lines. */
  readonly multiline: readonly [open: string, close: string];
  /** Whether an unknown escape stands for its character, and gets only a warning. */
  readonly keepsUnknownEscapes?: boolean;
  /** Whether one character may stand between single quotes. */
  readonly hasCharacterLiterals: boolean;
}

/** What other languages write, filed by how this language's lexer splits it up. */
export interface ForeignSyntax {
  /** Symbols that are one token, such as `===`. */
  readonly symbols: ForeignTable;
  /** Symbols that are two tokens, each of which is valid alone, such as `=!`. */
  readonly symbolPairs: ForeignTable;
  /** Words that are ordinary names here, such as `and`. */
  readonly words: ForeignTable;
}

export interface Translation {
  /** What this language writes instead. There may be several candidates, or none. */
  readonly write: readonly string[];
  readonly hint?: string;
}

export type ForeignTable = ReadonlyMap<string, Translation>;

/** A row that is a plain string gives the language's own spelling of the same thing. */
export const foreignTable = (rows: Readonly<Record<string, string | Partial<Translation>>>): ForeignTable =>
  new Map(
    Object.entries(rows).map(([written, row]) => [
      written,
      typeof row === 'string' ? { write: [row] } : { write: [], ...row },
    ]),
  );

/** Rows for a language whose operators are all ASCII. */
export const MATHEMATICAL_SYMBOLS = { '−': '-', '×': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '!=' };
