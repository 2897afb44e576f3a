// Guesses which requests a block's `return` may come back through. A wrong guess costs time, but changes no result.
import type * as core from '../../../core/core';
import type { Resolved } from '../names/resolve';
import type { Scope } from '../names/scope';
import type * as ast from '../syntax/ast';
import type { Context } from './context';

const methodAround = (scope: Scope): Scope =>
  scope.kind === 'block' && scope.parent ? methodAround(scope.parent) : scope;

export const holdsReturn = ({ kind, span }: ast.Expression, scope: Scope): boolean =>
  kind === 'block' && methodAround(scope).returns.some((each) => each.span.from > span.from && each.span.to <= span.to);

/** The method whose parameter this names, if it does. */
function ownerOf(node: ast.Expression | undefined, { meanings }: Resolved): Scope | undefined {
  const definition = node?.kind === 'request' ? meanings.get(node)?.found?.definition : undefined;
  return definition?.kind === 'parameter' && definition.scope?.kind !== 'block' ? definition.scope : undefined;
}

export const isParameter = (node: ast.Expression | undefined, { scope, module }: Context): boolean =>
  ownerOf(node, module.unit.resolved) === methodAround(scope);

/** The block that a request applies: its receiver, or what it gives to `do`. */
function blockAppliedBy({ receiver, parts }: ast.Request): ast.Expression | undefined {
  const last = parts[parts.length - 1];
  return parts[0].name.text === 'apply' ? receiver : last.name.text === 'do' ? last.arguments[0] : undefined;
}

/** The selector of the method around this request, if the request applies one of that method's parameters. */
export const methodApplyingParameter = (node: ast.Request, resolved: Resolved): string | undefined =>
  ownerOf(blockAppliedBy(node), resolved)?.name;

export function passesReturns(node: ast.Request, context: Context): core.Request['passesReturns'] {
  const args = node.parts.flatMap((part) => part.arguments);
  if (args.some((each) => holdsReturn(each, context.scope))) return 'always';
  if (node.parts[0].name.text === 'apply' && isParameter(node.receiver, context)) return 'if applied';
  const takesBlock = context.module.program?.applyingParameters.has(node.selector);
  return takesBlock && args.some((each) => isParameter(each, context)) ? 'if passed on' : undefined;
}
