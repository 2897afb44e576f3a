// Evaluates the JavaScript for a module. This is the only place where text becomes code.
import type { ClassLayout, Module, Variable } from '../core/core';
import { Activation, Cell } from './activation';
import { countSlots } from './allocation';
import { Emitter, resultOf } from './emit/emitter';
import { emitLambda } from './emit/routines';
import { fieldKey } from './keys';
import { machine } from './machine';
import type { Mode } from './mode';
import type { Runtime } from './runtime';
import { prototypeFor, type Part } from './shapes';
import { NonLocalReturn } from './signals';
import * as support from './support';
import { CALLING, type Method, type Outcome, type Value } from './values';

export interface LinkedModule {
  readonly start: () => Outcome;
  /** Hands what `start` answered to the modules that import this one. */
  readonly publish: (value: Value) => void;
  /** Its global scope, as the latest run has left it. */
  readonly globals: () => Activation;
}

interface Exports {
  readonly start: () => Outcome;
  readonly globals: () => (Value | Cell | undefined)[];
  /** The watched mode's own record of the global scope, once it has been entered. */
  readonly activation: () => Activation | undefined;
  readonly layouts: { readonly type: { prototype: object }; readonly methods: Method[] }[];
}

const linked = { fast: new WeakMap<Module, LinkedModule>(), watched: new WeakMap<Module, LinkedModule>() };
const parts = { fast: new WeakMap<ClassLayout, Part>(), watched: new WeakMap<ClassLayout, Part>() };

/** Which locals need cells is found by emitting, so a module that has any is emitted a second time. */
export function emitModule(module: Module, mode: Mode): { emitter: Emitter; start: string } {
  const celled = new Set<Variable>();
  for (;;) {
    const emitter = new Emitter(module.source, mode, celled);
    const start = emitLambda(emitter, { name: module.source.file, scope: { variables: [] }, body: module.body });
    if (!emitter.outdated) return { emitter, start };
  }
}

/** What the host keeps in every object besides its slots. */
const HEADER_SLOTS = 2;

/** Every slot is made at once, so that all of a constructor's objects have one layout in the host. */
function constructors({ layouts, watched }: Emitter, mode: Mode): string[] {
  const ownKeys = new Map(layouts.map(({ layout, captureKeys }) => [layout, captureKeys]));
  return layouts.map(({ layout, constructorName }) => {
    const keys = layout.parts.flatMap((part) => [
      ...part.fields.map(fieldKey),
      ...(ownKeys.get(part) ?? parts[mode].get(part)?.captureKeys ?? []),
    ]);
    const slots = [...new Set(keys)].map((key) => `this.${key} = undefined;`);
    if (watched) slots.push('this.serial = ++m.serial;');
    return `function ${constructorName}() { ${slots.join(' ')} countSlots(this, ${slots.length + HEADER_SLOTS}); }`;
  });
}

function evaluate(module: Module, mode: Mode, runtime: Runtime): { emitter: Emitter; exports: Exports } {
  const { emitter, start } = emitModule(module, mode);
  const { constants, sites, globals } = emitter.symbols;
  const layouts = emitter.layouts.map(
    ({ constructorName, methodNames }) => `{ type: ${constructorName}, methods: [${[...methodNames.values()]}] }`,
  );
  const numbers = runtime.number.table;
  const strings = runtime.string.table;
  const booleans = runtime.boolean.table;
  const imports = {
    ...support,
    countSlots,
    Cell,
    NonLocalReturn,
    CALLING,
    m: machine,
    sites,
    numbers,
    strings,
    booleans,
  };
  const code = [
    `'use strict';`,
    `const { ${Object.keys(imports)} } = imports;`,
    `const methodsOf = (value) => typeof value === 'object' ? value
      : typeof value === 'string' ? strings : typeof value === 'number' ? numbers : booleans;`,
    ...constants.map((_, index) => `const k${index} = constants[${index}];`),
    // With `var`, the host need not check at every use that the name has been initialised.
    ...[...globals].map((name) => `var ${name};`),
    ...constructors(emitter, mode),
    ...emitter.hoisted,
    `return { start: ${start}, layouts: [${layouts}],`,
    `activation: () => ${emitter.activationOf(module.scope)},`,
    `globals: () => [${module.scope.variables.map((variable) => emitter.symbols.variable(variable))}] };`,
  ].join('\n');
  const factory = new Function('imports', 'constants', code) as (...args: unknown[]) => Exports;
  return { emitter, exports: factory(imports, constants) };
}

/** A module's imports must have been linked before it. */
export function link(module: Module, mode: Mode, runtime: Runtime): LinkedModule {
  const known = linked[mode].get(module);
  if (known) return known;
  const { emitter, exports } = evaluate(module, mode, runtime);
  emitter.layouts.forEach(({ layout, methodNames, captureKeys, kept }, index) => {
    const { methods } = exports.layouts[index];
    const bySelector = [...methodNames.keys()].map((selector, at) => [selector, methods[at]] as const);
    parts[mode].set(layout, { methods: new Map(bySelector), captureKeys, kept });
  });
  emitter.layouts.forEach(({ layout }, index) => {
    const partOf = (part: ClassLayout): Part => parts[mode].get(part) as Part;
    exports.layouts[index].type.prototype = prototypeFor(layout, runtime.base, partOf);
  });
  const result: LinkedModule = {
    start: exports.start,
    publish: (value) => void (resultOf(module).value = value),
    globals: () => exports.activation() ?? new Activation(module.scope, undefined, exports.globals(), 0),
  };
  linked[mode].set(module, result);
  return result;
}
