// Code that is well formed and whose names are all known, but which cannot be what its writer meant.
import { prints } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { guessedType } from './declared-types';
import {
  droppedComparison,
  loneNegation,
  methodAsOperand,
  resultOfPrinting,
  selfAssignment,
  uncalledMethod,
} from './messages/likely-mistakes';
import { classOf, report, type Context } from './model';

const namesMethod = ({ resolved }: Context, node: ast.Node): node is ast.Name =>
  node.kind === 'name' && ['script', 'self', 'library'].includes(resolved.meanings.get(node)?.kind ?? '');

/** The same after a dot, where the receiver's class is plain to see. */
function picksMethod(context: Context, { receiver, name }: ast.Member): boolean {
  const info = classOf(context, guessedType(context, receiver));
  return info !== undefined && info.methods.has(name.text) && !info.fields.has(name.text);
}

/** For a place where a method as a value is of no use. */
export function checkCalled(context: Context, node: ast.Node): void {
  if (namesMethod(context, node)) report(context, uncalledMethod({ ...node.span, text: node.text }));
  else if (node.kind === 'member' && picksMethod(context, node)) report(context, uncalledMethod(node.name));
}

/** For a statement whose value nothing takes. */
export function checkDropped(context: Context, node: ast.Node): void {
  if (node.kind === 'prefix' && node.operator.text === '-') report(context, loneNegation(node));
  else if (node.kind === 'infix' && node.operator.text === '==') report(context, droppedComparison(node));
  else checkCalled(context, node);
}

const isArithmetic = (node: ast.Node): node is ast.Binary =>
  node.kind === 'infix' && !node.by.added && /^[-+*/%<>]/.test(node.operator.text);

/** `println -1`, `println [1]` and `println (a) * b` look like calls with one argument, and are not. */
export function checkLeftOperand(context: Context, left: ast.Node, whole: ast.Node): void {
  const isComposition = whole.kind === 'infix' && ['<<', '>>'].includes(whole.operator.text);
  if (namesMethod(context, left) && !isComposition && (whole.kind === 'index' || isArithmetic(whole)))
    report(context, methodAsOperand(context, left, whole));
  if (left.kind !== 'call' || left.by.handler !== 'call' || !prints(left)) return;
  const { callee } = left;
  const isLibrary = context.resolved.meanings.get(callee.kind === 'member' ? callee.receiver : callee);
  const isOfSystem = isLibrary?.kind === 'accessors' && isLibrary.getter?.kind === 'library';
  if ((isLibrary?.kind === 'library' || isOfSystem) && (whole.kind !== 'infix' || isArithmetic(whole)))
    report(context, resultOfPrinting(context, left));
}

export function checkAssignment(context: Context, { operator, target, value }: ast.Assignment): void {
  if (operator.text === '=' && target.kind === 'name' && value.kind === 'name' && target.text === value.text)
    report(context, selfAssignment(target, context.hasObject && context.owner?.fields.has(target.text) === true));
}
