// Rewrites core so that each variable and temporary has a shadow, which holds the origin of its value.
import { absent, accumulate, array, bind, call, constant, read, sequence, write } from '../../core/build';
import type * as core from '../../core/core';
import { Emitter } from '../../engine/emit/emitter';
import { state } from '../../engine/state';
import * as origins from './origins';
import type { Hop, Operation, Statement } from './origins';

/** Where in a routine the rewriting is. */
interface Position {
  readonly routine: core.Routine;
  /** The innermost step or statement. */
  readonly site?: core.Site;
  readonly statement?: Statement;
}

const shadows = new WeakMap<core.Variable | core.Routine, core.Variable>();
const slots = new WeakMap<core.Variable, string>();
const routinesByExit = new WeakMap<core.Label, core.Routine>();

/** A variable's shadow holds its origin, and a routine's holds the send that called it. */
function shadowOf(owner: core.Variable | core.Routine): core.Variable {
  if (!shadows.has(owner)) shadows.set(owner, { name: 'origin', role: 'local' });
  return shadows.get(owner) as core.Variable;
}

function withShadows({ variables, global }: core.Scope, items: core.Expression[]): core.Expression {
  return { kind: 'enter', scope: { variables: variables.map(shadowOf), global }, args: [], body: sequence(items) };
}

const numberSlots = ({ variables }: core.Scope): void =>
  variables.forEach((variable, index) => slots.set(variable, String(index)));

const parametersOf = ({ variables }: core.Scope): core.Variable[] =>
  variables.filter(({ role }) => role === 'parameter');

const isAt = ({ span }: core.Site, statement: Statement | undefined): statement is Statement =>
  statement?.site.span.from === span.from && statement.site.span.to === span.to;

/** Follows the value with code that puts its origin `into` a temporary, if one is wanted. */
const noting = (
  value: core.Expression,
  into: core.Temporary | undefined,
  origin: (held: core.Expression) => core.Expression,
): core.Expression => (into ? bind(value, (held) => sequence([write(into, origin(held)), held])) : value);

function storing(
  variable: core.Variable,
  hop: Hop | undefined,
  origin: core.Expression,
  at: Position,
): core.Expression {
  const named = constant(variable.declaration && hop);
  const args = [
    named,
    constant(slots.get(variable)),
    read(variable),
    origin,
    constant(at.site),
    read(shadowOf(at.routine)),
  ];
  return write(shadowOf(variable), call(origins.stored, args));
}

class Rewriter {
  private readonly temporaries = new Map<core.Temporary, core.Temporary>();
  /** The step that showed the value which a temporary holds. */
  private readonly shown = new Map<core.Temporary, core.Site | undefined>();

  private heading: Statement | undefined;

  routine(routine: core.Routine, owner: core.ClassLayout | undefined): core.Expression {
    const { scope, exit } = routine;
    const at: Position = { routine };
    const self = owner?.scope.variables[0];
    const parameters = parametersOf(scope);
    const caller = shadowOf(routine);
    const given = (variable: core.Variable, index: number): core.Expression =>
      call(origins.operandOf, [read(caller), constant(index), read(variable)]);
    if (exit) routinesByExit.set(exit, routine);
    numberSlots(scope);
    const body = withShadows({ variables: self ? [self, ...scope.variables] : scope.variables }, [
      write(
        caller,
        call(origins.arriving, [constant(routine), self ? read(self) : absent, array(parameters.map(read))]),
      ),
      ...(self ? [write(shadowOf(self), given(self, 0))] : []),
      ...parameters.map((each, index) => this.receiving(each, given(each, index + 1), at)),
      this.leaving(routine, routine.body, at, (value) => value),
    ]);
    return { kind: 'enter', scope: { variables: [caller] }, args: [], body };
  }

  private receiving(parameter: core.Variable, origin: core.Expression, at: Position): core.Expression {
    return storing(parameter, { kind: 'argument', name: parameter.name, routine: at.routine }, origin, at);
  }

  private leaving(
    routine: core.Routine,
    result: core.Expression,
    at: Position,
    leave: (value: core.Expression) => core.Expression,
  ): core.Expression {
    return this.holding(result, at, (value, origin) =>
      sequence([
        call(origins.leaving, [
          read(shadowOf(routine)),
          constant(routine),
          value,
          origin,
          constant(at.statement ?? this.heading),
        ]),
        leave(value),
      ]),
    );
  }

