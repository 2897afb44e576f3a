import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { checkAccess } from './attributes';
import { isReported, refuse, report, type Context } from './context';
import { convert } from './conversions';
import { declare } from './declare';
import { checkAny, checkValue, meaningOf } from './expressions';
import { newVariable } from './members';
import { typeLeftOut } from './messages/declarations';
import { incrementOfNonNumber } from './messages/expressions';
import { notAVariable, parameterAssigned, stringChanged, wrongValueCount } from './messages/statements';
import { typeFromNil, typeWithoutValue, untypedYet } from './messages/types';
import { unknownName } from './messages/unknown-names';
import type { VariableEntity } from './model';
import { operation } from './operators';
import { faulty, type Assignment, type Binary, type Code, type Held, type Statement, type Target } from './typed-tree';
import { INT, isNumber, resultsIn, typeName, UNKNOWN, type Type } from './types';

const targetFor = (variable: VariableEntity, span: Span, self?: Code): Target => {
  const type = variable.type ?? UNKNOWN;
  return self
    ? { kind: 'field', span, type, left: self, variable, name: span, optional: false }
    : { kind: 'variable', span, type, variable, name: span };
};

function checkTarget(node: ast.Expression, context: Context): Target | undefined {
  if (node.kind === 'name' && !node.text.startsWith('$') && !context.scope.find(node.text)) {
    if (!isReported(context, node.text)) report(context, () => unknownName(node, context, true));
    // A member that only lacks its `$` needs mending in each place.
    if (!context.scope.find(`$${node.text}`)) context.unit.reportedNames.add(node.text);
    return undefined;
  }
  const target = meaningOf(node, context);

  if (target.kind === 'index') {
    return target.left.type.kind === 'string' ? report(context, stringChanged(node.span)) : target;
  }
  if (target.kind !== 'variable' && target.kind !== 'field') {
    return target.kind === 'default' ? undefined : report(context, notAVariable(node.span, context));
  }
  const { variable } = target;
  if (variable.storage === 'parameter') return report(context, parameterAssigned(variable, node.span, context));
  checkAccess(variable, target.name, context, true);
  return target;
}

/** For `+=` and `++`, which read what they change. */
function checkChanged(node: ast.Expression, context: Context): Target | undefined {
  const target = checkTarget(node, context);
  return !target || target.kind === 'index' || target.variable.type
    ? target
    : report(context, untypedYet(target.variable, target.span));
}

/** A `VAR` takes its type from the first value that it is given. */
function fitting(value: Code, target: Target | undefined, context: Context): Code {
  if (!target) return value;
  const variable = target.kind === 'index' ? undefined : target.variable;
  if (variable && !variable.type) {
    if (value.type.kind === 'nil') report(context, typeFromNil(variable, value));
    variable.type = value.type.kind === 'nil' ? UNKNOWN : value.type;
    variable.signature = `${typeName(variable.type)} ${variable.name}`;
  }
  return convert(value, variable?.type ?? target.type, { kind: 'target', span: target.span }, context);
}

const expectedBy = (target: Target | undefined): Type | undefined =>
  !target ? UNKNOWN : target.kind === 'index' ? target.type : target.variable.type;

function assigning(
  span: Span,
  targets: readonly (Target | undefined)[],
  nodes: readonly ast.Expression[],
  context: Context,
): Assignment {
  const whole = targets.filter((target) => target !== undefined);
  if (nodes.length === targets.length) {
    const values = nodes.map((node, index) =>
      fitting(checkValue(node, context, expectedBy(targets[index])), targets[index], context),
    );
    return { kind: 'assignment', span, targets: whole, values };
  }
  const [call] = nodes.map((node) => checkAny(node, context, UNKNOWN));
  const types = nodes.length === 1 ? resultsIn(call.type) : nodes.map(() => UNKNOWN);
  if (types.length !== targets.length && (nodes.length > 1 || call.type !== UNKNOWN)) {
    report(context, wrongValueCount(span, types.length, targets.length));
  }
  const results = targets.map((_, index): Held => ({
    kind: 'held',
    span: call.span,
    type: types.length === targets.length ? types[index] : UNKNOWN,
  }));
  return {
    kind: 'assignment',
    span,
    targets: whole,
    values: results.map((each, index) => fitting(each, targets[index], context)),
    spread: { call, results },
  };
}

