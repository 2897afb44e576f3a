import {
  array,
  bind,
  bindAll,
  call,
  callReentrant,
  choice,
  constant,
  read,
  requestInside,
  sequence,
  when,
  writeField,
} from '../../../core/build';
import type * as core from '../../../core/core';
import {
  anonymousSignature,
  endingStatement,
  entryStep,
  hiddenParameter,
  siteAt,
  statement,
  step,
  textAt,
} from '../../../core/instrumentation';
import type { Lambda, Outcome, Value } from '../../../engine/values';
import { acceptsNil } from '../library/methods';
import { isBuiltIn } from '../names/built-in';
import { selectorOf, slotOf, type ClassEntity, type MethodEntity } from '../names/model';
import type { Call, Code } from '../names/typed-tree';
import { NOTHING, typeName, type CallbackType, type ObjectType, type Type } from '../names/types';
import { Exception } from '../runtime/exceptions';
import { Callback, defaultOf, newResults } from '../runtime/values';
import {
  allocator,
  deeper,
  directSelector,
  isNil,
  nil,
  scopeOf,
  sendToProgram,
  unlessNil,
  type Context,
} from './context';
import { classTest, lower, lowerAll } from './expressions';

type Of<Kind> = Extract<Code, { kind: Kind }>;

const newException = (entity: ClassEntity): Value => new Exception(entity);
const newCallback = (type: CallbackType, body: Lambda): Value => new Callback(type, body);
const apply = ({ body }: Callback, ...args: Value[]): Outcome => body(undefined, ...args);

/** An object with its fields initialised, on which no NEW has run. */
const allocate = (entity: ClassEntity, context: Context, site: core.Site | undefined): core.Expression =>
  isBuiltIn(entity) ? call(newException, [constant(entity)]) : sendToProgram(context, allocator(entity), [], site);

function invoke(
  method: MethodEntity,
  how: Call['how'],
  receiver: core.Expression | undefined,
  args: core.Expression[],
  context: Context,
  site?: core.Site,
): core.Expression {
  if (method.native) return callReentrant(method.native, receiver ? [receiver, ...args] : args, site);
  if (!receiver) return sendToProgram(context, directSelector(method), args, site);
  return requestInside(receiver, how === 'virtual' ? selectorOf(method) : directSelector(method), args, site);
}

function returned(
  { span, type }: Code,
  value: core.Expression,
  context: Context,
  lookup?: Call['name'],
  verb = 'returns',
): core.Expression {
  const sentence = (text: string): string =>
    `\`${textAt(context, span)}\` ${type === NOTHING ? 'is done' : `${verb} ${text}`}`;
  return step(context, span, value, { sentence, lookup, showsValue: type !== NOTHING });
}

/** The step of an argument that is not written. It has the call's span, but its value is not the call's. */
export const impliedArgument = (
  { span }: Code,
  value: core.Expression,
  context: Context,
  words: string,
): core.Expression => step(context, span, value, { sentence: (text) => `${words} ${text}`, showsValue: false });

type Run = (chosen: Pick<Call, 'method' | 'args'>) => core.Expression;

/** Tries the overloads that the run-time classes of the arguments may fit, before the one that their types fit. */
function chooseOverload(code: Call, context: Context, run: Run): core.Expression {
  const announced: Run = (chosen) => {
    const { name, parameters } = chosen.method;
    const types = parameters.map(({ type }) => typeName(type)).join(', ');
    const sentence = (): string => `The run-time classes of the arguments choose \`${name}(${types})\``;
    return sequence([step(context, code.span, nil, { sentence, showsValue: false }), run(chosen)]);
  };
  const arms = code.rivals.map((rival) => ({
    test: rival.needs.reduce(
      (test, [value, type]) => when(test, classTest(lower(value, context), type), constant(false)),
      constant(true),
    ),
    then: announced(rival),
  }));
  return choice(arms, announced(code));
}