  /** Evaluates an expression once, for a body that uses its value and its origin. */
  private holding(
    expression: core.Expression,
    at: Position,
    body: (value: core.Expression, origin: core.Temporary) => core.Expression,
  ): core.Expression {
    return accumulate(absent, (origin) => bind(this.trace(expression, origin, at), (value) => body(value, origin)));
  }

  private holdingAll(
    expressions: readonly core.Expression[],
    at: Position,
    body: (values: core.Expression[], sources: core.Expression[], written: Operation['written']) => core.Expression,
  ): core.Expression {
    const values: core.Expression[] = [];
    const sources: core.Expression[] = [];
    const written: (core.Site | undefined)[] = [];
    const from = (index: number): core.Expression =>
      index === expressions.length
        ? body(values, sources, written)
        : this.holding(expressions[index], at, (value, origin) => {
            values.push(value);
            sources.push(origin);
            written.push(this.stepOf(expressions[index]));
            return from(index + 1);
          });
    return from(0);
  }

  private stepOf(expression: core.Expression): core.Site | undefined {
    switch (expression.kind) {
      case 'step':
        return expression.step.showsValue ? expression.step : this.stepOf(expression.body);
      case 'temporary':
        return this.shown.get(expression);
      case 'bind':
        return this.stepOf(expression.body);
      case 'call':
        return expression.isCheck ? this.stepOf(expression.args[0]) : undefined;
      case 'sequence':
        return this.stepOf(expression.items[expression.items.length - 1]);
      default:
        return undefined;
    }
  }

  /** Returns code with the same value and effects, which also leaves the value's origin in `into`. */
  private trace(expression: core.Expression, into: core.Temporary | undefined, at: Position): core.Expression {
    const effects = (each: core.Expression): core.Expression => this.trace(each, undefined, at);
    const beginning = (value: core.Expression, kind: 'constant' | 'noBranch'): core.Expression =>
      noting(value, into, (held) => call(origins.begun, [constant({ kind }), held, constant(at.site)]));
    switch (expression.kind) {
      case 'constant':
      case 'module':
      case 'lambda':
        return beginning(expression, 'constant');
      case 'temporary':
        return noting(expression, into, () => this.temporaries.get(expression) ?? absent);
      case 'read':
        return noting(expression, into, (held) => call(origins.confirmed, [held, read(shadowOf(expression.variable))]));
      case 'write':
        return this.write(expression.variable, expression.value, at);
      case 'readField':
        return bind(effects(expression.object), (object) =>
          noting({ ...expression, object }, into, (held) =>
            call(origins.ofField, [object, constant(expression.field), held]),
          ),
        );
      case 'writeField':
        return bind(effects(expression.object), (object) =>
          this.holding(expression.value, at, (value, origin) => {
            const args = [
              object,
              constant(expression.field),
              value,
              origin,
              constant(at.site),
              read(shadowOf(at.routine)),
            ];
            return sequence([{ ...expression, object, value }, call(origins.storedInField, args)]);
          }),
        );
      case 'operate': {
        const sources = expression.operands.map(
          (each) => (each.kind === 'temporary' && this.temporaries.get(each)) || absent,
        );
        const operation = { ...expression, operands: expression.operands.map(effects) };
        return noting(operation, into, (held) => call(origins.computed, [held, constant(at.site), array(sources)]));
      }
      case 'request':
        return this.send([expression.receiver, ...expression.args], expression, into, at, ([receiver, ...args]) => ({
          ...expression,
          receiver,
          args,
        }));
      case 'call':
        return this.send(expression.args, expression, into, at, (args) => ({ ...expression, args }));
      case 'construct': {
        const { scope } = expression.layout;
        numberSlots(scope);
        const isClass = !at.site || expression.layout.name === at.routine.name;
        const caller = isClass ? read(shadowOf(at.routine)) : absent;
        const making = (object: core.Expression): core.Expression =>
          call(origins.made, [object, constant(at.site), caller]);
        const body = withShadows(scope, [making(read(scope.variables[0])), effects(expression.body)]);
        return noting({ ...expression, heir: expression.heir && effects(expression.heir), body }, into, making);
      }
      case 'bind':
        return accumulate(absent, (origin) => {
          const value = this.trace(expression.value, origin, at);
          this.temporaries.set(expression.temporary, origin);
          this.shown.set(expression.temporary, this.stepOf(expression.value));
          return { ...expression, value, body: this.trace(expression.body, into, at) };
        });
      case 'enter':
        numberSlots(expression.scope);
        return this.holdingAll(expression.args, at, (args, sources) => {
          const bindings = parametersOf(expression.scope).map((each, index) =>
            storing(each, { kind: 'binding', name: each.name }, sources[index] ?? absent, at),
          );
          return {
            ...expression,
            args,
            body: withShadows(expression.scope, [...bindings, this.trace(expression.body, into, at)]),
          };
        });
      case 'sequence': {
        const last = expression.items.length - 1;
        return sequence(expression.items.map((item, index) => this.trace(item, index === last ? into : undefined, at)));
      }
      case 'choice': {
        const { arms, otherwise } = expression;
        const isNothing = otherwise.kind === 'constant' && otherwise.value === state.runtime.nothing;
        return {
          kind: 'choice',
          arms: arms.map(({ test, then }) => ({ test: effects(test), then: this.trace(then, into, at) })),
          otherwise: isNothing ? beginning(otherwise, 'noBranch') : this.trace(otherwise, into, at),
        };
      }
      case 'loop':
        return { ...expression, body: effects(expression.body) };
      case 'return':
        return this.leaving(routinesByExit.get(expression.exit) ?? at.routine, expression.value, at, (value) => ({
          ...expression,
          value,
        }));
      case 'try': {
        const { body, handler, cleanup } = expression;
        return {
          kind: 'try',
          body: this.trace(body, into, at),
          handler: handler && { ...handler, body: this.trace(handler.body, into, at) },
          cleanup: cleanup && effects(cleanup),
        };
      }
      case 'leave':
      case 'rethrow':
        return expression;
      case 'shortcut':
        return this.trace(expression.general, into, at);
      case 'step': {
        const { step } = expression;
        const isAssignment = !step.showsValue && step.endsStatement && step.lookup !== undefined;
        if (isAssignment && isAt(step, at.statement)) at.statement.form = 'assignment';
        return { ...expression, body: this.trace(expression.body, into, { ...at, site: step }) };
      }
      case 'statement': {
        const { site, loop } = expression;
        if (loop && isAt(site, at.statement)) at.statement.form = 'loop';
        if (loop) return { ...expression, body: this.trace(expression.body, into, at) };
        const statement: Statement = { site };
        // A routine's first statement is the step that opens it.
        this.heading ??= { site, form: 'heading' };
        const body = this.trace(expression.body, into, { ...at, site, statement });
        return noting({ ...expression, body }, into, (held) =>
          call(origins.ofStatement, [constant(statement), held, into ?? absent]),
        );
      }
    }
  }

