// Each class becomes a layout, whose members are the requests that calls and properties turn into.
import { call, choice, constant, operate, read, sequence, write, writeField } from '../../../core/build';
import type * as core from '../../../core/core';
import { blamingCaller, hiddenParameter, statement } from '../../../core/instrumentation';
import { capitalised } from '../../../source/phrases';
import type { ClassInfo, Variable } from '../names/model';
import { baseSelector } from '../runtime';
import { listOf } from '../runtime/collections';
import { CAUSE, MESSAGE } from '../runtime/exceptions';
import { noSuchConstant } from '../runtime/messages';
import { ENUM_NAME, FOUNDATIONS, ORDINAL } from '../runtime/objects';
import { defaultOf, type DeclaredLayout } from '../runtime/types';
import { GETTER, parseSelector, propertyOf, readerOf, selectorOf, SETTER, writerOf } from '../selectors';
import { preparationOf, readVariable, writeVariable } from './assignments';
import { enumSelector, lowerConstruction, styleOf, scriptName, toScript } from './calls';
import { NOTHING, variablesOf, type Context } from './context';
import { lowerAll } from './expressions';
import { syntheticRoutine, entryPoints, fieldValuesOf, lowerMethod } from './routines';
import { lowerDeclarator } from './statements';
import { withTypeSlots } from './static-types';

const LIBRARY_FIELDS = { object: [], exception: [MESSAGE, CAUSE], enum: [ENUM_NAME, ORDINAL] };

export const instanceFieldsOf = ({ scope }: ClassInfo): Variable[] =>
  variablesOf(scope).filter(({ isStatic }) => !isStatic);

/** Runs the declarations of a class's own fields, either the static ones or the rest. */
const lowerFieldValues = (context: Context, { node }: ClassInfo, wantsStatic: boolean): core.Expression[] =>
  node.members.flatMap((member) =>
    member.kind !== 'variables'
      ? []
      : member.declarators
          .filter(({ name, value }) => value && context.program.resolved.variables.get(name)?.isStatic === wantsStatic)
          .map((declarator) => statement(context, member.span, lowerDeclarator(context, member, declarator))),
  );

function ownRoutines(context: Context, info: ClassInfo): Map<string, core.Routine> {
  const routines = new Map<string, core.Routine>();
  for (const method of context.program.resolved.methods)
    if (method.owner === info && !method.isStatic) routines.set(method.overload.selector, lowerMethod(context, method));
  const name = `new ${info.type.name}`;
  const values = lowerFieldValues({ ...context, routine: name }, info, false);
  routines.set(fieldValuesOf(info), {
    name,
    scope: { lexical: info.scope, variables: [] },
    body: sequence([...values, NOTHING]),
  });
  const uninstrumented = blamingCaller(context);
  for (const field of variablesOf(info.scope)) {
    routines.set(
      `read ${field.name}`,
      syntheticRoutine(field.name, 0, () => readVariable(uninstrumented, field, info.node.name)),
    );
    routines.set(
      `write ${field.name}`,
      syntheticRoutine(field.name, 1, ([value]) =>
        sequence([writeVariable(uninstrumented, field, value, info.node.name), NOTHING]),
      ),
    );
  }
  return routines;
}

/** A later member replaces an earlier one with the same selector, so the most specific are added last. */
function membersOf(
  script: Context,
  info: ClassInfo,
  self: core.Expression,
  routines: Map<string, core.Routine>,
): core.Member[] {
  const members = new Map<string, core.Member>();
  const add = (selector: string, original: string, owner?: ClassInfo, isPrivate = false): void => {
    // A private field must not hide a public getter or setter of the same name.
    if (isPrivate && members.get(selector)?.visibility === 'public' && parseSelector(selector).arity === undefined)
      return;
    const origin = owner && owner !== info ? `inherited from ${owner.type.name}` : undefined;
    members.set(selector, {
      selector,
      original,
      part: owner && info.lineage.indexOf(owner),
      visibility: isPrivate ? 'confidential' : 'public',
      origin,
    });
  };
  for (const selector of FOUNDATIONS[info.foundation].features.keys()) {
    const original = baseSelector(info.foundation, selector);
    add(selector, original);
    add(original, original, undefined, true);
  }
  // As in Java, what is static can be reached through an object too.
  for (const [name, overloads] of info.statics) {
    for (const { selector, methods } of entryPoints(self, name, overloads)) {
      const arity = parseSelector(selector).arity ?? 0;
      const target = methods[0];
      const passOn = (args: core.Expression[]): core.Expression =>
        toScript(script, selectorOf(scriptName(target), arity), args);
      routines.set(`static ${selector}`, syntheticRoutine(name, arity, passOn));
      add(selector, `static ${selector}`, info, target.isPrivate);
    }
  }
  const fields = [...info.fields.values()];
  // As in Groovy, a field that is not private has a getter and a setter without their being written.
  for (const { name, owner, isFinal } of fields.filter(({ isPrivate, isStatic }) => !isPrivate && !isStatic)) {
    add(selectorOf(`get${capitalised(name)}`, 0), `read ${name}`, owner);
    if (!isFinal) add(selectorOf(`set${capitalised(name)}`, 1), `write ${name}`, owner);
  }
  for (const [name, overloads] of info.methods) {
    for (const { selector, methods, dispatcher } of entryPoints(self, name, overloads)) {
      if (dispatcher) routines.set(selector, dispatcher);
      const target = [
        dispatcher ? selector : methods[0].overload.selector,
        dispatcher ? info : methods[0].owner,
        methods.every(({ isPrivate }) => isPrivate),
      ] as const;
      add(selector, ...target);
      const gets = selector.endsWith('/0') && propertyOf(name, GETTER);
      const sets = selector.endsWith('/1') && propertyOf(name, SETTER);
      if (gets) add(readerOf(gets), ...target);
      if (sets) add(writerOf(sets), ...target);
    }
  }
  for (const { name, owner, isFinal, isPrivate } of fields) {
    add(readerOf(name), `read ${name}`, owner, isPrivate);
    if (!isFinal) add(writerOf(name), `write ${name}`, owner, isPrivate);
  }
  return [...members.values()];
}

