// Shortcuts that read and write a field or an element in place, wherever a request would do no more than that.
import { bind, bindAll, choice, constant, operate, sequence, shortcut, when, writeField } from '../../../core/build';
import type * as core from '../../../core/core';
import type { Definition } from '../names/definition';
import { compositionOf } from '../names/inheritance';
import type { Found } from '../names/lookup';
import type { Scope } from '../names/scope';
import type * as ast from '../syntax/ast';
import { checked, quickCheck } from './annotations';
import { fieldOf } from './classes';
import { DONE, type Context } from './context';
import { subjectOf } from './statements';

// Requests from inside an object.

/** What a request means when its receiver is written as `self`. */
export function foundInSelf(
  receiver: ast.Expression | undefined,
  selector: string,
  context: Context,
): Found | undefined {
  const scope = context.scope.self;
  const feature = receiver?.kind === 'self' ? compositionOf(scope).features.get(selector) : undefined;
  return feature && { scope, feature, definition: feature.definition };
}

/** The field behind a request from inside an object, if no heir in the program answers that request in another way. */
function certainField(found: Found | undefined, { module }: Context): core.Field | undefined {
  if (!found?.feature || found.scope.kind === 'dialect' || !module.program) return undefined;
  const { definition, feature } = found;
  const isAlias = feature.selector !== feature.original;
  return definition.isField && !isAlias && !module.program.overridden.has(definition) ? fieldOf(definition) : undefined;
}

export function inlineReader(general: core.Request, found: Found | undefined, context: Context): core.Expression {
  const field = general.args.length === 0 && certainField(found, context);
  const { receiver: object, site } = general;
  const { program } = context.module;
  if (!field || !found || !program) return general;
  // An annotation takes no steps, and is evaluated in other places than where it stands.
  const isSet =
    site &&
    context.instrument === 'steps' &&
    program.initialisation.isSurelySet(found.definition, found.scope, context.scope, site.span);
  return shortcut({ kind: 'readField', object, field, ...(!isSet && { checked: true, site }) }, general);
}

export function inlineWriter(general: core.Request, found: Found | undefined, context: Context): core.Expression {
  const field = certainField(found, context);
  if (!found || !field) return general;
  const { definition, scope } = found;
  // An inherited field's annotation names things that may be out of reach here.
  if (definition.type && definition.scope !== scope) return general;
  const value = checked(general.args[0], definition.type, subjectOf(definition), context, general.site);
  return shortcut(sequence([writeField(general.receiver, field, value), DONE]), general);
}

// Requests from outside. Each field has a slot with a name of its own, so an object with a value there is one of its class.

// Each field that a request might mean makes its code longer.
const MOST_FIELDS_TRIED = 2;

function possibleFields(selector: string, { module: { program } }: Context): readonly Definition[] {
  const fields = program?.publicFields.get(selector) ?? [];
  return fields.length <= MOST_FIELDS_TRIED ? fields.filter((field) => !program?.overridden.has(field)) : [];
}

const slotOf = (object: core.Expression, definition: Definition): core.Expression => ({
  kind: 'readField',
  object,
  field: fieldOf(definition),
});

export function inlinePublicReader(request: core.Request, context: Context): core.Expression {
  const fields = request.args.length === 0 ? possibleFields(request.selector, context) : [];
  if (fields.length === 0) return request;
  return bind(request.receiver, (receiver) => {
    const general: core.Expression = { ...request, receiver };
    const tryFirst = (otherwise: core.Expression, field: Definition): core.Expression =>
      bind(slotOf(receiver, field), (value) => when(operate('isPresent', value), value, otherwise));
    return receiver.kind === 'constant' ? general : shortcut(fields.reduce(tryFirst, general), general);
  });
}

/** The request's receiver and argument have been evaluated. */
export function inlinePublicWriter(general: core.Request, context: Context): core.Expression {
  const { receiver, args, selector } = general;
  const arms = (receiver.kind === 'constant' ? [] : possibleFields(selector, context)).flatMap((field) => {
    const fits = quickCheck(field.type, args[0], { ...context, scope: field.scope as Scope });
    if (!fits) return [];
    const test = bind(slotOf(receiver, field), (old) => operate('and', operate('isPresent', old), fits));
    return [{ test, then: sequence([writeField(receiver, fieldOf(field), args[0], general.site), DONE]) }];
  });
  return arms.length > 0 ? shortcut(choice(arms, general), general) : general;
}

/** Each `at` reads a list's array itself, so that JavaScript learns separately what kind of elements each one meets. */
export function inlineAt(request: core.Request, { module }: Context): core.Expression {
  if (!module.program || request.args.length > 1) return request;
  return bindAll([request.receiver, ...request.args], ([receiver, index]) => {
    const general: core.Request = { ...request, receiver, args: [index] };
    const offset = operate('subtract', index, constant(1));
    const isThere = operate('and', operate('isNumber', index), operate('hasElement', receiver, offset));
    return shortcut(when(isThere, operate('element', receiver, offset), general), general);
  });
}
