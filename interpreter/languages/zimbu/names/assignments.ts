import { replacing } from '../../../source/diagnostic';
import { error } from '../../../source/messages';
import type { Span } from '../../../source/span';
import { counted } from '../../../source/phrases';
import { faulty, type Assignment, type Binary, type Code, type Held, type Statement, type Target } from './typed-tree';
import type { VariableEntity } from './model';
import { aType, INT, isNumber, resultsIn, typeName, UNKNOWN, type Type } from './types';
import type * as ast from '../syntax/ast';
import { checkAccess } from './attributes';
import { isExcused, quote, refuse, report, sourceOf, type Context } from './context';
import { convert } from './conversions';
import { checkAny, checkValue, meaningOf } from './expressions';
import { newVariable } from './members';
import { undeclaredTarget } from './messages/unknown-names';
import { untypedYet } from './messages/types';
import { declare } from './declare';
import { operation } from './operators';

const targetFor = (variable: VariableEntity, span: Span, self?: Code): Target => {
  const type = variable.type ?? UNKNOWN;
  return self
    ? { kind: 'field', span, type, left: self, variable, name: span, optional: false }
    : { kind: 'variable', span, type, variable, name: span };
};

function checkTarget(node: ast.Expression, context: Context): Target | undefined {
  if (node.kind === 'name' && !node.text.startsWith('$') && !context.scope.find(node.text)) {
    if (!isExcused(context, node.text)) report(context, undeclaredTarget(node, context));
    // A member that only lacks its `$` needs mending in each place.
    if (!context.scope.find(`$${node.text}`)) context.unit.excused.add(node.text);
    return undefined;
  }
  const target = meaningOf(node, context);
  const refusal = (message: string, hint?: string): undefined =>
    report(context, error('cannot-assign', node.span, message, hint));
  if (target.kind === 'index') {
    return target.left.type.kind === 'string'
      ? refusal('A string cannot be changed.', 'Make a new one from its parts, with `slice` and `..`.')
      : target;
  }
  if (target.kind !== 'variable' && target.kind !== 'field') {
    return target.kind === 'default'
      ? undefined
      : refusal(`${quote(context, node.span)} is not a variable, so it cannot be assigned to.`);
  }
  const { variable } = target;
  if (variable.storage === 'parameter') {
    const hint = context.self?.objectScope.own(`$${variable.name}`).length
      ? `The member of the object is \`$${variable.name}\`.`
      : 'Copy it into a variable of your own, and change that.';
    return refusal(`\`${variable.name}\` is a parameter, and parameters are read-only.`, hint);
  }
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
    if (value.type.kind === 'nil')
      report(
        context,
        error(
          'type-not-known',
          value.span,
          `\`NIL\` does not tell which type \`${variable.name}\` has.`,
          'Write the type in place of `VAR`.',
        ),
      );
    variable.type = value.type.kind === 'nil' ? UNKNOWN : value.type;
    variable.signature = `${typeName(variable.type)} ${variable.name}`;
  }
  return convert(value, variable?.type ?? target.type, `${quote(context, target.span)} is`, context);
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
    const hint =
      nodes.length === 1 && types.length === 1
        ? 'Several variables in one declaration get no values. Give each a line of its own.'
        : undefined;
    report(
      context,
      error(
        'wrong-count',
        span,
        `This assigns ${counted(types.length, 'value')} to ${counted(targets.length, 'variable')}.`,
        hint,
      ),
    );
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
  const assignment = assigning(
    span,
    targets,
    targets.includes(undefined) && values.length === 1 && written.length > 1
      ? written.map(() => ({ kind: 'error', span }))
      : values,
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
  return report(
    context,
    error(
      'missing-part',
      span,
      `In a declaration with values, \`${text}\` needs a type of its own.`,
      undefined,
      replacing('Add the type', span, type + text),
    ),
  );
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

export function checkInitialiser(
  variable: VariableEntity,
  { span, value, variables }: ast.Declaration,
  context: Context,
): void {
  const name = variable.place?.span ?? span;
  if (!value) {
    if (!variable.type)
      report(
        context,
        error(
          'type-not-known',
          name,
          `Outside a method, a \`VAR\` needs a value to take its type from.`,
          `Write the type in place of \`${sourceOf(context, variables[0].type.span)}\`.`,
        ),
      );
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

export function checkIncrement({ span, operator, operand, prefix }: ast.Increment, context: Context): Code {
  const target = checkChanged(operand, context);
  if (!target || target.type === UNKNOWN) return faulty(span);
  const { type } = target;
  if (!isNumber(type))
    return refuse(
      context,
      error(
        'bad-operands',
        span,
        `\`${operator.text}\` works on a number, and ${quote(context, operand.span)} is ${aType(type)}.`,
      ),
    );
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
