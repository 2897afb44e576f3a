import { bind, call, callReentrant, constant, operate, read, sequence, when } from '../../../core/build';
import type * as core from '../../../core/core';
import { blamingCaller, entryStep, hiddenParameter, siteAt, withoutSteps } from '../../../core/instrumentation';
import { parametersOf } from '../names/declare';
import type { Definition } from '../names/definition';
import { isFresh, resultOf } from '../names/manifest';
import { primitives } from '../runtime';
import type * as ast from '../syntax/ast';
import { checked } from './annotations';
import { layoutOf, objectFor } from './class-layouts';
import { DONE, inside, openScope, parameterNamed, type Context } from './context';
import { lowerExpression } from './expressions';
import { implementing, revealing } from './implementations';
import { lowerBody, store, subjectOf } from './statements';

/** Gives each type parameter its argument. */
function typeBindings(names: readonly ast.Name[], given: core.Variable, context: Context): core.Expression[] {
  return names.flatMap(({ text }, index) => {
    const definition = context.scope.definitions.get(text);
    return definition
      ? [store(definition, call(primitives.typeArgument, [read(given), constant(index)]), context)]
      : [];
  });
}

/** Runs `compute` at most once for each object and list of arguments. */
function memoised(compute: core.Routine, keys: core.Expression[], context: Context): core.Expression {
  const object = context.scope.self;
  const self = objectFor(object, context);
  const lambda: core.Expression = { kind: 'lambda', routine: compute };
  const lookUp = callReentrant(primitives.once, [self, constant(compute), operate('array', ...keys), lambda]);
  if (keys.length > 0) return lookUp;
  // These stand for constants, so they are read often, and a field is quicker than the table.
  const field: core.Field = { name: compute.name };
  layoutOf(object).fields.push(field);
  return bind({ kind: 'readField', object: self, field }, (known) =>
    when(
      operate('isPresent', known),
      known,
      bind(lookUp, (value) => sequence([{ kind: 'writeField', object: self, field, value }, value])),
    ),
  );
}

const typeParameterValues = (names: readonly ast.Name[], { scope, module }: Context): core.Expression[] =>
  names.flatMap(({ text }) => {
    const definition = scope.definitions.get(text);
    return definition ? [read(module.variables.get(definition) as core.Variable)] : [];
  });

export function lowerMethod(definition: Definition, node: ast.Method, outer: Context): core.Routine {
  const { signature, once } = node;
  const name = definition.selector;
  const exit: core.Label = { name };
  const checkResult = (value: core.Expression, site: core.Site | undefined): core.Expression =>
    checked(value, signature.result, `the result of \`${name}\``, context, site);
  const context: Context = {
    ...inside(outer, node),
    routine: name,
    leave: (value, site) => ({ kind: 'return', exit, value: checkResult(value, site), site }),
  };

  const declared = parametersOf(signature);
  const parameters = declared.map((parameter) => parameterNamed(context, parameter.name?.text));
  const typeArguments = hiddenParameter('typeArguments');
  const heir = hiddenParameter('heir');
  const fresh = isFresh(resultOf(definition));
  const hidden = fresh ? [typeArguments, heir] : signature.typeParameters.length > 0 ? [typeArguments] : [];
  const scope = openScope(context, [...parameters, ...hidden]);
  const prologue = [
    ...typeBindings(signature.typeParameters, typeArguments, context),
    ...declared.map(({ type }, index) => {
      const subject = `the argument \`${parameters[index].name}\` of \`${name}\``;
      return checked(read(parameters[index]), type, subject, blamingCaller(context), undefined);
    }),
  ];

  const lastSite = siteAt(context, (context.scope.statements.at(-1) ?? signature).span);
  const result = checkResult(implementing(node, lowerBody(context, fresh ? read(heir) : undefined), context), lastSite);
  const body = sequence([entryStep(context, signature.span, `\`${name}\` starts`, parameters), result]);
  if (!once) return { name, scope, exit, body: sequence([...prologue, body]) };
  const keys = [...parameters.map(read), ...typeParameterValues(signature.typeParameters, context)];
  const remembered = memoised({ name, scope: { variables: [] }, exit, body }, keys, context);
  return { name, scope, body: sequence([...prologue, remembered]) };
}

/** A type is worked out when it is first requested, so that types can name one another in any order. */
export function lowerTypeDeclaration(node: ast.TypeDeclaration, outer: Context): core.Routine {
  const name = node.name.text;
  const context = { ...withoutSteps(inside(outer, node)), routine: name };
  const typeArguments = hiddenParameter('typeArguments');
  const scope = openScope(context, [typeArguments]);
  const bindings = typeBindings(node.typeParameters, typeArguments, context);
  const body = call(
    primitives.nameType,
    [revealing(node, lowerExpression(node.value, context), context), constant(name)],
    siteAt(context, node.span),
  );
  const keys = typeParameterValues(node.typeParameters, context);
  return {
    name,
    scope,
    body: sequence([...bindings, memoised({ name, scope: { variables: [] }, body }, keys, context)]),
  };
}

export function lowerMarker({ selector }: Definition, marker: string, context: Context): core.Routine {
  const body = call(primitives.unimplemented, [
    objectFor(context.scope, context),
    constant(selector),
    constant(marker),
  ]);
  return { name: selector, scope: { variables: [] }, body };
}

export function lowerReader(field: core.Field, context: Context): core.Routine {
  const body: core.Expression = { kind: 'readField', object: objectFor(context.scope, context), field, checked: true };
  return { name: field.name, scope: { variables: [] }, body };
}

export function lowerWriter(definition: Definition, context: Context): core.Routine {
  const value = hiddenParameter('value');
  const fitting = checked(read(value), definition.type, subjectOf(definition), blamingCaller(context), undefined);
  return {
    name: definition.writer,
    scope: { variables: [value] },
    body: sequence([store(definition, fitting, context), DONE]),
  };
}
