// Turns core into JavaScript, in any mode.
import type { Call, Choice, Expression, Module, Request, Site, Step, Try } from '../../core/core';
import { fieldKey, verdictKey } from '../keys';
import { bodyOf, isCallOnly, isSimple, isStable, isWrapper, operandsOf, type Wrapper } from './classify';
import { Context, delivery, discard, type Destination } from './context';
import { Dispatch } from './dispatch';
import { operatorCode } from './operators';
import { emitConstruct, emitLambda } from './routines';

const results = new WeakMap<Module, { value?: unknown }>();

/** Where a module leaves its value for those that import it. */
export function resultOf(module: Module): { value?: unknown } {
  if (!results.has(module)) results.set(module, { value: undefined });
  return results.get(module) as { value?: unknown };
}

export class Emitter extends Context {
  /** Those that the watched mode reports as they begin. */
  readonly statements: Extract<Expression, { kind: 'statement' }>[] = [];
  private isInFallback = false;
  private readonly methods = new Dispatch(this, this.runtime);

  operands(all: readonly Expression[]): string[] {
    const expressions = all.map((expression) => this.forMode(expression));
    const lastWithEffects = expressions.findLastIndex((expression) => !isSimple(expression));
    const codes: string[] = [];
    for (const expression of expressions) {
      const inPlace = isStable(expression) || codes.length > lastWithEffects;
      codes.push(inPlace ? this.simple(expression) : this.held(expression));
    }
    return codes;
  }

  /** Expressions that only wrap a body are handled in a loop, not by recursion, so that deeply nested code fits the small stack of a worker. */
  emit(whole: Expression, destination: Destination): void {
    const { fn, symbols } = this;
    const { temporariesInUse } = fn;
    const closings: (() => void)[] = [];
    // Whether the statement's trail is dropped as soon as the expression has its value. A `return` leaves it for a `finally`.
    let isClosing = false;
    let expression = this.forMode(whole);
    for (; isWrapper(expression); expression = this.forMode(bodyOf(expression))) {
      if (expression.kind === 'bind') {
        const { temporary, value } = expression;
        this.temporaries.set(temporary, temporary.reassigned ? this.held(value) : this.named(value));
      } else if (expression.kind === 'sequence') {
        for (const item of expression.items.slice(0, -1)) this.emit(item, discard);
      } else if (expression.kind === 'enter') {
        const args = this.operands(expression.args);
        fn.line('{');
        closings.push(() => fn.line('}'), this.enter(expression.scope, args));
      } else if (expression.kind === 'statement' && expression.loop) {
        closings.push(this.beginLoop(expression.loop, expression.site));
        isClosing = false;
      } else if (expression.kind === 'statement') {
        const trailTop = fn.temporary();
        this.statements.push(expression);
        fn.line(`${trailTop} = m.begin(sites, ${symbols.site(expression.site)});`);
        isClosing = destination.kind !== 'return';
        closings.push(() => fn.line(`m.trailTop = ${trailTop};`));
      } else {
        const target = this.holderFor(destination);
        closings.push(this.takeStep.bind(this, expression.step, target, destination, isClosing));
        isClosing = false;
        destination = { kind: 'assign', target };
      }
    }
    this.dispatch(expression, destination);
    for (const close of closings.reverse()) close();
    fn.temporariesInUse = temporariesInUse;
  }

  /** Tells the machine that a loop or a turn begins, and returns how to end it. */
  private beginLoop(part: 'whole' | 'turn', site: Site): () => void {
    const { fn } = this;
    const where = `sites[${this.symbols.site(site)}]`;
    fn.hasSites = true;
    if (part === 'whole') {
      fn.line(`m.beginLoop(${where});\ntry {`);
      return () => fn.line('} finally { m.endLoop(); }');
    }
    const loop = fn.temporary();
    fn.line(`${loop} = m.beginTurn(${where}, ${this.activation});`);
    return () => this.mayPause(`m.endTurn(${loop}, ${this.activation})`);
  }

  private takeStep(step: Step, value: string, destination: Destination, isClosing: boolean): void {
    this.fn.hasSites = true;
    this.mayPause(`m.${isClosing ? 'closingStep' : 'step'}(${this.symbols.site(step)}, ${value}, ${this.activation})`);
    this.deliver(value, destination);
  }

  /** Chooses between a shortcut's two ways, and drops the steps that this code does not take. */
  private forMode(expression: Expression): Exclude<Expression, { kind: 'shortcut' }> {
    if (expression.kind === 'shortcut') {
      const isBarred = expression.fastOnly ? this.resumable : this.watched;
      return this.forMode(isBarred ? expression.general : expression.fast);
    }
    const instrumented = expression.kind === 'step' || expression.kind === 'statement';
    return instrumented && !this.visible ? this.forMode(expression.body) : expression;
  }

  /** A variable for a value on its way to the destination. A generator has to make room for each, so few are best. */
  private holderFor(destination: Destination): string {
    return destination.kind === 'assign' ? destination.target : this.fn.temporary();
  }

