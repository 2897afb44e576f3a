// Evaluates the JavaScript for a module. This is the only place where text becomes code.
import type { ClassLayout, Field, Member, Module, Variable } from '../core/core';
import { Activation, Cell, type Slot } from './activation';
import { countSlots } from './allocation';
import { direct } from './direct-calls';
import { Emitter, resultOf } from './emit/emitter';
import { emitLambda } from './emit/routines';
import { fieldKey, insideKey, partKey } from './keys';
import { adopt } from './late-parents';
import { machine } from './machine';
import { install } from './natives';
import type { Mode, Runtime } from './runtime';
import { NonLocalReturn, returning, Thrown } from './signals';
import * as support from './support';
import {
  CALLING,
  Instance,
  type KeptParameter,
  type Method,
  type MethodTable,
  type Outcome,
  type Shape,
  type Value,
} from './values';

export interface LinkedModule {
  readonly start: () => Outcome;
  /** Hands what `start` returned to the modules that import this one. */
  readonly publish: (value: Value) => void;
  /** Its global scope, as the latest run has left it. */
  readonly globals: () => Activation;
  /** The variables of all its global scopes, including those that no pane shows. */
  readonly slots: () => [Variable, Slot][];
}

interface Exports {
  readonly start: () => Outcome;
  readonly globals: () => Slot[];
  readonly slots: () => Slot[];
  /** The watched mode's own record of the global scope, once it has been entered. */
  readonly activation: () => Activation | undefined;
  readonly layouts: { readonly type: { prototype: object }; readonly methods: Method[] }[];
}

/** Code of one edition is never linked with another's. Traced code runs in the watched mode. */
type Edition = Mode | 'traced';

const forEachMode = <Key extends object, Entry>(): Record<Edition, WeakMap<Key, Entry>> => ({
  fast: new WeakMap(),
  deep: new WeakMap(),
  watched: new WeakMap(),
  traced: new WeakMap(),
});

const linked = forEachMode<Module, LinkedModule>();
const linkedParts = forEachMode<ClassLayout, Part>();

/** Which locals need cells is found by emitting, so a module that has any is emitted a second time. */
export function emitModule(
  module: Module,
  mode: Mode,
  runtime: Runtime,
  Kind = Emitter,
): { emitter: Emitter; start: string } {
  const celled = new Set<Variable>();
  for (;;) {
    const emitter = new Kind(module.source, mode, runtime, celled);
    const start = emitLambda(emitter, { name: module.source.file, scope: { variables: [] }, body: module.body });
    if (!emitter.outdated) return { emitter, start };
  }
}

/** What JavaScript keeps in every object besides its slots. */
const HEADER_SLOTS = 2;

/**
 * Slots are made at once, so that JavaScript gives all of a constructor's objects one hidden class. But a slot that has ever
 * held `undefined` boxes every fraction put in it. So a field with an initialiser is only reserved, by a write that JavaScript
 * counts but never runs, and the initialiser makes it. Until then it reads as `undefined` all the same.
 */
export function constructors({ layouts, watched }: Emitter, edition: Edition): string[] {
  const ownKeys = new Map(layouts.map(({ layout, captureKeys }) => [layout, captureKeys]));
  return layouts.map(({ layout, constructorName }) => {
    const parts = [...new Set(layout.parts)];
    const fields = parts.flatMap((part) => part.fields);
    // A module's methods run between its declarations, and would meet a new hidden class after each.
    const isReserved = ({ hasInitialiser }: Field): boolean => hasInitialiser === true && layout.kind === 'object';
    const reserved = fields.filter(isReserved).map(fieldKey);
    const made = [
      ...fields.filter((field) => !isReserved(field)).map(fieldKey),
      ...parts.flatMap((part) => ownKeys.get(part) ?? linkedParts[edition].get(part)?.captureKeys ?? []),
    ];
    const writes = (keys: string[]): string => keys.map((key) => `this.${key} = undefined;`).join(' ');
    const size = made.length + reserved.length + (watched ? 1 : 0) + HEADER_SLOTS;
    const serial = watched ? 'this.serial = ++m.serial;' : '';
    const body = `${writes(made)} if (false) { ${writes(reserved)} } ${serial} countSlots(this, ${size});`;
    return `function ${constructorName}() { ${body} }`;
  });
}

const globalVariables = ({ symbols }: Emitter): [name: string, Variable][] =>
  [...symbols.variables].filter(([name]) => symbols.globals.has(name));

// A parameter is cheaper to use than a `const`, which JavaScript checks for a value each time. But a call can have only so many.
const MOST_PARAMETERS = 5000;

