import {
  absent,
  array,
  asCheck,
  bind,
  bindAll,
  call,
  callReentrant,
  constant,
  operate,
  request,
  requestInside,
  sequence,
  when,
} from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, step } from '../../../core/instrumentation';
import type { Value } from '../../../engine/values';
import type { Span } from '../../../source/span';
import { libraryCall, sendAsJava } from '../library/java-forms';
import { mayUse } from '../names/lookup';
import type { Callee, ClassInfo, Method } from '../names/model';
import { baseSelector } from '../runtime';
import { methodValue } from '../runtime/closures';
import {
  callableAt,
  choose,
  chooseMethod,
  runChosen,
  runOverride,
  settledChoice,
  takes,
  type CallSite,
  type Choice,
} from '../runtime/dispatch';
import { assignedAs } from '../runtime/java-values';
import { isSpecific, type StaticType } from '../runtime/static-types';
import { isA, promoted, types, type Overload, type Type } from '../runtime/types';
import { selectorOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { convertedFrom, type Context } from './context';
import { lowerType, typeList } from './static-types';

/** How a call is written. */
export interface CallStyle {
  readonly span: Span;
  /** Present for Java's dispatch. */
  readonly declared?: CallSite['declared'];
  /** The declared type of the receiver. */
  readonly receiver?: Type;
  /** Gives the static types of the arguments, once they have been evaluated. */
  readonly known?: readonly core.Expression[];
}

export function styleOf(
  context: Context,
  span: Span,
  args: readonly ast.Node[],
  java: boolean,
  receiver?: Type,
): CallStyle {
  // What a type parameter stands for is known only as the program runs.
  const declared = args
    .map((each) => context.program.resolved.declared.get(each))
    .map((known) => (known?.parameter || receiver === types.Comparable ? undefined : known?.type));
  return {
    span,
    declared: java ? { receiver, args: declared } : undefined,
    receiver,
    known: args.map((each) => lowerType(context, each)),
  };
}

export const toScript = (
  { program }: Context,
  selector: string,
  args: core.Expression[],
  site?: core.Site,
): core.Expression => requestInside(program.script, selector, args, site);

/** The static type, if it is known before the run. */
function settledType(type: core.Expression): StaticType | undefined {
  const known = type.kind === 'constant' ? (type.value as StaticType | undefined) : undefined;
  return isSpecific(known) ? known : undefined;
}

const argumentTypes = ({ known }: CallStyle): core.Expression => (known ? typeList(known) : absent);

/** Java's dispatch can mostly be done before the run. Stepping still takes the general way, which explains the choice. */
function withSettledChoice(
  context: Context,
  style: CallStyle,
  winner: Overload | undefined,
  args: readonly core.Expression[],
  direct: (winner: Overload, args: core.Expression[]) => core.Expression,
  general: core.Expression,
): core.Expression {
  if (!winner) return general;
  const site = siteAt(context, style.span);
  const given = args.map((each, index) => {
    const from = style.known?.[index] ?? absent;
    const to = winner.parameters[index];
    const settled = settledType(from);
    return settled
      ? convertedFrom(each, settled, to, site)
      : asCheck(call(assignedAs, [each, from, constant(to)], site));
  });
  return { kind: 'shortcut', fast: bindAll(given, (held) => direct(winner, held)), general };
}

const isNoDouble = (type: Type | undefined): boolean => isSpecific(type?.asDeclared) && promoted(type) !== types.double;

const isFromStart = (index: Value): boolean => typeof index !== 'number' || index >= 0;

/** Sends a call that no overload of the program's own takes. */
export function callLibrary(
  context: Context,
  receiver: core.Expression,
  name: string,
  args: core.Expression[],
  style: CallStyle,
): core.Expression {
  const site = siteAt(context, style.span);
  const plain = (given: core.Expression[]): core.Expression =>
    request(receiver, selectorOf(name, args.length), given, site);
  if (!style.declared) return plain(args);
  const planned = libraryCall(name, args.length, style.receiver);
  const boxesNothing = isNoDouble(style.receiver) && style.known?.every((each) => isNoDouble(settledType(each)?.type));
  if (boxesNothing && planned.forms.size === 0) return plain(args);
  return bindAll(args, (held) => {
    const general = callReentrant(sendAsJava, [receiver, constant(planned), array(held), argumentTypes(style)], site);
    return boxesNothing && planned.isIndexed ? when(call(isFromStart, [held[0]]), plain(held), general) : general;
  });
}

/** The name under which the script receives calls of a static method, or one of its own. */
export const scriptName = ({ owner, name }: Method): string => (owner ? `${owner.type.name}.${name}` : name);

/** Two steps, so that each fits on one line: which overloads were candidates, and then why one of them won. */
function explained(context: Context, span: Span, choice: core.Expression): core.Expression {
  const saying = (part: 'question' | 'verdict', body: core.Expression): core.Expression =>
    step(context, span, body, { showsValue: false, sentence: (_, __, itself) => (itself as Choice)[part] });
  return saying('verdict', saying('question', choice));
}

/** Calls one of some methods that are known before the run. */
export function callAmong(
  context: Context,
  receiver: core.Expression,
  methods: readonly Method[],
  args: core.Expression[],
  style: CallStyle,
): core.Expression {
  const { span, declared } = style;
  const known = argumentTypes(style);
  const site = siteAt(context, span);
  const candidates = methods.filter((method) => mayUse(context, method)).map(({ overload }) => overload);
  if (candidates.length === 1 && !declared) return requestInside(receiver, candidates[0].selector, args, site);
  const callSite: CallSite = { name: methods[0].name, declared };
  const choosing = (held: core.Expression[]): core.Expression =>
    bind(array(held), (values) => {
      const choice = explained(
        context,
        span,
        call(choose, [constant(candidates), constant(callSite), values, known], site),
      );
      return callReentrant(runChosen, [receiver, choice, values], site);
    });
  const direct = ({ selector }: Overload, given: core.Expression[]): core.Expression =>
    requestInside(receiver, selector, given, site);
  const winner = settledChoice(candidates, callSite);
  return bindAll(args, (held) => withSettledChoice(context, style, winner, held, direct, choosing(held)));
}

/** The private methods of this name that code here may call. One that the receiver's declared class hides is not. */
export function privateMethods(context: Context, name: string, receiver: Type | undefined): Method[] {
  const classes = context.owner ? context.program.resolved.classes : [];
  const isHidden = ({ owner, overload }: Method): boolean => {
    const isHeir = receiver && owner && receiver.ancestors.has(owner.type);
    return !!isHeir && ![receiver.methods, receiver.staticMethods].some((all) => all.get(name)?.includes(overload));
  };
  return classes.flatMap((info) =>
    [...(info.methods.get(name) ?? []), ...(info.statics.get(name) ?? [])].filter(
      (method) => method.owner === info && method.isPrivate && mayUse(context, method) && !isHidden(method),
    ),
  );
}

const privateOwnersOf = (methods: readonly Method[]): Type[] =>
  methods.flatMap(({ overload }) => overload.privateTo ?? []);

/** Sends a call to a receiver whose class is known only as the program runs. The receiver can be used many times. */
export function callOn(
  context: Context,
  receiver: core.Expression,
  name: string,
  args: core.Expression[],
  style: CallStyle,
): core.Expression {
  const { span, declared } = style;
  const known = argumentTypes(style);
  const { program, owner, self } = context;
  const site = siteAt(context, span);
  const selector = selectorOf(name, args.length);
  const privates = privateMethods(context, name, receiver === self ? owner?.type : style.receiver).filter(
    ({ overload }) => takes(overload, args.length),
  );
  // A private method is reached by its own selector, which no heir's method takes over.
  const exactly = (method: Method, given: core.Expression[]): core.Expression =>
    method.isStatic
      ? callAmong(context, program.script, method.owner?.statics.get(name) ?? [method], given, style)
      : requestInside(receiver, method.overload.selector, given, site);
  const sent = (given: core.Expression[], how = style): core.Expression =>
    privates.reduce(
      (rest, method) => {
        const isOwn = receiver === self && method.owner === owner;
        const isOfOwner = isOwn ? constant(!method.isStatic) : call(isA, [receiver, constant(method.owner?.type)]);
        return when(isOfOwner, exactly(method, given), rest);
      },
      receiver === self
        ? requestInside(receiver, selector, given, site)
        : callLibrary(context, receiver, name, given, how),
    );
  const mayChoose = declared
    ? program.resolved.classes.some(({ methods }) => methods.has(name))
    : program.overloaded.has(name);
  if (!mayChoose) return privates.length > 0 ? bindAll(args, sent) : sent(args);
  const callSite: CallSite = { name, declared, privateOwners: privateOwnersOf(privates) };
  const choosing = (held: core.Expression[]): core.Expression =>
    bind(array(held), (values) =>
      bind(call(chooseMethod, [receiver, constant(callSite), values, known], site), (choice) =>
        when(
          operate('identical', choice, constant(false)),
          sent(held),
          callReentrant(runOverride, [receiver, explained(context, span, choice), values], site),
        ),
      ),
    );
  // Where no class overloads the name, a plain request finds the winner or its override.
  const candidates = program.overloaded.has(name) ? [] : callableAt(callSite, declared?.receiver?.methods.get(name));
  const direct = (_: Overload, given: core.Expression[]): core.Expression => sent(given, { span });
  const winner = settledChoice(candidates, callSite);
  return bindAll(args, (held) => withSettledChoice(context, style, winner, held, direct, choosing(held)));
}

export const enumSelector = ({ type }: ClassInfo, name: string): string => `enum ${type.name}.${name}`;

export function lowerCallee(
  context: Context,
  callee: Callee,
  args: core.Expression[],
  style: CallStyle,
): core.Expression {
  const { program, owner } = context;
  const self = context.self as core.Expression;
  const site = siteAt(context, style.span);
  switch (callee.kind) {
    case 'script':
      return callAmong(context, program.script, callee.methods, args, style);
    case 'super':
      return callAmong(context, self, callee.methods, args, style);
    case 'self':
      return callOn(context, self, callee.name, args, style);
    case 'foundation':
      return requestInside(
        self,
        baseSelector(owner?.foundation ?? '', selectorOf(callee.name, args.length)),
        args,
        site,
      );
    case 'library':
      return callLibrary(context, constant(callee.object), callee.name, args, style);
    case 'enum':
      return toScript(context, enumSelector(callee.info, callee.name), args, site);
  }
}

/** A bare method name is the method as a value. */
export function lowerMethodValue(context: Context, callee: Callee): core.Expression {
  const bound = (receiver: core.Expression, name: string, site?: CallSite): core.Expression =>
    call(methodValue, [receiver, constant(name), constant(site)]);
  if ('methods' in callee) return bound(context.program.script, scriptName(callee.methods[0]));
  const { name } = callee;
  if (callee.kind === 'library') return bound(constant(callee.object), name);
  const privateOwners = privateOwnersOf(privateMethods(context, name, context.owner?.type));
  return bound(context.self as core.Expression, name, { name, privateOwners });
}

export const allocatorOf = ({ type }: ClassInfo): string => `new ${type.name}`;

/** `prepare` runs once the object exists, and before its constructor. */
export function lowerConstruction(
  context: Context,
  info: ClassInfo,
  args: core.Expression[],
  style: CallStyle,
  prepare?: (object: core.Expression) => core.Expression[],
): core.Expression {
  return bindAll(args, (held) =>
    bind(toScript(context, allocatorOf(info), [], siteAt(context, style.span)), (object) =>
      sequence([...(prepare?.(object) ?? []), callAmong(context, object, info.constructors, held, style), object]),
    ),
  );
}