  private held(expression: Expression): string {
    const target = this.fn.temporary();
    this.emit(expression, { kind: 'assign', target });
    return target;
  }

  /** A name for the value, which can be used many times. */
  private named(instrumented: Expression): string {
    const expression = this.forMode(instrumented);
    if (isStable(expression)) return this.simple(expression);
    if (expression.kind !== 'sequence' || bodyOf(expression).kind !== 'constant') return this.held(expression);
    // An assignment ends in a constant, which needs no temporary.
    this.emit(expression, discard);
    return this.simple(bodyOf(expression));
  }

  private simple(expression: Expression): string {
    switch (expression.kind) {
      case 'constant':
        return this.symbols.constant(expression.value);
      case 'temporary':
        return this.temporaries.get(expression) as string;
      case 'module':
        return `${this.symbols.constant(resultOf(expression.module))}.value`;
      case 'read':
        return this.reference(expression.variable);
      case 'operate': {
        const { operator, operands } = expression;
        if (operator !== 'verdict') return operatorCode[operator](...this.operands(operands));
        const key = operands[1] as Extract<Expression, { kind: 'constant' }>;
        return `(${this.simple(operands[0])}).${verdictKey(key.value as number)}`;
      }
      default:
        throw new Error(`A ${expression.kind} is not simple.`);
    }
  }

  private dispatch(expression: Exclude<Expression, Wrapper | { kind: 'shortcut' }>, destination: Destination): void {
    const { fn, symbols } = this;
    switch (expression.kind) {
      case 'constant':
      case 'temporary':
      case 'module':
      case 'operate':
        return this.deliver(this.simple(expression), destination);
      case 'read': {
        const code = this.reference(expression.variable);
        if (expression.checked) this.requireValue(code, expression.variable.name, expression.site);
        return this.deliver(code, destination);
      }
      case 'write': {
        const { variable } = expression;
        const [value] = this.operands([expression.value]);
        if ('kind' in variable) fn.line(`${this.simple(variable)} = ${value};`);
        else {
          fn.line(`${this.reference(variable)} = ${value};`);
          this.noteWrite(variable);
        }
        return this.deliver('undefined', destination);
      }
      case 'readField': {
        const code = `${this.named(expression.object)}.${fieldKey(expression.field)}`;
        this.reach(expression.site);
        if (!expression.checked) return this.deliver(code, destination);
        const value = fn.temporary();
        this.requireValue(`(${value} = ${code})`, expression.field.name);
        return this.deliver(value, destination);
      }
      case 'writeField': {
        const object = this.named(expression.object);
        const value = this.named(expression.value);
        const key = fieldKey(expression.field);
        this.reach(expression.site);
        fn.line(`${object}.${key} = ${value};`);
        if (this.watched && expression.field.declaration) fn.line(`m.wrote(${object}, '${key}', ${value});`);
        return this.deliver('undefined', destination);
      }
      case 'request':
        return this.request(expression, destination);
      case 'call':
        return this.call(expression, destination);
      case 'lambda':
        return fn.writeLater(fn.reserveLine(), () => delivery(emitLambda(this, expression.routine), destination));
      case 'construct':
        return emitConstruct(this, expression, destination);
      case 'choice':
        return this.choice(expression, destination);
      case 'loop':
        fn.line(`${symbols.label(expression.label)}: for (;;) {`);
        if (this.watched) fn.line('m.iterate();');
        this.emit(expression.body, discard);
        fn.line('}');
        return this.deliver('undefined', destination);
      case 'leave':
        return fn.line(`break ${symbols.label(expression.label)};`);
      case 'return': {
        const { exit, value, site } = expression;
        if (exit === fn.exit) return this.emit(value, { kind: 'return' });
        const [result] = this.operands([value]);
        this.reach(site);
        const args = `${this.use(symbols.label(exit))}, ${result}, ${symbols.constant(exit.name)}`;
        if (this.watched) return fn.line(`returnTo(${args});`);
        fn.passesReturns = true;
        return fn.line(`return (expected ? passReturn : returnTo)(${args});`);
      }
      case 'try':
        return this.attempt(expression, destination);
      case 'rethrow':
        return fn.line(`throw ${this.simple(expression.thrown)};`);
    }
  }

  private requireValue(code: string, name: string, site?: Site): void {
    this.fn.line(`if (${code} === undefined) {`);
    this.reach(site);
    this.fn.line(`throw uninitialised(${this.symbols.constant(name)});\n}`);
  }

  private request(request: Request, destination: Destination): void {
    const { receiver, args, passesReturns, site } = request;
    const target = this.named(receiver);
    const values = this.operands(args);
    this.reach(site);
    const callee = this.methods.callee(request, target);
    if (passesReturns && !this.watched) this.invokePassingReturns(callee, target, values, passesReturns, destination);
    else this.invoke(`${callee}(${[target, ...values].join(', ')})`, true, destination, site);
  }

