import { between } from '../../../../source/span';
import type * as ast from '../ast';
import { foreignOperator } from '../messages/foreign-operators';
import { mixedOperators } from '../messages/mixed-operators';
import type { Cursor } from './cursor';
import { familyOf, isMultiplicative, tightnessOf } from './precedence';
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
  const habit = cursor.isListening && foreignOperator(cursor, form);
  if (habit) cursor.report(habit);
  return { name: cursor.name(), types: typeArguments(cursor) };
}

// Prefixed ::= operator+ Term
export function prefixed(cursor: Cursor, operand: Operand): ast.Expression {
  const operators: Operator[] = [];
  while (cursor.at('operator')) operators.push(operator(cursor, 'prefix'));
  return operators.reduceRight(
    (receiver, { name, types }): ast.Request => ({
      kind: 'request',
      span: between(name.span, receiver.span),
      form: 'prefix',
      receiver,
      selector: `prefix${name.text}`,
      parts: [{ name, arguments: [] }],
      typeArguments: types,
      rule: 'prefix',
    }),
    operand(cursor),
  );
}

// Chain ::= Operand (operator Operand)+
export function operatorChain(cursor: Cursor, first: ast.Expression, operand: Operand): ast.Expression {
  const links: Link[] = [];
  while (cursor.at('operator')) {
    const { name, types } = operator(cursor, 'binary');
    links.push({ name, types, operand: operand(cursor) });
  }
  const family = familyOf(links[0].name.text);
  const clash = links.find((link) => familyOf(link.name.text) !== family);
  // A name that is left over, as in `a < b and c`, is the likelier mistake, and will get the message.
  if (clash && !cursor.at('name')) {
    const groupedWith = (loosest: string): ast.Expression => associate(first, links, loosest);
    const operators = links.map((link) => link.name);
    cursor.fail((site) => mixedOperators(site, operators, clash.name, groupedWith));
  }
  return associate(first, links);
}

/** Groups a chain without recursion: an operator waits on a stack until one that binds no tighter arrives. */
function associate(first: ast.Expression, links: readonly Link[], loosest?: string): ast.Expression {
  const waiting: { readonly left: ast.Expression; readonly link: Link }[] = [];
  const tightness = (link: Link): number => tightnessOf(link.name.text, loosest);
  let right = first;
  for (let index = 0; index <= links.length; index++) {
    const next: Link | undefined = links[index];
    for (let top = waiting.at(-1); top && (!next || tightness(top.link) >= tightness(next)); top = waiting.at(-1)) {
      waiting.pop();
      const isOperandOfSum = next ? !isMultiplicative(next.name.text) : waiting.length > 0;
      right = binary(top.left, top.link, right, isOperandOfSum);
    }
    if (!next) break;
    waiting.push({ left: right, link: next });
    right = next.operand;
  }
  return right;
}

export const binaryOperatorOf = (node: ast.Expression): string | undefined =>
  node.kind === 'request' && node.form === 'binary' ? node.parts[0].name.text : undefined;

function binary(left: ast.Expression, { name, types }: Operator, right: ast.Expression, inSum: boolean): ast.Request {
  return {
    kind: 'request',
    span: between(left.span, right.span),
    form: 'binary',
    receiver: left,
    selector: `${name.text}(_)`,
    parts: [{ name, arguments: [right], argumentsSpan: right.span }],
    typeArguments: types,
    rule: ruleFor(name.text, binaryOperatorOf(left), binaryOperatorOf(right), inSum),
  };
}

function ruleFor(own: string, left: string | undefined, right: string | undefined, inSum: boolean): ast.Rule {
  if (isMultiplicative(own) && inSum) return 'tighter';
  if ((own === '+' || own === '-') && (isMultiplicative(left) || isMultiplicative(right))) return 'looser';
  return left === undefined ? 'operator' : 'leftToRight';
}
