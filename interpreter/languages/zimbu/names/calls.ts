import type { Diagnostic } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import { collectionConstructors } from '../library/methods';
import type * as ast from '../syntax/ast';
import { checkAccess, checkInherited } from './attributes';
import { refuse, report, type Context } from './context';
import { checkAs } from './conversions';
import { checkValue, requireValue, valueOf, type Meaning, type Methods } from './expressions';
import { withoutContext } from './literals';
import { thisObject } from './lookup';
import {
  cannotCreate,
  classCalled,
  misplacedConstructorCall,
  noConstructor,
  notCallable,
  nothingToCall,
  repeatedItem,
  wrongCallbackArguments,
} from './messages/calls';
import { methodsNamed, type ClassEntity, type MethodEntity } from './model';
import { chooseOverload } from './overloads';
import { faulty, type Call, type Code } from './typed-tree';
import { NOTHING, UNKNOWN, type Type } from './types';

/** Gives up on a wrong call. Its arguments are still checked, so that the panes know the names in them. */
function abandon(node: ast.Call, context: Context, problem?: Diagnostic): Code {
  if (problem) report(context, problem);
  for (const { value } of node.args) checkValue(value, context, UNKNOWN);
  return faulty(node.span);
}

export function canMake(entity: ClassEntity, span: Span, context: Context): boolean {
  const isAbstract = entity.kind === 'interface' || entity.attributes.has('abstract');
  if (isAbstract) report(context, cannotCreate(entity, span));
  return !isAbstract;
}

function callMethod(node: ast.Call, callee: Methods, context: Context, made?: Type): Code {
  const { span } = node;
  const { name, left, direct, optional = false } = callee;
  const choice = chooseOverload(node, callee, context);
  callee.choose(choice?.method ?? callee.methods[0]);
  if (!choice) return faulty(span);
  const { result, ...chosen } = choice;
  const { method } = chosen;
  if (direct && (method.attributes.has('abstract') || method.owner?.kind === 'interface')) {
    return refuse(context, nothingToCall(name, method));
  }
  const how: Call['how'] = made ? 'new' : direct ? 'direct' : left ? 'virtual' : 'static';
  return { kind: 'call', span, type: made ?? result, ...chosen, how, left, optional, name: name.span };
}

const constructors = (
  methods: readonly MethodEntity[],
  name: ast.Word,
  context: Context,
  made?: ClassEntity,
): Methods => ({
  kind: 'methods',
  span: name.span,
  name,
  methods,
  choose(declaration) {
    context.unit.names.refer('member', 'NEW', name.span, { entry: { name: 'NEW', declaration } });
    checkAccess(declaration, name.span, context);
    if (made) checkInherited(declaration, made, name.span, context);
  },
});

/** `PARENT.NEW(…)`, or a bare `NEW(…)` as a statement: another constructor works on the same object. */
function callConstructor(node: ast.Call, entity: ClassEntity, name: ast.Word, context: Context): Code {
  const methods = methodsNamed(entity.scope, 'NEW');
  if (context.method?.form !== 'constructor') return abandon(node, context, misplacedConstructorCall(name));
  if (methods.length > 0)
    return callMethod(
      node,
      { ...constructors(methods, name, context), left: thisObject(entity, name.span), direct: true },
      context,
    );
  return node.args.length > 0
    ? abandon(node, context, noConstructor(entity, node.span))
    : { kind: 'default', span: node.span, type: NOTHING };
}

/** Whether the expression plainly makes a new list, dict or object. */
function isMadeHere(node: ast.Expression): boolean {
  if (node.kind !== 'call') return node.kind === 'list' || node.kind === 'dict' || node.kind === 'object';
  return node.left.kind === 'NEW' || (node.left.kind === 'member' && node.left.name.text === 'NEW');
}

function callNew(node: ast.Call, name: ast.Word, type: Type | undefined, context: Context): Code {
  const item = type?.kind === 'list' && node.args.length === 2 ? node.args[1].value : undefined;
  if (item && isMadeHere(item)) report(context, repeatedItem(item.span));
  if (type?.kind === 'list' || type?.kind === 'dict')
    return callMethod(node, constructors(collectionConstructors(type), name, context), context);
  if (type?.kind !== 'object') return withoutContext('new', abandon(node, context).span, type, context);
  const { entity } = type;
  if (!canMake(entity, node.span, context)) return abandon(node, context);
  const methods = methodsNamed(entity.scope, 'NEW');
  if (methods.length > 0) return callMethod(node, constructors(methods, name, context, entity), context, type);
  return node.args.length > 0
    ? abandon(node, context, noConstructor(entity, node.span))
    : { kind: 'object', span: node.span, type, entity, fields: [] };
}

function callValue(node: ast.Call, left: Code, context: Context): Code {
  const { type } = left;

  if (type === UNKNOWN) return abandon(node, context);
  if (type.kind !== 'callback') {
    return abandon(node, context, notCallable(node, left, context));
  }
  if (node.args.length !== type.parameters.length || node.args.some(({ name }) => name)) {
    return abandon(node, context, wrongCallbackArguments(node, left, type, context));
  }
  const args = node.args.map(({ value }, index) =>
    checkAs(value, type.parameters[index], { kind: 'argument', callee: left.span }, context),
  );
  return { kind: 'apply', span: node.span, type: type.result, left, args };
}

export function checkCall(node: ast.Call, callee: Meaning, context: Context, expected: Type | undefined): Code {
  const { self, method } = context;
  if (callee.kind === 'methods') {
    return callee.name.text === 'NEW' && callee.left?.type.kind === 'object'
      ? callConstructor(node, callee.left.type.entity, callee.name, context)
      : callMethod(node, callee, context);
  }
  if (callee.kind === 'new') {
    const isSibling = !callee.made && expected === NOTHING && self && method?.form === 'constructor';
    return isSibling
      ? callConstructor(node, self, callee.name, context)
      : callNew(node, callee.name, callee.made ?? expected, context);
  }
  if (callee.kind === 'parent' || (callee.kind === 'namespace' && callee.entity.kind === 'class')) {
    return abandon(node, context, classCalled(callee, context));
  }
  return callValue(node, requireValue(valueOf(callee, context), context), context);
}
