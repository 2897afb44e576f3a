import { respellings } from '../../../../analysis/name-messages';
import type { Found } from '../../../../analysis/name-table';
import type { Entry } from '../../../../analysis/names';
import { code } from '../../../../parsing/quoting';
import type { Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, noting } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { didYouMean, withArticle } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { isReachable, mayUse } from '../lookup';
import type { ClassInfo, Context, Definition, Method, Variable } from '../model';
import { explain } from './facts';

/** `methods` are the program's own, or the signatures of the library's. */
export function wrongArgumentCount(
  context: Context,
  span: Span,
  name: string,
  given: number,
  methods: readonly (Definition | string)[],
): Diagnostic {
  const signatures = methods.map((each) => (typeof each === 'string' ? each : each.signature));
  const [first] = methods;
  const declaration = typeof first === 'object' && first.role === 'method' ? first : undefined;
  const overload = methods.length === 1 ? declaration?.overload : undefined;
  const wanted = overload && overload.required === overload.parameters.length ? overload.required : undefined;
  const printsSeveral = /^print(ln)?$/.test(name) && given > 1;
  const advice = printsSeveral
    ? 'To print several things, join them with `+`, or put them in one string: `"$a $b"`.'
    : undefined;
  return explain({ kind: 'wrong-argument-count', name, span, given, wanted, signatures, declaration, advice }, context);
}

export const privateMember = (span: Span, member: Variable | Method): Diagnostic =>
  noting(
    error(
      'private-member',
      span,
      `The ${member.kind} ${code(member.name)} is private to ${code(member.owner?.type.name ?? '')}.`,
      'Only the code of its own class can use it.',
    ),
    member.place?.span,
    'declared here',
  );

export const cannotAssign = (name: ast.Word): Diagnostic =>
  error('not-assignable', name, `${code(name.text)} is not a variable, so it cannot be given a new value.`);

/** Why a name that a scope does have cannot be used as it is here, if that is so. */
export function refusalOf(
  context: Context,
  node: ast.Name,
  { scope, entry: { declaration } }: Found<Definition>,
): Diagnostic | undefined {
  const { span, text } = node;
  if (
    (declaration.role === 'variable' || declaration.role === 'method') &&
    declaration.kind !== 'constructor' &&
    !isReachable(context, scope, declaration)
  ) {
    if (!mayUse(context, declaration)) return privateMember(span, declaration);
    const reason =
      scope === context.owner?.scope ? 'static code has no object' : 'a class inside it has no such object';
    return error(
      'no-object',
      span,
      `${code(text)} belongs to each object of ${code(scope.name)}, and ${reason}.`,
      `Put an object and a dot before it, or make the ${declaration.kind} \`static\`.`,
    );
  }
  const next = context.text.slice(span.to, span.to + 40).trimStart();
  if (/^(=|[-+*/%]=|\+\+|--)/.test(next))
    return explain({ kind: 'not-assignable', name: text, span, declaration }, context);
  if (declaration.role !== 'type' && declaration.kind !== 'constructor') return undefined;
  return error(
    'missing-new',
    span,
    `${code(text)} is a class, so it cannot be called.`,
    `To make an object, write ${code(`new ${text}(…)`)}.`,
    next.startsWith('(') ? inserting('Add `new`', span.from, 'new ') : undefined,
  );
}

export function finalAssigned(context: Context, span: Span, declaration: Variable): Diagnostic {
  const { name, owner, initialised } = declaration;
  const advice = owner && !initialised ? 'Only a constructor can set it.' : 'If it has to change, leave out `final`.';
  return explain({ kind: 'assignment-to-constant', name, span, declaration, keyword: 'final', advice }, context);
}

export const noGetter = ({ text, span }: ast.Name): Diagnostic =>
  error('unknown-name', span, `${code(text)} has a setter but no getter, so its old value cannot be read.`);

export function noSuchMember(name: ast.Word, owner: string, members: readonly Entry[], info?: ClassInfo): Diagnostic {
  const others = nearest(
    name.text,
    members.map((each) => each.name),
  );
  if (info?.methods.has(name.text) || info?.fields.has(name.text))
    return error(
      'no-object',
      name,
      `${code(name.text)} belongs to each object of ${code(owner)}, not to the class.`,
      `Make one with ${code(`new ${owner}(…)`)}, or declare ${code(name.text)} \`static\`.`,
    );
  return error(
    'unknown-name',
    name,
    `${code(owner)} has no ${owner === 'super' ? '' : 'static '}member ${code(name.text)}.`,
    didYouMean(others),
    ...respellings(name, others),
  );
}

export function noObject({ owner, hasObject }: Context, { kind, span }: ast.Node): Diagnostic {
  if (hasObject)
    return error(
      'no-object',
      span,
      '`super` is not a value.',
      'Write `super.method(…)`, or `super(…)` at the start of a constructor.',
    );
  return error(
    'no-object',
    span,
    `There is no ${code(kind)} ${owner ? 'in static code' : 'outside a class'}.`,
    'It stands for the object whose method or constructor is running.',
  );
}

export function misplacedJump({ scope }: Context, { kind, span }: ast.Node): Diagnostic {
  const inClosure = [...scope.outwards()].some((each) => each.kind === 'closure');
  return error(
    'misplaced-jump',
    span,
    `This ${code(kind)} is not inside a loop${kind === 'break' ? ' or a `switch`' : ''}.`,
    inClosure
      ? 'It cannot leave a closure. Use `for (x in xs)`, or end this call of the closure with `return`.'
      : undefined,
  );
}

export const misplacedConstructorCall = ({ callee }: ast.Call): Diagnostic =>
  error(
    'misplaced-constructor-call',
    callee.span,
    `${code(`${callee.kind}(…)`)} can only be the first statement of a constructor.`,
  );

export function cannotCreate({ name, span }: ast.TypeName, info: ClassInfo | undefined): Diagnostic {
  const reason = !info
    ? 'has no constructor'
    : info.node.form === 'class'
      ? 'is abstract'
      : `is ${withArticle(info.node.form)}`;
  return error(
    'cannot-create',
    span,
    `${code(name.text)} ${reason}, so \`new\` cannot make one.`,
    info &&
      (info.node.form === 'enum' ? 'Use one of its constants.' : 'Make an object of a class that inherits from it.'),
  );
}
