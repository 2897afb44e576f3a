import { replacing } from '../../../source/diagnostic';
import { error, inserting } from '../../../source/messages';
import type { Span } from '../../../source/span';
import { counted } from '../../../source/phrases';
import { collectionConstructors } from '../library/methods';
import { faulty, type Call, type Code } from './typed-tree';
import { methodsNamed, type ClassEntity, type MethodEntity } from './model';
import { aType, NOTHING, UNKNOWN, type Type } from './types';
import type * as ast from '../syntax/ast';
import { checkAccess } from './attributes';
import { quote, refuse, report, type Context } from './context';
import { checkAs } from './conversions';
import { checkValue, requireValue, valueOf, type Meaning, type Methods } from './expressions';
import { withoutContext } from './literals';
import { thisObject } from './lookup';
import { chooseOverload } from './overloads';

/** The call has its message, but its arguments may hold names that the panes should know. */
function abandon(node: ast.Call, context: Context, problem?: ReturnType<typeof error>): Code {
  if (problem) report(context, problem);
  for (const { value } of node.args) checkValue(value, context, UNKNOWN);
  return faulty(node.span);
}

export function canMake(entity: ClassEntity, span: Span, context: Context): boolean {
  const why =
    entity.kind === 'interface' ? 'an interface' : entity.attributes.has('abstract') ? '`@abstract`' : undefined;
  if (why)
    report(
      context,
      error(
        'abstract-class',
        span,
        `\`${entity.fullName}\` is ${why}, so no object can be made of it.`,
        'Name a class that completes it: `Child.NEW(…)`.',
      ),
    );
  return !why;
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
    return refuse(
      context,
      error(
        'abstract-class',
        name.span,
        `\`${method.name}\` has no body in \`${method.owner?.fullName}\`, so there is nothing to call.`,
      ),
    );
  }
  const how: Call['how'] = made ? 'new' : direct ? 'direct' : left ? 'virtual' : 'static';
  return { kind: 'call', span, type: made ?? result, ...chosen, how, left, optional, name: name.span };
}

const constructors = (methods: readonly MethodEntity[], name: ast.Word, context: Context): Methods => ({
  kind: 'methods',
  span: name.span,
  name,
  methods,
  choose(declaration) {
    context.unit.names.refer('member', 'NEW', name.span, { entry: { name: 'NEW', declaration } });
    checkAccess(declaration, name.span, context);
  },
});

const noConstructor = ({ fullName }: ClassEntity, span: Span): ReturnType<typeof error> =>
  error(
    'wrong-count',
    span,
    `\`${fullName}\` declares no \`NEW\`, so \`NEW()\` takes no arguments.`,
    'Declare a constructor in the class: `NEW(int size)`, its body, and `}`.',
  );

/** `PARENT.NEW(…)`, or a bare `NEW(…)` as a statement: another constructor works on the same object. */
function callConstructor(node: ast.Call, entity: ClassEntity, name: ast.Word, context: Context): Code {
  const methods = methodsNamed(entity.scope, 'NEW');
  if (context.method?.form !== 'constructor')
    return abandon(node, context, error('misplaced', name.span, 'Only a `NEW` can call the `NEW` of its parent.'));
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

function callNew(node: ast.Call, name: ast.Word, type: Type | undefined, context: Context): Code {
  if (type?.kind === 'list' || type?.kind === 'dict')
    return callMethod(node, constructors(collectionConstructors(type), name, context), context);
  if (type?.kind !== 'object')
    return withoutContext('this `NEW`', 'Point p = NEW()', abandon(node, context).span, type, context);
  const { entity } = type;
  if (!canMake(entity, node.span, context)) return abandon(node, context);
  const methods = methodsNamed(entity.scope, 'NEW');
  if (methods.length > 0) return callMethod(node, constructors(methods, name, context), context, type);
  return node.args.length > 0
    ? abandon(node, context, noConstructor(entity, node.span))
    : { kind: 'object', span: node.span, type, entity, fields: [] };
}

function callValue(node: ast.Call, left: Code, context: Context): Code {
  const { type } = left;
  const callee = quote(context, left.span);
  if (type === UNKNOWN) return abandon(node, context);
  if (type.kind !== 'callback') {
    const fix =
      node.args.length === 0
        ? replacing('Remove the parentheses', { from: left.span.to, to: node.span.to }, '')
        : undefined;
    return abandon(
      node,
      context,
      error(
        'not-a-method',
        left.span,
        `${callee} is ${aType(type)}, and not a method, so it cannot be called.`,
        'item' in type ? 'An index goes in square brackets.' : undefined,
        fix,
      ),
    );
  }
  if (node.args.length !== type.parameters.length || node.args.some(({ name }) => name)) {
    return abandon(
      node,
      context,
      error(
        'wrong-count',
        node.span,
        `${callee} is ${aType(type)}, so it takes ${counted(type.parameters.length, 'argument')}, without names.`,
      ),
    );
  }
  const args = node.args.map(({ value }, index) =>
    checkAs(value, type.parameters[index], `This argument of ${callee} is`, context),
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
    const message = `A constructor is called as \`${quote(context, callee.span).slice(1, -1)}.NEW(…)\`.`;
    return abandon(
      node,
      context,
      error('not-a-method', callee.span, message, undefined, inserting('Add `.NEW`', callee.span.to, '.NEW')),
    );
  }
  return callValue(node, requireValue(valueOf(callee, context), context), context);
}