  private write(variable: core.Variable | core.Temporary, value: core.Expression, at: Position): core.Expression {
    return this.holding(value, at, (held, origin) => {
      if ('kind' in variable) {
        this.shown.set(variable, this.stepOf(value));
        return sequence([write(this.temporaries.get(variable) as core.Temporary, origin), write(variable, held)]);
      }
      // Outside any statement, a routine is copying an argument into a parameter that can be assigned to.
      const noted = at.site
        ? storing(variable, { kind: 'assignment', name: variable.name }, origin, at)
        : this.receiving(variable, origin, at);
      return sequence([write(variable, held), noted]);
    });
  }

  private send(
    operands: readonly core.Expression[],
    original: core.Request | core.Call,
    into: core.Temporary | undefined,
    at: Position,
    rebuild: (values: core.Expression[]) => core.Expression,
  ): core.Expression {
    return this.holdingAll(operands, at, (values, sources, written) => {
      const { site } = original;
      const particulars = original.kind === 'request' ? { selector: original.selector } : { isCheck: original.isCheck };
      const operation: Operation = { site, near: site ?? at.site, written, ...particulars };
      return bind(call(origins.sending, [constant(operation), array(values), array(sources)]), (send) =>
        bind(rebuild(values), (result) => {
          const origin = call(origins.answered, [send, result]);
          return sequence([into ? write(into, origin) : origin, result]);
        }),
      );
    });
  }
}

/** Emits a student's code with its shadows. It takes the same steps as in any other replay. */
export class TracingEmitter extends Emitter {
  override bodyOf(routine: core.Routine, owner?: core.ClassLayout): core.Expression {
    return this.visible ? new Rewriter().routine(routine, owner) : routine.body;
  }
}
