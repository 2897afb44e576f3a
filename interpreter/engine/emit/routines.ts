// Blocks, methods and object constructors.
import type { ClassLayout, Construct, Routine, Variable } from '../../core/core';
import type { RoutineFacts } from '../activation';
import { MOST_DIRECT_CALLS } from '../direct-calls';
import { captureKey, partKey } from '../keys';
import type { KeptParameter } from '../values';
import { discard, JsFunction, type Context, type Destination } from './context';

interface Written {
  readonly fn: JsFunction;
  readonly parameters: string[];
  readonly body: string;
}

function writeFunction(context: Context, routine: Routine, owner?: ClassLayout): Written {
  const { symbols } = context;
  const outer = context.fn;
  const fn = (context.fn = new JsFunction(outer, context.resumable || owner !== undefined, routine.exit));
  const named = (variable: Variable): string => fn.declare(symbols.variable(variable));
  const parameters = [
    owner ? named(owner.scope.variables[0]) : '_',
    ...routine.scope.variables.filter(({ role }) => role === 'parameter').map(named),
  ];
  // These two scopes end with the function, so nothing needs to leave them.
  if (owner && !owner.scope.global && routine.scope.lexical) context.enter(owner.scope, undefined);
  context.enter(routine.scope, undefined);
  context.emit(context.bodyOf(routine, owner), { kind: 'return' });
  fn.finish();
  context.fn = outer;

  const target = routine.exit && symbols.label(routine.exit);
  // If a block inside returns from this routine, the name of its `NonLocalReturn` is among the free names.
  const isReturnTarget = target !== undefined && fn.free.delete(target);
  return { fn, parameters, body: frameBody(context, fn, isReturnTarget ? target : undefined) };
}

/** Wraps a function's lines in what catches a block's return, and what puts the call into an exception's trace. */
function frameBody(context: Context, fn: JsFunction, target: string | undefined): string {
  const traced = fn.hasSites && !context.resumable;
  const locals = [
    ...fn.temporaries,
    ...(traced ? ['at'] : []),
    ...(fn.callsSeldom && !context.resumable ? ['seldom = seldomCalled'] : []),
    ...(target ? [`${target} = new NonLocalReturn()`] : []),
  ];
  const prologue = locals.length > 0 ? `var ${locals.join(', ')};\n` : '';
  const lines = fn.lines.join('\n');
  const isStepped = fn.hasSites && context.visible;
  if (!traced && !target && !isStepped) return prologue + lines;
  const arrival = target ? `if (error === ${target}) return ${target}.result;\n` : '';
  const passOn = traced ? 'throw leaving(error, at);' : isStepped ? 'frame.escaping = error;' : 'throw error;';
  const departure = target ? ` finally { ${target}.live = false; }` : '';
  return `${prologue}try {\n${lines}\n} catch (error) {\n${arrival}${passOn}\n}${departure}`;
}

function factsOf(context: Context, routine: Routine, fn: JsFunction): string {
  const { symbols } = context;
  const captured = [...fn.free].flatMap((name) => symbols.variables.get(name) ?? []);
  const facts: RoutineFacts = { routine, sites: fn.hasSites ? symbols.sites : undefined, captured };
  return symbols.constant(facts);
}

/** What the emitter writes for a call. Code that takes no steps has no other `yield`. */
const SUSPENDABLE_CALL = /^if \(\((.*)\) === CALLING\) t\d+ = yield CALLING;$/gm;

/** For the deep mode: a generator's body as a plain function, none of whose calls is ever suspended. Returns its name. */
function directTwin(context: Context, fn: JsFunction, names: string, body: string): string {
  const name = context.symbols.fresh('d');
  const entry = `const frame = direct.enter(${fn.hasSites ? 'sites' : 'undefined'});`;
  const tracing = fn.hasSites ? 'catch (error) { throw unwind(error, sites[frame.at]); }' : '';
  const plain = body.replace(SUSPENDABLE_CALL, '$1;');
  context.hoisted.push(
    `function ${name}(${names}) {\n${entry}\ntry {\n${plain}\n} ${tracing} finally { direct.depth--; }\n}`,
  );
  return name;
}

/**
 * The statements that run a written function, given its parameters and free names. If it is resumable its body is a
 * hoisted generator, because JavaScript is very slow to make a new generator function for each block.
 */
