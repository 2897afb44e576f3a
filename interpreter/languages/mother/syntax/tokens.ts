import type { LaidOutToken } from '../../../parsing/tokens';
import type { Span } from '../../../source/span';

// prettier-ignore
const KEYWORDS = [
  'assert', 'break', 'case', 'catch', 'class', 'continue', 'def', 'default', 'do', 'else', 'enum', 'extends', 'false',
  'finally', 'for', 'if', 'implements', 'import', 'interface', 'new', 'null', 'package', 'return', 'super', 'switch',
  'this', 'throw', 'throws', 'true', 'try', 'while',
] as const;

const PRIMITIVES = ['boolean', 'byte', 'char', 'double', 'float', 'int', 'long', 'short', 'void'];

// prettier-ignore
const MODIFIERS = [
  'abstract', 'final', 'private', 'protected', 'public', 'static', 'synchronized', 'transient', 'volatile',
];

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (
      | 'java'
      | 'syntax' // These are names wherever they do not begin their construct.
    )
  | ('(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | ':' | '->' | '.' | '?.' | '*.' | '.J')
  | ('name' | 'primitive' | 'modifier' | 'annotation' | 'operator' | 'number' | 'string')
  | 'stringStart' // From the opening quote to the first `$`.
  | 'stringMiddle' // From one value in a string to the next.
  | 'stringEnd' // From the last value to the closing quote.
  | 'end';

export interface Token extends LaidOutToken {
  readonly kind: TokenKind;
  /** For a string, the characters that it denotes. */
  readonly text: string;
  /** The comments on the lines just above it. */
  readonly comment?: Span;
}

export const WORD_KINDS: ReadonlyMap<string, TokenKind> = new Map<string, TokenKind>([
  ...KEYWORDS.map((word) => [word, word] as const),
  ...PRIMITIVES.map((word) => [word, 'primitive'] as const),
  ...MODIFIERS.map((word) => [word, 'modifier'] as const),
  ['var', 'def'],
  ['instanceof', 'operator'],
  ['in', 'operator'],
  ['as', 'operator'],
]);

export const isKeyword = ({ kind, text }: Token): boolean => WORD_KINDS.get(text) === kind;

export const isOperator = (token: Token, symbol: string): boolean => token.kind === 'operator' && token.text === symbol;
