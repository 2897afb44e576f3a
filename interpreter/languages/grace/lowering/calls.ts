import { absent, accumulate, array, bindAll, call, constant, sequence, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { siteAt, step, valueStep, wholeLoop } from '../../../core/instrumentation';
import type { Span } from '../../../source/span';
import { lateHeirsBefore, unlessInherited } from '../grace2016/late-names';
import { argumentsFor, isOpenVariadic, olderRequest, requestOpenVariadic } from '../grace2016/lowering';
import { depthOf } from '../grace2016/names';
import { installedAs, type Definition } from '../names/definition';
import { outerObject, type Found } from '../names/lookup';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { foundInSelf, inlineAt, inlinePublicReader, inlineReader } from './accessors';
import { lowerTypeArgument } from './annotations';
import { objectFor } from './classes';
import type { Context } from './context';
import { lowerControl } from './control';
import { lowerExpression } from './expressions';
import { inlineBlocks, inlineDo } from './inlining';
import { lowerOperator } from './operators';
import { passesReturns } from './returns';
import { lowerBlock } from './routines';

/** With a literal block, these requests are loops to a student. */
export const LOOPING = ['do(_)', 'keysAndValuesDo(_)', 'keysDo(_)', 'valuesDo(_)'];

export const sequenceOf = (elements: readonly core.Expression[]): core.Expression =>
  call(primitives.sequence, [array(elements)]);

/** Whether a request of this receiver reaches confidential features. That depends only on how it is written. */
export function isInside(receiver: ast.Expression, context: Context): boolean {
  if (receiver.kind === 'self') return true;
  return receiver.kind === 'outer' && outerObject(context.scope, depthOf(receiver))?.kind !== 'dialect';
}

/** After its own arguments, a method is passed its type arguments and then the heir that it is to build on, if any. */
function send(
  node: ast.Request,
  receiver: core.Expression,
  inside: boolean,
  context: Context,
  heir?: core.Expression,
  evaluated?: readonly core.Expression[],
): core.Expression {
  const { gathered, found } = context.module.unit.resolved.meanings.get(node) ?? {};
  const isOpen = found !== undefined && isOpenVariadic(found);
  const feature = isOpen ? undefined : found?.feature;
  const selector = gathered ?? (feature ? installedAs(feature) : node.selector);
  const site = siteAt(context, node.span);
  const written = node.parts.flatMap((part) => part.arguments);
  const body = !evaluated && LOOPING.includes(selector) && written[0].kind === 'block' ? written[0] : undefined;
  const given = body
    ? [lowerBlock(body, context, { loop: node.span })]
    : written.map((argument, index) => evaluated?.[index] ?? lowerExpression(argument, context));
  const args = gathered ? [sequenceOf(given)] : argumentsFor(feature, node.selector, given);
  const types = node.typeArguments.map((type) => lowerTypeArgument(type, context));
  // Nothing can override a module's own method, so it is known now whether that takes these type arguments.
  const areTypesSound =
    found?.scope.kind === 'module' && found.definition.header?.typeParameters.length === types.length;
  if (types.length > 0) args.push(areTypesSound ? array(types) : sequenceOf(types));
  else if (heir) args.push(absent);
  if (heir) args.push(heir);
  const checked = call(primitives.checkTypeArguments, [receiver, constant(selector), constant(types.length)], site);
  const target = types.length > 0 && !areTypesSound && !context.module.unit.older ? checked : receiver;
  const general: core.Request = {
    kind: 'request',
    receiver: target,
    selector,
    args,
    inside,
    site,
    passesReturns: passesReturns(node, context),
  };
  if (isOpen) return requestOpenVariadic(general);
  if (body) return wholeLoop(context, node.span, general);
  const older = !found && olderRequest(general, context);
  if (older) return older;
  if (inside) return inlineReader(general, found ?? foundInSelf(node.receiver, selector, context), context);
  if (selector === 'at(_)') return inlineAt(general, context);
  return selector === 'do(_)' ? inlineDo(general, written[0], context) : inlinePublicReader(general, context);
}

function readLocal(node: ast.Request, definition: Definition, context: Context): core.Expression {
  // The type parameters of a signature in an interface are never given arguments.
  if (definition.scope?.kind === 'signature') return constant(primitives.unknownType);
  const variable = context.module.variables.get(definition) as core.Variable;
  // Code that follows a temporary's initialisation in the text also follows it in time.
  const { statement, value } = definition;
  const checked = statement !== undefined && !(value && statement.span.to <= node.span.from);
  return { kind: 'read', variable, checked, site: siteAt(context, node.span) };
}

/** Returns undefined unless a parent that is known only when the program runs could supply the name instead. */
function lowerPastLateHeirs(node: ast.Request, found: Found, context: Context): core.Expression | undefined {
  const heirs = lateHeirsBefore(found, context);
  const { scope, definition, feature } = found;
  if (heirs.length === 0) return undefined;
  const site = siteAt(context, node.span);
  const given = node.parts.flatMap((part) => part.arguments).map((each) => lowerExpression(each, context));
  const types = node.typeArguments.map((type) => lowerTypeArgument(type, context));
  return bindAll(given, (held) => {
    const enclosing = feature
      ? send(node, objectFor(scope, context), scope.kind !== 'dialect', context, undefined, held)
      : readLocal(node, definition, context);
    const args = types.length > 0 ? [...held, sequenceOf(types)] : held;
    return unlessInherited(heirs, { selector: node.selector, args, site }, enclosing, context);
  });
}

function lowerImplicit(node: ast.Request, context: Context, heir?: core.Expression): core.Expression {
  const { found, control } = context.module.unit.resolved.meanings.get(node) ?? {};
  const { text: word, span: lookup } = node.parts[0].name;
  if (control) {
    const sentence = (value: string): string =>
      `The \`${word}\` ${value === 'done' ? 'is finished' : `answered ${value}`}`;
    return step(context, node.span, lowerControl(node, control, context), { sentence });
  }
  if (!found) throw new Error(`${node.selector} was not resolved.`);
  const { scope, definition, feature } = found;
  const value =
    (heir ? undefined : lowerPastLateHeirs(node, found, context)) ??
    (feature
      ? send(node, objectFor(scope, context), scope.kind !== 'dialect', context, heir)
      : readLocal(node, definition, context));
  if (feature && !definition.isField) return valueStep(context, node.span, value, lookup);
  return step(context, node.span, value, { lookup, sentence: (text) => `\`${word}\` is ${text}` });
}

type Explicit = ast.Request & { readonly receiver: ast.Expression };

/** A control structure is expanded in place even when it is requested of the standard dialect by name. */
const isExplicit = (node: ast.Expression, context: Context): node is Explicit =>
  node.kind === 'request' && node.receiver !== undefined && !context.module.unit.resolved.meanings.get(node)?.control;

function link(node: Explicit, receiver: core.Expression, context: Context, heir?: core.Expression): core.Expression {
  const inside = isInside(node.receiver, context);
  const inlined = !inside && !heir && (lowerOperator(node, receiver, context) ?? inlineBlocks(node, receiver, context));
  return inlined || send(node, receiver, inside, context, heir);
}

export function lowerRequest(node: ast.Request, context: Context, heir?: core.Expression): core.Expression {
  if (!isExplicit(node, context)) return lowerImplicit(node, context, heir);
  if (node.selector === 'prefix-' && node.receiver.kind === 'number') return constant(-node.receiver.value);

  const earlier: Explicit[] = [];
  let first = node.receiver;
  for (; isExplicit(first, context) && first.form !== 'prefix'; first = first.receiver) earlier.push(first);
  const start = lowerExpression(first, context);
  // A chain is laid out flat, through one temporary, so that its length never becomes depth.
  const chain = (held: core.Temporary): core.Expression =>
    sequence([
      ...earlier
        .reverse()
        .map((each) => write(held, valueStep(context, each.span, link(each, held, context), nameOf(each)))),
      link(node, held, context, heir),
    ]);
  const whole = earlier.length > 0 ? accumulate(start, chain) : link(node, start, context, heir);
  return valueStep(context, node.span, whole, nameOf(node));
}

const nameOf = (node: ast.Request): Span | undefined => (node.form === 'named' ? node.parts[0].name.span : undefined);
