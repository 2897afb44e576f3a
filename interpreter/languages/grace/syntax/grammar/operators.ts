import { code } from '../../../../parsing/quoting';
import type { Recorder } from '../../../../parsing/recorder';
import { between } from '../../../../source/span';
import type * as ast from '../ast';
import { mixedOperators } from '../messages/expressions';
import { suspiciousOperator } from '../messages/foreign-syntax';
import { whyOperandGoes } from '../messages/narration';
import { ungroupedLevel, whyTableGives } from '../messages/operator-table';
import { familyOf, isMultiplicative, tightnessOf, type Table } from '../precedence';
import type { Cursor } from './cursor';
import { arrowAfterTypes } from './function-types';
import { typeArguments } from './types';

interface Operator {
  readonly name: ast.Name;
  readonly types: readonly ast.Expression[];
}

/** An operator with the operand to its right. */
interface Link extends Operator {
  readonly operand: ast.Expression;
}

type Operand = (cursor: Cursor) => ast.Expression;

function operator(cursor: Cursor, form: 'binary' | 'prefix'): Operator {
  const foreign = cursor.acceptsErrors && suspiciousOperator(cursor, form);
  if (foreign) cursor.report(foreign);
  return { name: cursor.name(), types: typeArguments(cursor) };
}

// Prefixed ::= operator+ Term
export function prefixed(cursor: Cursor, operand: Operand): ast.Expression {
  const { recorder } = cursor;
  const operators: Operator[] = [];
  while (cursor.at('operator')) {
    recorder?.open(`prefix ${code(cursor.token.text)}`, 'An operator with no value before it is a prefix operator.');
    operators.push(operator(cursor, 'prefix'));
  }
  return operators.reduceRight((receiver, { name, types }): ast.Request => {
    const span = between(name.span, receiver.span);
    recorder?.close();
    recorder?.made(span);
    return {
      kind: 'request',
      span,
      form: 'prefix',
      receiver,
      selector: `prefix${name.text}`,
      parts: [{ name, arguments: [] }],
      typeArguments: types,
      rule: 'prefix',
    };
  }, operand(cursor));
}

// Chain ::= Operand (operator Operand)*
export function operatorChain(
  cursor: Cursor,
  first: ast.Expression,
  operand: (cursor: Cursor, after: string) => ast.Expression,
  endsBefore?: (operator: string) => boolean,
): ast.Expression {
  const { table } = cursor;
  const isOneLevel = !table && cursor.rules.has('juxtaposition');
  const tightness = table ? (each: string): number => tightnessOf(each, undefined, table) : tightnessOf;
  const chain = new Chain(first, isOneLevel ? undefined : tightness, table, cursor.recorder);
  const links: Link[] = [];
  while (cursor.at('operator') && !endsBefore?.(cursor.token.text)) {
    chain.meet(cursor.token.text);
    const { name, types } = operator(cursor, 'binary');
    const link = { name, types, operand: operand(cursor, name.text) };
    links.push(link);
    chain.add(link);
  }
  if (links.length === 0) return first;
  const family = familyOf(links[0].name.text, table);
  const clash = isOneLevel ? undefined : links.find((link) => familyOf(link.name.text, table) !== family);
  // A name that is left over, as in `a < b and c`, is the likelier mistake, and will get the message.
  if (clash && (table || !atLeftOverName(cursor))) {
    const operators = links.map((link) => link.name);
    const groupedWith = (loosest: string): ast.Expression => regrouped(first, links, loosest, table);
    cursor.fail((site) => mixedOperators(site, operators, clash.name, groupedWith, table));
  }
  const whole = chain.end();
  const { ungrouped } = chain;
  if (ungrouped) cursor.fail((site) => ungroupedLevel(site, ...ungrouped));
  return whole;
}

/** The next part after a colon's argument, or the next parameter of a function type, is not left over. */
const atLeftOverName = (cursor: Cursor): boolean =>
  cursor.at('name') && cursor.ahead(1).kind !== ':' && arrowAfterTypes(cursor) === undefined;