/** What `?.` gives for NIL. */
const defaultResult = (type: Type): core.Expression =>
  type.kind === 'results' && type !== NOTHING
    ? call(newResults, [array(type.types.map(defaultResult))])
    : constant(defaultOf(type));

export function lowerCall(code: Call, context: Context): core.Expression {
  const { method, how, left, rivals, written = [] } = code;
  const site = siteAt(context, code.span);
  const withReceiver = (receiver: core.Expression | undefined): core.Expression => {
    const run: Run = ({ method: chosen, args }) =>
      bindAll(lowerAll(args, context), (held) =>
        chosen.parameters.reduceRight(
          (body, { required }, index) => (required ? unlessNil(held[index], args[index], context, body) : body),
          how === 'new'
            ? bind(allocate((code.type as ObjectType).entity, context, site), (object) =>
                sequence([invoke(chosen, how, object, held, context, site), object]),
              )
            : invoke(chosen, how, receiver, held, context, site),
        ),
      );
    return bindAll(
      written.map(([, value]) => lower(value, context)),
      (held) => {
        written.forEach(([standIn], index) => context.held.set(standIn, held[index]));
        return rivals.length > 0 ? chooseOverload(code, context, run) : run(code);
      },
    );
  };
  const value = !left
    ? withReceiver(undefined)
    : bind(lower(left, context), (receiver) => {
        const body = withReceiver(receiver);
        if (code.optional) return when(isNil(receiver), defaultResult(code.type), body);
        return acceptsNil(method, left.type) || typeof defaultOf(left.type) !== 'object'
          ? body
          : unlessNil(receiver, left, context, body);
      });
  if (code.defaultFor)
    return impliedArgument(code, value, context, `\`${code.defaultFor}\` has no argument, so it gets`);
  return returned(code, value, context, code.name, method.name === 'NEW' ? 'makes' : 'returns');
}

export function lowerApply(code: Of<'apply'>, context: Context): core.Expression {
  const value = bindAll(lowerAll([code.left, ...code.args], context), (held) =>
    unlessNil(held[0], code.left, context, callReentrant(apply, held, siteAt(context, code.span))),
  );
  return returned(code, value, context);
}

export function lowerObject({ entity, fields, span }: Of<'object'>, context: Context): core.Expression {
  return bind(allocate(entity, context, siteAt(context, span)), (object) =>
    sequence([...fields.map(([field, value]) => writeField(object, slotOf(field), lower(value, context))), object]),
  );
}

const callback = ({ type }: Code, routine: core.Routine): core.Expression =>
  call(newCallback, [constant(type), { kind: 'lambda', routine }]);

export function lowerLambda(code: Of<'lambda'>, outer: Context): core.Expression {
  const name = outer.routine.startsWith('a lambda') ? outer.routine : `a lambda in ${outer.routine}`;
  const context = { ...deeper(outer, code.scope), routine: name };
  const scope = scopeOf(code.scope);
  const { span } = code.body;
  const result = statement(context, span, endingStatement(context, span, lower(code.body, context)));
  return callback(code, {
    name,
    scope,
    signature: anonymousSignature('lambda', scope.variables),
    body: sequence([entryStep(context, code.span, 'The lambda starts', scope.variables), result]),
  });
}

/** The name of a method, used as a value. */
export function lowerReference(code: Of<'reference'>, context: Context): core.Expression {
  const { method, left } = code;
  const receiver = hiddenParameter('receiver');
  const variables = method.parameters.map(({ name }) => hiddenParameter(name));
  const body = invoke(method, 'virtual', left && read(receiver), variables.map(read), context);
  const made = callback(code, { name: method.name, scope: { variables }, body });
  if (!left) return made;
  return {
    kind: 'enter',
    scope: { variables: [receiver] },
    args: [lower(left, context)],
    body: unlessNil(read(receiver), left, context, made),
  };
}