function evaluate(
  module: Module,
  mode: Mode,
  runtime: Runtime,
  Kind: typeof Emitter,
  edition: Edition,
): { emitter: Emitter; exports: Exports } {
  const { emitter, start } = emitModule(module, mode, runtime, Kind);
  const { constants, sites, globals, seldomCalled } = emitter.symbols;
  const layouts = emitter.layouts.map(
    ({ constructorName, methodNames }) => `{ type: ${constructorName}, methods: [${[...methodNames.values()]}] }`,
  );
  // JavaScript keeps a large object as a hash table, unless it is a prototype. Then its methods can be inlined.
  const [numbers, strings, booleans] = [runtime.number, runtime.string, runtime.boolean].map(({ table }): unknown =>
    Object.create(table),
  );
  const imports = {
    ...support,
    countSlots,
    Cell,
    NonLocalReturn,
    returning,
    Thrown,
    CALLING,
    m: machine,
    direct,
    sites,
    numbers,
    strings,
    booleans,
  };
  const names = [...Object.keys(imports), ...constants.map((_, index) => `k${index}`)];
  const values = [...Object.values(imports), ...constants];
  const code = [
    `'use strict';`,
    ...names.slice(MOST_PARAMETERS).map((name, index) => `const ${name} = others[${index}];`),
    // It leaves out booleans so as to be short enough for JavaScript always to inline it.
    `function methodsOf(value) { return typeof value === 'number' ? numbers : typeof value === 'string' ? strings : value; }`,
    `function leaving(error, at) { return unwind(error, sites[at]); }`,
    `var seldomCalled = Object.create({ ${[...seldomCalled]} });`,
    // With `var`, JavaScript need not check at every use that the name has been initialised.
    ...[...globals].map((name) => `var ${name};`),
    ...constructors(emitter, edition),
    ...emitter.hoisted,
    `return { start: ${start}, layouts: [${layouts}],`,
    `activation: () => ${emitter.activationOf(module.scope)},`,
    `slots: () => [${globalVariables(emitter).map(([name]) => name)}],`,
    `globals: () => [${module.scope.variables.map((variable) => emitter.symbols.variable(variable))}] };`,
  ].join('\n');
  const factory = new Function('others', ...names.slice(0, MOST_PARAMETERS), code) as (...args: unknown[]) => Exports;
  return { emitter, exports: factory(values.slice(MOST_PARAMETERS), ...values.slice(0, MOST_PARAMETERS)) };
}

/** A module's imports must have been linked before it. */
export function link(
  module: Module,
  mode: Mode,
  runtime: Runtime,
  Kind = Emitter,
  edition: Edition = mode,
): LinkedModule {
  const known = linked[edition].get(module);
  if (known) return known;
  const { emitter, exports } = evaluate(module, mode, runtime, Kind, edition);
  emitter.layouts.forEach(({ layout, methodNames, captureKeys, kept, labelKey }, index) => {
    const { methods } = exports.layouts[index];
    const bySelector = [...methodNames.keys()].map((selector, at) => [selector, methods[at]] as const);
    linkedParts[edition].set(layout, { methods: new Map(bySelector), captureKeys, kept, labelKey });
  });
  emitter.layouts.forEach(({ layout }, index) => {
    const partOf = (part: ClassLayout): Part => linkedParts[edition].get(part) as Part;
    exports.layouts[index].type.prototype = prototypeFor(layout, runtime.base, partOf);
  });
  const variables = globalVariables(emitter).map(([, variable]) => variable);
  const result: LinkedModule = {
    start: exports.start,
    publish: (value) => void (resultOf(module).value = value),
    globals: () => exports.activation() ?? new Activation(module.scope, undefined, exports.globals(), 0),
    slots: () => exports.slots().map((slot, index) => [variables[index], slot]),
  };
  linked[edition].set(module, result);
  return result;
}

/** The compiled methods of one class, once its module has been evaluated. */
export interface Part {
  readonly methods: ReadonlyMap<string, Method>;
  readonly captureKeys: readonly string[];
  readonly kept: readonly KeptParameter[];
  readonly labelKey?: string;
}

type Slots = Record<string, unknown>;

/**
 * One trait can be used twice in an object, with different arguments. Both uses write the same slots, so such an object
 * keeps a copy after each, and a method puts its own use's copy back before it starts.
 */
class RepeatedParts {
  private readonly copies = new WeakMap<object, Map<ClassLayout, Slots[]>>();

  keep(object: Slots, layout: ClassLayout, { captureKeys }: Part): void {
    const copies = this.copies.get(object) ?? new Map<ClassLayout, Slots[]>();
    const copy = Object.fromEntries(captureKeys.map((key) => [key, object[key]]));
    this.copies.set(object, copies.set(layout, [...(copies.get(layout) ?? []), copy]));
  }

  restoring(method: Method, layout: ClassLayout, use: number): Method {
    return (self: Value, ...args: Value[]) => {
      Object.assign(self, this.copies.get(self as Instance)?.get(layout)?.[use]);
      return method(self, ...args);
    };
  }
}

/** Makes the prototype that all the objects of a class share. */
function prototypeFor(layout: ClassLayout, base: Shape, partOf: (layout: ClassLayout) => Part): object {
  const { name, kind, parts, members } = layout;
  const table = Object.create(Instance.prototype) as MethodTable;
  const usesOf = (part: ClassLayout, before = parts.length): number =>
    parts.slice(0, before).filter((other) => other === part).length;
  const repeated = new Set(parts.filter((part) => partOf(part).captureKeys.length > 0 && usesOf(part) > 1));
  const repeats = new RepeatedParts();

  function methodOf({ part, original }: Member): Method {
    if (part === undefined) return base.table[insideKey(original)] as Method;
    const method = partOf(parts[part]).methods.get(original) as Method;
    return repeated.has(parts[part]) ? repeats.restoring(method, parts[part], usesOf(parts[part], part)) : method;
  }

  function keepCaptures(this: Slots, part: ClassLayout): void {
    if (repeated.has(part)) repeats.keep(this, part, partOf(part));
  }

  for (const member of members) install(table, member, methodOf(member));
  const features = new Map(members.map((member) => [member.selector, member]));
  const shape: Shape = {
    name,
    kind,
    features,
    layout,
    kept: [...new Set(parts)].reverse().flatMap((part) => partOf(part).kept),
    labelKey: parts.map((part) => partOf(part).labelKey).find(Boolean),
    table,
    matchCache: [],
  };
  const marks = Object.fromEntries(parts.map((part) => [partKey(part), true]));
  if (layout.hasLateParent) Object.assign(table, { adopt });
  return Object.assign(table, marks, { shape, keepCaptures: repeated.size > 0 ? keepCaptures : undefined });
}
