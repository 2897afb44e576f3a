// Resolves `new`, and the calls by which one constructor hands over to another.
import { methodsOfShape } from '../runtime/defining';
import { types } from '../runtime/types';
import type * as ast from '../syntax/ast';
import { isAbstract } from './classes';
import { resolveType } from './declare';
import { acceptsArity, shapeHas } from './lookup';
import { checkCall } from './members';
import { needsSuperCall } from './messages/declarations';
import { cannotCreate, misplacedHandover, wrongArgumentCount } from './messages/uses';
import { classOf, report, type Context, type Method } from './model';

export function resolveNew(context: Context, node: ast.New): void {
  const type = resolveType(context, node.type);
  const info = classOf(context, type);
  const arity = node.args.length;
  const { statics } = type;
  if (info && !isAbstract(info) && info.foundation !== 'enum') {
    checkCall(context, node, `new ${type.name}`, info.constructors, arity);
  } else if (statics && shapeHas(statics.shape, 'new')) {
    const signatures = methodsOfShape(statics.shape)
      .filter(({ name }) => name === 'new')
      .map(({ signature }) => signature.replace('new', type.name));
    if (!shapeHas(statics.shape, 'new', arity))
      report(context, wrongArgumentCount(node.span, `new ${node.type.name.text}`, arity, signatures));
  } else if (type !== types.Object || node.type.name.text === type.name) report(context, cannotCreate(node.type, info));
}

/** The `this(…)` or `super(…)` that a constructor starts with. */
export function handoverOf({ node }: Method): ast.Call | undefined {
  const first = node.form === 'constructor' ? node.body?.statements[0] : undefined;
  return first?.kind === 'call' && (first.callee.kind === 'this' || first.callee.kind === 'super') ? first : undefined;
}

export function resolveHandover(context: Context, node: ast.Call): void {
  const { owner, method } = context;
  if (!owner || !method || handoverOf(method) !== node) return report(context, misplacedHandover(node));
  const next = node.callee.kind === 'this' ? owner : owner.parent;
  const arity = node.args.length;
  if (next) checkCall(context, node, next.type.name, next.constructors, arity);
  else if (arity > (owner.foundation === 'exception' ? 2 : 0))
    report(
      context,
      wrongArgumentCount(node.span, 'super', arity, [
        owner.foundation === 'exception' ? 'Exception(message?, cause?)' : 'Object()',
      ]),
    );
}

export function checkImplicitHandover(context: Context, constructor: Method): void {
  const parent = constructor.owner?.parent;
  if (parent && !handoverOf(constructor) && !acceptsArity(parent.constructors, 0))
    report(context, needsSuperCall(constructor, parent));
}
