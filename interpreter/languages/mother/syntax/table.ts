// The one table that drives the parser. A token has a handler for the start of an expression, for the middle, or both.
import type { OperatorRow } from '../../../analysis/syntax';
import type { Span } from '../../../source/span';
import type { Token } from './lexing/tokens';

export type StartHandler = 'literal' | 'name' | 'prefix' | 'parentheses or cast' | 'list or map' | 'closure' | 'new';

export type MiddleHandler =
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

export interface Middle {
  readonly handler: MiddleHandler;
  /** How hard it pulls on the expression to its left. */
  readonly power: number;
  readonly grouping?: 'left' | 'right';
  /** The symbol in the `syntax` declaration that added it, if one did. */
  readonly added?: Span;
}

export interface Start {
  readonly handler: StartHandler;
  /** How hard it holds the operand to its right. */
  readonly power?: number;
  readonly added?: Span;
}

export interface Row {
  readonly start?: Start;
  readonly middle?: Middle;
}

export const PREFIX = { handler: 'prefix', power: 140 } as const satisfies Start;
export const POSTFIX: Middle = { handler: 'postfix', power: 160 };

const TIGHTEST = 170;

/** It has no row: it applies when the next token has a handler for the start and none for the middle. */
export const ADJACENCY: Middle = { handler: 'adjacency', power: TIGHTEST };

const infix = (power: number, grouping: Middle['grouping'] = 'left'): Middle => ({ handler: 'infix', power, grouping });
const tightest = (handler: MiddleHandler): Middle => ({ handler, power: TIGHTEST });

const ROWS: readonly (readonly [tokens: string, row: Row])[] = [
  ['number string true false null', { start: { handler: 'literal' } }],
  ['name this super', { start: { handler: 'name' } }],
  ['new', { start: { handler: 'new' } }],
  ['(', { start: { handler: 'parentheses or cast' }, middle: tightest('call') }],
  ['[', { start: { handler: 'list or map' }, middle: tightest('index') }],
  ['{', { start: { handler: 'closure' }, middle: tightest('trailing closure') }],
  ['. ?. .J', { middle: tightest('member') }],
  ['++ --', { start: PREFIX, middle: POSTFIX }],
  ['**', { middle: infix(150, 'right') }],
  ['! ~', { start: PREFIX }],
  ['* / % *J /J %J', { middle: infix(130) }],
  ['-', { start: PREFIX, middle: infix(120) }],
  ['+ +J -J', { middle: infix(120) }],
  ['<< >> >>>', { middle: infix(110) }],
  ['.. ..<', { middle: infix(100) }],
  ['< <= > >= in', { middle: infix(90) }],
  ['instanceof as', { middle: { handler: 'type test', power: 90, grouping: 'left' } }],
  ['== != <=>', { middle: infix(80) }],
  ['&', { middle: infix(70) }],
  ['^', { middle: infix(60) }],
  ['|', { middle: infix(50) }],
  ['&&', { middle: infix(40) }],
  ['||', { middle: infix(30) }],
  ['?', { middle: { handler: 'conditional', power: 20, grouping: 'right' } }],
  ['?:', { middle: infix(20, 'right') }],
  ['= += -= *= /= %= **= &= |= ^= <<= >>= >>>=', { middle: { handler: 'assignment', power: 10, grouping: 'right' } }],
];

const BUILT_IN = new Map(ROWS.flatMap(([tokens, row]) => tokens.split(' ').map((key) => [key, row] as const)));

export const BUILT_IN_SYMBOLS: readonly string[] = [...BUILT_IN.keys()].filter((key) => !/[a-zJ([{]/.test(key));

const NO_HANDLERS: Row = {};

export class Table {
  /** The rows that the program has added or changed. */
  private readonly own = new Map<string, Row>();

  rowOf({ kind, text }: Token): Row {
    if (kind !== 'operator') return BUILT_IN.get(kind === 'stringStart' ? 'string' : kind) ?? NO_HANDLERS;
    return this.own.get(text) ?? BUILT_IN.get(text) ?? NO_HANDLERS;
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
    const power = ({ start, middle }: Row): number => middle?.power ?? start?.power ?? TIGHTEST;
    return [...builtIn, ...own].filter(({ tokens }) => tokens.length > 0).sort((a, b) => power(b) - power(a));
  }
}
