// What `#pragma modules` checks and hides as the program runs.
import { call, callReentrant, constant, operate, request } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, step, textAt, withoutSteps } from '../../../core/instrumentation';
import { compositionOf } from '../names/inheritance';
import { qualifiedName } from '../names/definition-modules';
import type { Scope } from '../names/scope';
import { primitives } from '../runtime';
import type { Claim } from '../runtime/primitives';
import type * as ast from '../syntax/ast';
import { objectFor } from './class-layouts';
import type { Context } from './context';
import { lowerExpression } from './expressions';

/** A module's definitions decide what clients see, so they can list a feature that is confidential only by default. */
function revealable(node: ast.Method, { scope }: Context): string[] {
  const object = scope.module.scopes.get(node.body?.statements[0] as ast.Statement) as Scope;
  return [...compositionOf(object).features.values()]
    .filter(
      ({ definition, origin, part }) =>
        part !== undefined && !definition.annotated('confidential') && !origin?.startsWith('alias'),
    )
    .map(({ selector }) => selector);
}

/** Checks a class's or module's new object against what it implements, and answers what the client gets. */
export function implementing(node: ast.Method, made: core.Expression, context: Context): core.Expression {
  const { implemented, signature, spelling } = node;
  if (!implemented) return made;
  const span = { from: implemented[0].span.from, to: implemented[implemented.length - 1].span.to };
  const claim: Claim = {
    maker: `the ${spelling ?? 'class'} \`${signature.selector}\``,
    written: implemented.map((type) => textAt(context, type.span)),
    revealable: spelling === 'module' ? revealable(node, context) : undefined,
  };
  const types = operate('array', ...implemented.map((type) => lowerExpression(type, withoutSteps(context))));
  const checked = callReentrant(primitives.implement, [made, types, constant(claim)], siteAt(context, span));
  const listed = `The new object has all that \`${textAt(context, span)}\` lists`;
  const sentence = (): string => (claim.revealable ? `${listed}, and the client's reference reveals no more` : listed);
  return step(context, span, checked, { sentence, answers: false });
}

/** The value of a type declaration, which for a partial revelation or a definition module also hides what it omits. */
export function revealing(node: ast.TypeDeclaration, type: core.Expression, context: Context): core.Expression {
  if (node.spelling !== 'extends' && node.spelling !== 'definition') return type;
  const interfaces = node.interfaces ?? [];
  const self = objectFor(context.scope.self, context);
  const types = operate('array', ...interfaces.map((each) => request(self, qualifiedName(node, each), [])));
  const names = interfaces.map(({ name }) => name.text);
  return call(primitives.revelation, [type, constant(node.name.text), constant(names), types]);
}
