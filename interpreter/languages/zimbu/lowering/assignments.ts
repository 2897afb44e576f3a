// Variables, fields and items: reading them and storing in them.
import { bind, bindAll, call, constant, read, sequence, when, write, writeField } from '../../../core/build';
import type * as core from '../../../core/core';
import { valueStep, assignmentStep, siteAt } from '../../../core/instrumentation';
import { slotOf } from '../names/model';
import type { Assignment, Target } from '../names/typed-tree';
import { itemAt, setItem, setValue, valueAt } from '../runtime/collections';
import { characterAt } from '../runtime/strings';
import { defaultOf, type Results } from '../runtime/values';
import { isNil, unlessNil, type Context } from './context';
import { lower, lowerAll } from './expressions';

type Use = (get: core.Expression, set: (value: core.Expression) => core.Expression) => core.Expression;

const nameOf = (target: Target): core.Step['lookup'] => ('name' in target ? target.name : undefined);

/** Works out the object and the index once, for code that may both read and store. */
export function withTarget(target: Target, context: Context, use: Use): core.Expression {
  if (target.kind === 'variable')
    return use(read(slotOf(target.variable)), (value) => write(slotOf(target.variable), value));
  const { left } = target;
  if (target.kind === 'field') {
    const field = slotOf(target.variable);
    return bind(lower(left, context), (object) => {
      const body = use({ kind: 'readField', object, field }, (value) => writeField(object, field, value));
      return target.optional
        ? when(isNil(object), constant(defaultOf(target.type)), body)
        : unlessNil(object, left, context, body);
    });
  }
  const site = siteAt(context, target.span);
  const { kind } = left.type;
  return bindAll(lowerAll([left, target.key], context), (held) => {
    const get = call(
      kind === 'list' ? itemAt : kind === 'dict' ? valueAt : characterAt,
      held,
      kind === 'list' ? undefined : site,
    );
    return unlessNil(
      held[0],
      left,
      context,
      use(get, (value) => call(kind === 'list' ? setItem : setValue, [...held, value], site)),
    );
  });
}

export const lowerRead = (target: Target, context: Context): core.Expression =>
  valueStep(
    context,
    target.span,
    withTarget(target, context, (get) => get),
    nameOf(target),
  );

const resultAt = ({ values }: Results, index: number): unknown => values[index];

export function lowerAssignment(
  { span, targets, values, current, spread }: Assignment,
  context: Context,
): core.Expression {
  const stored = (target: Target, set: Parameters<Use>[1], value: core.Expression): core.Expression =>
    sequence([set(value), assignmentStep(context, span, target.span, value, nameOf(target))]);
  if (current) {
    const [target] = targets;
    return withTarget(target, context, (get, set) =>
      bind(valueStep(context, target.span, get, nameOf(target)), (before) => {
        context.held.set(current, before);
        return bind(lower(values[0], context), (value) => stored(target, set, value));
      }),
    );
  }
  const storeAll = (): core.Expression =>
    bindAll(lowerAll(values, context), (held) =>
      sequence(
        targets.map((target, index) => withTarget(target, context, (_, set) => stored(target, set, held[index]))),
      ),
    );
  if (!spread) return storeAll();
  return bind(lower(spread.call, context), (results) => {
    spread.results.forEach((each, index) => context.held.set(each, call(resultAt, [results, constant(index)])));
    return storeAll();
  });
}