  /** Lets the callee give back a `NonLocalReturn`. That ends this call too, and is thrown only if the next caller is not ready for it. */
  private invokePassingReturns(
    callee: string,
    target: string,
    values: readonly string[],
    hint: NonNullable<Request['passesReturns']>,
    destination: Destination,
  ): void {
    const { fn } = this;
    const result = fn.temporary();
    fn.passesReturns = true;
    const always = hint === 'always';
    const receiver = hint === 'if applied' ? `expected && (${target}).ignoresReceiver ? returning : ${target}` : target;
    if (hint !== 'if applied') {
      fn.line(`${result} = ${callee};\n${always ? '' : 'if (expected) '}returning.callee = ${result};`);
      callee = result;
    }
    this.invoke(`${callee}(${[receiver, ...values].join(', ')})`, true, { kind: 'assign', target: result });
    fn.line(`if (${always ? '' : 'expected && '}${result} instanceof NonLocalReturn) {`);
    if (always && fn.exit) {
      const own = this.use(this.symbols.label(fn.exit));
      fn.line(`if (${result} === ${own}) return ${own}.result;`);
    }
    fn.line(`if (expected) return ${result};\nthrow ${result};\n}`);
    this.deliver(result, destination);
  }

  private call(call: Call, destination: Destination): void {
    const values = this.operands(call.args);
    this.reach(call.site);
    this.invoke(this.callCode(call, values), call.reentrant, destination, call.site);
  }

  private callCode(call: Call | Request, values: readonly string[]): string {
    if (call.kind === 'request') return `${this.methods.callee(call, values[0])}(${values.join(', ')})`;
    const native = this.symbols.constant(call.native);
    return `${call.isCheck || this.isInFallback ? this.seldom(native) : native}(${values.join(', ')})`;
  }

  /** The fallback of a guard, as one JavaScript expression. That takes less bytecode than statements do. */
  private callExpression(call: Call | Request): string {
    const steps: string[] = [];
    const values = operandsOf(call).map((operand) => {
      if (!isCallOnly(operand)) return this.simple(operand);
      const held = this.fn.temporary();
      steps.push(`${held} = ${this.callExpression(operand)}`);
      return held;
    });
    return `(${[...steps, ...this.reaching(call.site), this.callCode(call, values)].join(', ')})`;
  }

  private invoke(code: string, reentrant: boolean, destination: Destination, site?: Site): void {
    if (this.resumable && reentrant) {
      const result = this.holderFor(destination);
      this.fn.line(`if ((${result} = ${code}) === CALLING) ${result} = ${this.suspend(site)};`);
      this.deliver(result, destination);
    } else if (destination.kind === 'discard') this.fn.line(`${code};`);
    else this.deliver(code, destination);
  }

  private choice(choice: Choice, destination: Destination): void {
    const { arms, otherwise } = choice;
    const guard = arms.length === 1 && isSimple(arms[0].test) && isSimple(arms[0].then) && arms[0];
    if (!guard) return this.branch(choice, destination);
    const { isInFallback } = this;
    this.isInFallback = true;
    if (!this.resumable && destination.kind !== 'discard' && isCallOnly(otherwise)) {
      const code = `${this.simple(guard.test)} ? ${this.simple(guard.then)} : ${this.callExpression(otherwise)}`;
      this.deliver(code, destination);
    } else this.branch(choice, destination);
    this.isInFallback = isInFallback;
  }

  /** The arms stand side by side rather than nested, so that there can be any number of them. */
  private branch({ arms, otherwise }: Choice, destination: Destination): void {
    const { fn } = this;
    const { temporariesInUse } = fn;
    const end = this.symbols.fresh('l');
    fn.line(`${end}: {`);
    for (const { test, then } of arms) {
      fn.line(`if (${this.operands([test])[0]}) {`);
      fn.temporariesInUse = temporariesInUse;
      this.emit(then, destination);
      fn.line(`break ${end};\n}`);
    }
    this.emit(otherwise, destination);
    fn.line('}');
  }

  private attempt({ body, handler, cleanup }: Try, destination: Destination): void {
    const { fn } = this;
    const cleaning = cleanup && fn.temporary();
    if (cleaning) fn.line(`${cleaning} = true;\ntry {`);
    if (handler) {
      const thrown = fn.temporary();
      this.temporaries.set(handler.thrown, thrown);
      fn.line('try {');
      this.emit(body, destination);
      fn.line(`} catch (error) {\n${this.unwinding}${thrown} = intercept(error, ${this.siteReached});`);
      this.emit(handler.body, destination);
      fn.line('}');
    } else this.emit(body, destination);
    if (!cleanup) return;
    fn.line(`} catch (error) {\n${cleaning} = cleansUp(error, ${this.siteReached});\n${this.unwinding}throw error;`);
    fn.line(`} finally {\nif (${cleaning}) {`);
    this.emit(cleanup, discard);
    fn.line('}\n}');
  }
}
