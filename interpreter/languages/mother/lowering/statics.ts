// What belongs to a class itself lives in the script: static fields are its variables, and static methods its methods.
import { call, choice, constant, operate, sequence, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { blamingCaller } from '../../../core/instrumentation';
import type { ClassInfo, Variable } from '../names/model';
import { listOf } from '../runtime/collections/values';
import { noSuchConstant } from '../runtime/failures';
import { ENUM_NAME, ORDINAL } from '../runtime/objects';
import { defaultOf } from '../runtime/types';
import { enumSelector, lowerConstruction, mannerOf } from './calls';
import { lowerFieldValues } from './classes';
import { NOTHING, variablesOf, type Context } from './context';
import { lowerAll } from './expressions';
import { preparationOf, readVariable } from './places';
import { bookkeeping } from './routines';
import { withTypeSlots } from './static-types';

export const staticFieldsOf = ({ scope }: ClassInfo): Variable[] =>
  variablesOf(scope).filter(({ isStatic }) => isStatic);

/** The routines that the script has on behalf of a class, by their selectors. */
export function staticRoutines(context: Context, info: ClassInfo): [string, core.Routine][] {
  const { variables, resolved, prepared } = context.program;
  const { name } = info.type;
  const store = (field: Variable, value: core.Expression): core.Expression =>
    write(variables.get(field) as core.Variable, value);
  const constants = info.node.members
    .filter((member) => member.kind === 'constant')
    .map((node) => ({ node, field: resolved.variables.get(node.name) as Variable }));
  const made = constants.map(({ node, field }, ordinal) => {
    const identify = (object: core.Expression): core.Expression[] => [
      { kind: 'writeField', object, field: ENUM_NAME, value: constant(field.name) },
      { kind: 'writeField', object, field: ORDINAL, value: constant(ordinal) },
    ];
    const manner = mannerOf(context, node.span, node.args, false);
    const object = lowerConstruction(context, info, lowerAll(context, node.args), manner, identify);
    return store(field, withTypeSlots(context, [node], object));
  });
  const flag = prepared.get(info);
  const defaults = staticFieldsOf(info).map((field) => store(field, constant(defaultOf(field.type))));
  const body = sequence([
    ...(flag ? [write(flag, constant(true))] : []),
    ...defaults,
    ...made,
    ...lowerFieldValues(context, info, true),
    NOTHING,
  ]);
  const preparation: [string, core.Routine] = [
    preparationOf(info),
    { name: context.routine, scope: { variables: [] }, body },
  ];
  if (info.foundation !== 'enum') return [preparation];

  const values = constants.map(({ node, field }) => readVariable(blamingCaller(context), field, node.span));
  const named = ([wanted]: core.Expression[]): core.Expression =>
    choice(
      constants.map(({ field }, index) => ({
        test: operate('identical', wanted, constant(field.name)),
        then: values[index],
      })),
      call(noSuchConstant, [constant(name), wanted]),
    );
  return [
    preparation,
    [enumSelector(info, 'values'), bookkeeping('values', 0, () => call(listOf, [operate('array', ...values)]))],
    [enumSelector(info, 'valueOf'), bookkeeping('valueOf', 1, named)],
  ];
}