/** The variables come into scope only after their values have been checked. */
function declaring(
  span: Span,
  written: readonly (ast.Expression | ast.Variable)[],
  values: readonly ast.Expression[],
  context: Context,
): Assignment {
  const fresh: VariableEntity[] = [];
  const targets = written.map((each) => {
    if (each.kind !== 'variable')
      return fresh.length > 0 && each.kind === 'name' && !context.scope.find(each.text)
        ? sharedType(each, fresh, context)
        : checkTarget(each, context);
    fresh.push(newVariable(each, 'local', context));
    return targetFor(fresh[fresh.length - 1], each.name.span);
  });
  // After a mistake in one of several targets, a message about the number of values would only repeat it.
  const skipsValues = targets.includes(undefined) && values.length === 1 && written.length > 1;
  const assignment = assigning(
    span,
    targets,
    skipsValues ? written.map(() => ({ kind: 'error', span })) : values,
    context,
  );
  for (const variable of fresh) declare(variable, context);
  return assignment;
}

/** `int a, b = …`, in which `b` looks as if it shared the type of `a`. */
function sharedType({ text, span }: ast.Name, fresh: VariableEntity[], context: Context): undefined {
  const [first] = fresh;
  const type = first.signature.slice(0, -first.name.length);
  fresh.push({ ...first, name: text, type: UNKNOWN, place: { file: context.unit.source.file, span } });
  return report(context, typeLeftOut({ text, span }, type));
}

export function checkDeclaration({ span, variables, value }: ast.Declaration, context: Context): Statement {
  if (value) return declaring(span, variables, [value], context);
  const entities = variables.map((each) => declare(newVariable(each, 'local', context), context));
  const targets = entities.map((entity, index) => targetFor(entity, variables[index].name.span));
  // The type of a `VAR` is not known yet, so its default is looked up when the code is lowered.
  const values = entities.map((entity): Code => ({
    kind: 'default',
    span,
    get type() {
      return entity.type ?? UNKNOWN;
    },
  }));
  return { kind: 'assignment', span, targets, values };
}

export function checkInitialiser(variable: VariableEntity, node: ast.Declaration, context: Context): void {
  const { span, value } = node;
  const name = variable.place?.span ?? span;
  if (!value) {
    if (!variable.type) report(context, typeWithoutValue(name, node, context));
    variable.type ??= UNKNOWN;
    return;
  }
  const self: Code | undefined = context.self && {
    kind: 'this',
    span: name,
    type: { kind: 'object', entity: context.self },
  };
  const statement = assigning(span, [targetFor(variable, name, self)], [value], context);
  context.program.initialisers.push({ source: context.unit.source, scope: context.scope, variable, statement });
}

export function checkAssignment(
  { span, targets, operator, values }: ast.Assignment,
  context: Context,
): Statement | undefined {
  const [first] = targets;
  if (operator.text === '=' || first.kind === 'variable' || values.length > 1)
    return declaring(span, targets, values, context);
  const target = checkChanged(first, context);
  const right = checkValue(values[0], context);
  if (!target) return undefined;
  const current: Held = { kind: 'held', span: target.span, type: expectedBy(target) ?? UNKNOWN };
  const value = operation(
    { text: operator.text.slice(0, -1), span: { from: operator.span.from, to: operator.span.to - 1 } },
    current,
    right,
    span,
    context,
  );
  return { kind: 'assignment', span, targets: [target], values: [fitting(value, target, context)], current };
}

export function checkIncrement(node: ast.Increment, context: Context): Code {
  const { span, operator, operand, prefix } = node;
  const target = checkChanged(operand, context);
  if (!target || target.type === UNKNOWN) return faulty(span);
  const { type } = target;
  if (!isNumber(type)) return refuse(context, incrementOfNonNumber(node, type, context));
  const current: Held = { kind: 'held', span: target.span, type };
  const value: Binary = {
    kind: 'binary',
    span,
    type,
    operator: operator.text[0],
    left: current,
    right: { kind: 'constant', span, type: INT, value: 1 },
  };
  return { kind: 'increment', span, type, target, current, value, prefix };
}