function regrouped(first: ast.Expression, links: readonly Link[], loosest: string, table?: Table): ast.Expression {
  const chain = new Chain(first, (each) => tightnessOf(each, loosest, table), table);
  for (const link of links) {
    chain.meet(link.name.text);
    chain.add(link);
  }
  return chain.end();
}

/** Groups operators without recursion: each waits on a stack until one that binds no tighter arrives. */
class Chain {
  /** The first two operators that met on a level that does not group. */
  ungrouped: [earlier: ast.Request, later: ast.Request] | undefined;
  private readonly waiting: { readonly left: ast.Expression; readonly link: Link }[] = [];

  constructor(
    /** The operand between the last operator and the next, which one of the two will get. */
    private operand: ast.Expression,
    /** Absent when all operators are on one level. */
    private readonly tightness: ((operator: string) => number) | undefined,
    private readonly table?: Table,
    private readonly recorder?: Recorder,
  ) {}

  meet(next: string): void {
    this.settle(next);
    this.recorder?.open(
      `right side of ${code(next)}`,
      `${code(next)} has ${this.recorder.quote(this.operand.span)} on its left, and waits for its right side.`,
    );
  }

  add(link: Link): void {
    this.waiting.push({ left: this.operand, link });
    this.operand = link.operand;
  }

  end(): ast.Expression {
    this.settle(undefined);
    return this.operand;
  }

  /** Completes every waiting operator that the next does not take its operand from. */
  private settle(next: string | undefined): void {
    const { waiting, tightness, table, recorder } = this;
    for (let top = waiting.at(-1); top; top = waiting.at(-1)) {
      const { left, link } = top;
      const own = link.name.text;
      const level = table?.get(own);
      const lead = next === undefined || !tightness ? 0 : tightness(own) - tightness(next);
      const { span } = this.operand;
      recorder?.decide(
        table && next
          ? whyTableGives(table, recorder.quote(span), own, next)
          : whyOperandGoes(recorder.quote(span), own, next, tightness && lead),
        span,
      );
      const groupsRight = next !== undefined && lead === 0 && level?.grouping === 'right';
      if (lead < 0 || groupsRight) return;
      waiting.pop();
      const inSum = next === undefined ? waiting.length > 0 : !isMultiplicative(next);
      const rule = tightness ? ruleFor(own, left, this.operand, inSum) : ruleOnOneLevel(left);
      const request = binary(left, link, this.operand, rule);
      this.operand = level ? { ...request, level } : request;
      const followsOwnLevel = left.kind === 'request' && left.form === 'binary' && left.level === level;
      if (level?.grouping === 'none' && followsOwnLevel) this.ungrouped ??= [left, request];
      recorder?.close();
      recorder?.made(this.operand.span);
    }
  }
}

export const binaryOperatorOf = (node: ast.Expression): string | undefined =>
  node.kind === 'request' && node.form === 'binary' ? node.parts[0].name.text : undefined;

function binary(left: ast.Expression, { name, types }: Operator, right: ast.Expression, rule: ast.Rule): ast.Request {
  return {
    kind: 'request',
    span: between(left.span, right.span),
    form: 'binary',
    receiver: left,
    selector: `${name.text}(_)`,
    parts: [{ name, arguments: [right], argumentsSpan: right.span }],
    typeArguments: types,
    rule,
  };
}

const ruleOnOneLevel = (left: ast.Expression): ast.Rule => (binaryOperatorOf(left) ? 'oneLevel' : 'sole');

function ruleFor(own: string, receiver: ast.Expression, argument: ast.Expression, inSum: boolean): ast.Rule {
  const left = binaryOperatorOf(receiver);
  const right = binaryOperatorOf(argument);
  if (isMultiplicative(own) && inSum) return 'tighter';
  if ((own === '+' || own === '-') && (isMultiplicative(left) || isMultiplicative(right))) return 'looser';
  return left === undefined ? 'operator' : 'leftToRight';
}
