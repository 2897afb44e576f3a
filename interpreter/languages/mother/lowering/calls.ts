import { bind, bindAll, call, callReentrant, constant, operate, request, sequence, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, step } from '../../../core/marking';
import type { Span } from '../../../source/span';
import { mayUse } from '../names/lookup';
import type { Callee, ClassInfo, Method } from '../names/model';
import { baseSelector } from '../runtime';
import { methodValue } from '../runtime/closures';
import { choose, chooseMethod, runChosen, runOverride, takes, type CallSite, type Choice } from '../runtime/dispatch';
import { selectorOf } from '../runtime/selectors';
import { isA, types, type Type } from '../runtime/types';
import type * as ast from '../syntax/ast';
import type { Context } from './context';

/** How a call is written. */
export interface Manner {
  readonly span: Span;
  /** Present for Java's dispatch. */
  readonly declared?: CallSite['declared'];
  readonly floating?: CallSite['floating'];
}

const isDouble = (type: Type | undefined): boolean => type === types.double;

export function mannerOf(
  { program }: Context,
  span: Span,
  args: readonly ast.Node[],
  java: boolean,
  receiver?: Type,
): Manner {
  const declared = args.map((each) => program.resolved.declared.get(each));
  return { span, declared: java ? { receiver, args: declared } : undefined, floating: declared.map(isDouble) };
}

export const fromInside = (
  receiver: core.Expression,
  selector: string,
  args: core.Expression[],
  site?: core.Site,
): core.Expression => ({ kind: 'request', receiver, selector, args, inside: true, site });

export const toScript = (
  { program }: Context,
  selector: string,
  args: core.Expression[],
  site?: core.Site,
): core.Expression => fromInside(program.script, selector, args, site);

/** The name under which the script answers calls of a static method, or one of its own. */
export const scriptName = ({ owner, name }: Method): string => (owner ? `${owner.type.name}.${name}` : name);

const array = (operands: core.Expression[]): core.Expression => ({ kind: 'operate', operator: 'array', operands });

/** Two steps, so that each fits on one line: which overloads were candidates, and then why one of them won. */
function explained(context: Context, span: Span, choice: core.Expression): core.Expression {
  const saying = (part: 'question' | 'verdict', body: core.Expression): core.Expression =>
    step(context, span, body, { answers: false, sentence: (_, __, itself) => (itself as Choice)[part] });
  return saying('verdict', saying('question', choice));
}

/** Calls one of some methods that are known before the run. */
export function callAmong(
  context: Context,
  receiver: core.Expression,
  methods: readonly Method[],
  args: core.Expression[],
  { span, declared, floating }: Manner,
): core.Expression {
  const site = siteAt(context, span);
  const candidates = methods.filter((method) => mayUse(context, method)).map(({ overload }) => overload);
  if (candidates.length === 1 && !declared) return fromInside(receiver, candidates[0].selector, args, site);
  const callSite: CallSite = { name: methods[0].name, declared, floating };
  return bindAll(args, (held) =>
    bind(array(held), (values) => {
      const choice = explained(context, span, call(choose, [constant(candidates), constant(callSite), values], site));
      return callReentrant(runChosen, [receiver, choice, values], site);
    }),
  );
}

/** Sends a call to a receiver whose class is known only as the program runs. The receiver can be used many times. */
export function callOn(
  context: Context,
  receiver: core.Expression,
  name: string,
  args: core.Expression[],
  { span, declared, floating }: Manner,
): core.Expression {
  const { program, owner, self } = context;
  const [site, selector] = [siteAt(context, span), selectorOf(name, args.length)];
  const isPrivateIn = ({ methods }: ClassInfo): boolean =>
    methods
      .get(name)
      ?.some((method) => method.isPrivate && mayUse(context, method) && takes(method.overload, args.length)) ?? false;
  const insiders = owner ? program.resolved.classes.filter(isPrivateIn) : [];
  const sent = (given: core.Expression[]): core.Expression => {
    if (receiver === self) return fromInside(receiver, selector, given, site);
    return insiders.reduce(
      (rest, { type }) =>
        when(call(isA, [receiver, constant(type)]), fromInside(receiver, selector, given, site), rest),
      request(receiver, selector, given, site),
    );
  };
  if (!program.overloaded.has(name) && !declared) return insiders.length > 0 ? bindAll(args, sent) : sent(args);
  const callSite: CallSite = { name, declared, floating, within: owner?.type };
  return bindAll(args, (held) =>
    bind(array(held), (values) =>
      bind(call(chooseMethod, [receiver, constant(callSite), values], site), (choice) =>
        when(
          operate('identical', choice, constant(false)),
          sent(held),
          callReentrant(runOverride, [receiver, explained(context, span, choice), values], site),
        ),
      ),
    ),
  );
}

export const enumSelector = ({ type }: ClassInfo, name: string): string => `enum ${type.name}.${name}`;

export function lowerCallee(
  context: Context,
  callee: Callee,
  args: core.Expression[],
  manner: Manner,
): core.Expression {
  const { program, owner } = context;
  const [self, site] = [context.self as core.Expression, siteAt(context, manner.span)];
  switch (callee.kind) {
    case 'script':
      return callAmong(context, program.script, callee.methods, args, manner);
    case 'super':
      return callAmong(context, self, callee.methods, args, manner);
    case 'self':
      return callOn(context, self, callee.name, args, manner);
    case 'foundation':
      return fromInside(self, baseSelector(owner?.foundation ?? '', selectorOf(callee.name, args.length)), args, site);
    case 'library':
      return request(constant(callee.object), selectorOf(callee.name, args.length), args, site);
    case 'enum':
      return toScript(context, enumSelector(callee.info, callee.name), args, site);
  }
}

/** A bare method name is the method as a value. */
export function lowerMethodValue(context: Context, callee: Callee): core.Expression {
  const bound = (receiver: core.Expression, name: string): core.Expression =>
    call(methodValue, [receiver, constant(name)]);
  if ('methods' in callee) return bound(context.program.script, scriptName(callee.methods[0]));
  return bound(callee.kind === 'library' ? constant(callee.object) : (context.self as core.Expression), callee.name);
}

export const allocatorOf = ({ type }: ClassInfo): string => `new ${type.name}`;

/** `prepare` runs once the object exists, and before its constructor. */
export function lowerConstruction(
  context: Context,
  info: ClassInfo,
  args: core.Expression[],
  manner: Manner,
  prepare?: (object: core.Expression) => core.Expression[],
): core.Expression {
  return bindAll(args, (held) =>
    bind(toScript(context, allocatorOf(info), [], siteAt(context, manner.span)), (object) =>
      sequence([...(prepare?.(object) ?? []), callAmong(context, object, info.constructors, held, manner), object]),
    ),
  );
}