function invocation(context: Context, routine: Routine, { fn, parameters, body }: Written): string {
  if (!fn.yields && !(context.resumable && fn.hasSites)) return body;
  const generator = context.symbols.fresh('g');
  const names = [...fn.free, ...parameters, ...(fn.passesReturns ? ['expected'] : [])].join(', ');
  context.hoisted.push(
    `function* ${generator}(${names}) {\n${fn.hasSites ? 'const frame = m.frame;\n' : ''}${body}\n}`,
  );
  if (!context.watched) {
    const onHeap = `m.callOnHeap(${generator}(${names}), ${factsOf(context, routine, fn)})`;
    return `return direct.depth < ${MOST_DIRECT_CALLS} ? ${directTwin(context, fn, names, body)}(${names}) : ${onHeap};`;
  }
  const shown = context.visible ? routine.signature?.parameters : undefined;
  const values = shown && `, [${[parameters[0], ...shown.map((each) => context.symbols.variable(each))]}]`;
  return `return m.call(${generator}(${names}), ${factsOf(context, routine, fn)}${values ?? ''});`;
}

export function emitLambda(context: Context, routine: Routine): string {
  const written = writeFunction(context, routine);
  for (const name of written.fn.free) context.use(name);
  const expectation = written.fn.passesReturns ? 'const expected = _ === returning;\n' : '';
  const lambda = `(${written.parameters.join(', ')}) => {\n${expectation}${invocation(context, routine, written)}\n}`;
  if (!context.visible) return lambda;
  return `closure(${lambda}, ${factsOf(context, routine, written.fn)}, ${context.activation})`;
}

/** Methods are shared by all of a constructor's objects, so what they use from around it is kept in the object. */
function emitMethods(context: Context, layout: ClassLayout): { constructorName: string; captured: Set<string> } {
  const captured = new Set<string>();
  const methodNames = new Map<string, string>();
  for (const [selector, routine] of layout.methods) {
    const written = writeFunction(context, routine, layout);
    const [self] = written.parameters;
    const loads = [...written.fn.free].map((name) => {
      captured.add(name);
      return `const ${name} = ${self}.${captureKey(layout, name)};\n`;
    });
    const name = context.symbols.fresh('method');
    if (written.fn.passesReturns) loads.push(`const expected = isExpected(${name});\n`);
    const body = loads.join('') + invocation(context, routine, written);
    context.hoisted.push(`function ${name}(${written.parameters.join(', ')}) {\n${body}\n}`);
    methodNames.set(selector, name);
  }
  const constructorName = context.symbols.fresh('Object');
  const captureKeys = [...captured].map((name) => captureKey(layout, name));
  const parameters = [...captured].flatMap((name) => {
    const variable = context.symbols.variables.get(name);
    const place = variable?.declaration?.place;
    return variable?.role === 'parameter' ? { name: variable.name, key: captureKey(layout, name), place } : [];
  });
  const kept = parameters.filter(({ place }) => place).map(({ name, key }): KeptParameter => [name, key]);
  const labelKey = context.source.library ? parameters.find(({ name }) => name === 'label')?.key : undefined;
  context.layouts.push({ layout, constructorName, methodNames, captureKeys, kept, labelKey });
  return { constructorName, captured };
}

export function emitConstruct(context: Context, { layout, heir, body }: Construct, destination: Destination): void {
  const { fn, symbols } = context;
  const [givenHeir] = context.operands(heir ? [heir] : []);
  const object = fn.temporary();
  const create = (): string => {
    const { constructorName, captured } = emitMethods(context, layout);
    const fresh = `new ${constructorName}()`;
    const takesPart = `${givenHeir} !== undefined && (${givenHeir}.${partKey(layout)} === true || ${givenHeir}.adopt?.(${constructorName}.prototype))`;
    const creation = [`${object} = ${heir ? `${takesPart} ? ${givenHeir} : ${fresh}` : fresh};`];
    for (const name of captured) creation.push(`${object}.${captureKey(layout, name)} = ${context.use(name)};`);
    if (heir && captured.size > 0) {
      creation.push(`if (${object}.keepCaptures !== undefined) ${object}.keepCaptures(${symbols.constant(layout)});`);
    }
    return creation.join('\n');
  };
  const start = fn.reserveLine();
  // A method enters its object's scope anew, but a module's scope is global, and its methods are inside it.
  if (!layout.scope.global) fn.writeLater(start, create);
  fn.line('{');
  const leave = context.enter(layout.scope, [object]);
  const [self] = layout.scope.variables;
  if (layout.scope.global) {
    fn.writeLater(start, create);
    fn.localCopies.set(self, object);
  }
  context.emit(body, discard);
  fn.localCopies.delete(self);
  leave();
  fn.line('}');
  context.deliver(object, destination);
}