/** Returns the code that makes an object with default fields. Its ancestors' layouts must already be in `made`. */
export function lowerClass(script: Context, info: ClassInfo, made: Map<ClassInfo, core.ClassLayout>): core.Expression {
  const { fields, resolved } = script.program;
  const receiver = hiddenParameter('this');
  const self = read(receiver);
  const methods = ownRoutines({ ...script, scope: info.scope, owner: info, self, inOrder: false }, info);
  const exactly = (selector: string, owner: ClassInfo): core.Member => ({
    selector,
    original: selector,
    part: info.lineage.indexOf(owner),
    visibility: 'confidential',
  });
  const declared = resolved.methods.flatMap(({ owner, isStatic, overload }) =>
    owner && !isStatic && info.lineage.includes(owner) ? [exactly(overload.selector, owner)] : [],
  );
  const parts: core.ClassLayout[] = [];
  const layout: DeclaredLayout = {
    type: info.type,
    name: info.type.name,
    kind: 'object',
    scope: { lexical: info.scope, variables: [receiver] },
    fields: [
      ...(info.parent ? [] : LIBRARY_FIELDS[info.foundation]),
      ...instanceFieldsOf(info).map((field) => fields.get(field) as core.Field),
    ],
    methods,
    parts,
    members: [
      ...membersOf(script, info, self, methods),
      ...declared,
      ...info.lineage.map((owner) => exactly(fieldValuesOf(owner), owner)),
    ],
  };
  made.set(info, layout);
  parts.push(...info.lineage.map((each) => made.get(each) as core.ClassLayout));
  const defaults = info.lineage
    .flatMap(instanceFieldsOf)
    .map((field) => writeField(self, fields.get(field) as core.Field, constant(defaultOf(field.type))));
  return { kind: 'construct', layout, body: sequence([...defaults, NOTHING]) };
}

// What belongs to a class itself lives in the script: static fields are its variables, and static methods its methods.

export const staticFieldsOf = ({ scope }: ClassInfo): Variable[] =>
  variablesOf(scope).filter(({ isStatic }) => isStatic);

/** The routines that the script has on behalf of a class, by their selectors. */
export function staticRoutines(context: Context, info: ClassInfo): [string, core.Routine][] {
  const { variables, resolved, prepared } = context.program;

  const store = (field: Variable, value: core.Expression): core.Expression =>
    write(variables.get(field) as core.Variable, value);
  const constants = info.node.members
    .filter((member) => member.kind === 'constant')
    .map((node) => ({ node, field: resolved.variables.get(node.name) as Variable }));
  const made = constants.map(({ node, field }, ordinal) => {
    const identify = (object: core.Expression): core.Expression[] => [
      writeField(object, ENUM_NAME, constant(field.name)),
      writeField(object, ORDINAL, constant(ordinal)),
    ];
    const style = styleOf(context, node.span, node.args, false);
    const object = lowerConstruction(context, info, lowerAll(context, node.args), style, identify);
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
      call(noSuchConstant, [constant(info.type), wanted]),
    );
  return [
    preparation,
    [enumSelector(info, 'values'), syntheticRoutine('values', 0, () => call(listOf, [operate('array', ...values)]))],
    [enumSelector(info, 'valueOf'), syntheticRoutine('valueOf', 1, named)],
  ];
}
