// The one table that drives the parser. A token has a prefix parselet, an infix parselet, or both.
import type { OperatorRow } from '../../../analysis/syntax';
import type { Span } from '../../../source/span';
import type { Token } from './tokens';

export type PrefixKind = 'literal' | 'name' | 'prefix' | 'parentheses or cast' | 'list or map' | 'closure' | 'new';

export type InfixKind =
  | 'assignment'
  | 'conditional'
  | 'infix'
  | 'type test'
  | 'postfix'
  | 'member'
  | 'call'
  | 'index'
  | 'trailing closure'
  | 'adjacency';

export interface InfixParselet {
  readonly handler: InfixKind;
  /** Its binding power towards the expression on its left. */
  readonly power: number;
  readonly grouping?: 'left' | 'right';
  /** The symbol in the `syntax` declaration that added it, if one did. */
  readonly added?: Span;
}

export interface PrefixParselet {
  readonly handler: PrefixKind;
  /** The binding power at which it parses its operand. */
  readonly power?: number;
  readonly added?: Span;
}

export interface Row {
  readonly prefix?: PrefixParselet;
  readonly infix?: InfixParselet;
}

export const PREFIX = { handler: 'prefix', power: 140 } as const satisfies PrefixParselet;
export const POSTFIX: InfixParselet = { handler: 'postfix', power: 160 };

const TIGHTEST = 170;

/** It has no row: it applies when the next token has a prefix parselet and no infix one. */
export const ADJACENCY: InfixParselet = { handler: 'adjacency', power: TIGHTEST };

const binary = (power: number, grouping: InfixParselet['grouping'] = 'left'): InfixParselet => ({
  handler: 'infix',
  power,
  grouping,
});
const tightest = (handler: InfixKind): InfixParselet => ({ handler, power: TIGHTEST });

const ROWS: readonly (readonly [tokens: string, row: Row])[] = [
  ['number string true false null', { prefix: { handler: 'literal' } }],
  ['name this super', { prefix: { handler: 'name' } }],
  ['new', { prefix: { handler: 'new' } }],
  ['(', { prefix: { handler: 'parentheses or cast' }, infix: tightest('call') }],
  ['[', { prefix: { handler: 'list or map' }, infix: tightest('index') }],
  ['{', { prefix: { handler: 'closure' }, infix: tightest('trailing closure') }],
  ['. ?. *. .J', { infix: tightest('member') }],
  ['++ --', { prefix: PREFIX, infix: POSTFIX }],
  ['**', { infix: binary(150, 'right') }],
  ['! ~', { prefix: PREFIX }],
  ['* / % *J /J %J', { infix: binary(130) }],
  ['-', { prefix: PREFIX, infix: binary(120) }],
  ['+ +J -J', { infix: binary(120) }],
  ['<< >> >>>', { infix: binary(110) }],
  ['.. ..<', { infix: binary(100) }],
  ['< <= > >= in', { infix: binary(90) }],
  ['instanceof as', { infix: { handler: 'type test', power: 90, grouping: 'left' } }],
  ['== != <=>', { infix: binary(80) }],
  ['&', { infix: binary(70) }],
  ['^', { infix: binary(60) }],
  ['|', { infix: binary(50) }],
  ['&&', { infix: binary(40) }],
  ['||', { infix: binary(30) }],
  ['?', { infix: { handler: 'conditional', power: 20, grouping: 'right' } }],
  ['?:', { infix: binary(20, 'right') }],
  ['= += -= *= /= %= **= &= |= ^= <<= >>= >>>=', { infix: { handler: 'assignment', power: 10, grouping: 'right' } }],
];

const BUILT_IN = new Map(ROWS.flatMap(([tokens, row]) => tokens.split(' ').map((key) => [key, row] as const)));

export const BUILT_IN_SYMBOLS: readonly string[] = [...BUILT_IN.keys()].filter((key) => !/[a-zJ([{]|\*\./.test(key));

const NO_HANDLERS: Row = {};

export class Table {
  /** The rows that the program has added or changed. */
  private readonly own = new Map<string, Row>();

  rowOf({ kind, text }: Token): Row {
    if (kind !== 'operator') return BUILT_IN.get(kind === 'stringStart' ? 'string' : kind) ?? NO_HANDLERS;
    // A program may declare an operator `*.` of its own, which then takes the place of the built-in one.
    return this.own.get(text) ?? (text === '*.' ? undefined : BUILT_IN.get(text)) ?? NO_HANDLERS;
  }

  get addedSymbols(): Iterable<string> {
    return this.own.keys();
  }

  /** Takes on the rows that an earlier text added. */
  inherit({ own }: Table): void {
    for (const [symbol, row] of own) this.own.set(symbol, row);
  }

  extend(symbol: Token, handlers: Row): void {
    this.own.set(symbol.text, { ...this.rowOf(symbol), ...handlers });
  }

  /** Those that bind tightest come first. */
  get rows(): OperatorRow[] {
    const builtIn = ROWS.map(([tokens, row]) => ({
      ...row,
      tokens: tokens.split(' ').filter((key) => !this.own.has(key)),
    }));
    const own = [...this.own].map(([key, row]) => ({ ...row, tokens: [key] }));
    const power = ({ prefix, infix }: Row): number => infix?.power ?? prefix?.power ?? TIGHTEST;
    const rows = [...builtIn, ...own].filter(({ tokens }) => tokens.length > 0).sort((a, b) => power(b) - power(a));
    return rows.map(({ tokens, prefix, infix }) => ({ tokens, start: prefix, middle: infix }));
  }
}
