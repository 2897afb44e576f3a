// What the shared parts know of any language's tokens. A string with values in it is a pair of brackets too.
import type { Lexeme } from './token-cursor';

export interface LaidOutToken extends Lexeme {
  readonly text: string;
  readonly line: number;
  /** The spaces that begin its line. */
  readonly indent: number;
  /** Whether it begins its line. The last token, `end`, does. */
  readonly first: boolean;
}

export const CLOSER_OF: Readonly<Partial<Record<string, string>>> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '⟦': '⟧',
  stringStart: 'stringEnd',
};

export const isOpener = (kind: string): boolean =>
  kind === '(' || kind === '{' || kind === '[' || kind === '⟦' || kind === 'stringStart';

export const isCloser = (kind: string): boolean =>
  kind === ')' || kind === '}' || kind === ']' || kind === '⟧' || kind === 'stringEnd';
