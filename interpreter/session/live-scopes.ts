// Joins the scopes that the analysis found with the values that a run has put in them.
import type { Entry, LexicalScope } from '../analysis/names';
import { entryView, scopeView } from '../analysis/scopes';
import type { EntryView, ScopeView, VariableId } from '../analysis/views';
import type { Variable } from '../core/core';
import type { Activation, Closure } from '../engine/activation';
import { fieldKey } from '../engine/keys';
import { fieldsOf, fieldValue, showValue } from '../engine/show';
import { Instance, type Value } from '../engine/values';

/** A name that holds a value, or will. */
export interface Binding {
  readonly name: string;
  readonly declaration: object | undefined;
  readonly value: Value | undefined;
  readonly id: VariableId;
}

/** Says whether a variable was written by the step being shown. */
export type Changes = (variable: VariableId) => boolean;

/** With this holder, the slot is a name in the main module. A run on another thread knows no serials or slot keys. */
export const MAIN_MODULE = 0;

export function* activationsFrom(innermost: Activation | undefined): Generator<Activation> {
  for (let activation = innermost; activation; activation = activation.outer) yield activation;
}

/** The object whose own scope this is, if it is an object's. */
export function objectOf(activation: Activation): Instance | undefined {
  const first = activation.valueAt(0);
  // In another scope, the first slot may hold what is no value of the program's, such as a list of type arguments.
  const isSelf = first instanceof Instance && first.shape.layout?.parts.some((part) => part.scope === activation.scope);
  return isSelf ? first : undefined;
}

export const fieldBindings = (object: Instance): Binding[] =>
  fieldsOf(object).map((field) => ({
    name: field.name,
    declaration: field.declaration,
    value: fieldValue(object, field),
    id: { holder: object.serial ?? MAIN_MODULE, slot: fieldKey(field) },
  }));

export const variableBindings = (activation: Activation): Binding[] =>
  activation.scope.variables.flatMap(({ name, declaration }, index) => {
    const id = { holder: activation.serial, slot: String(index) };
    return declaration ? [{ name, declaration, value: activation.valueAt(index), id }] : [];
  });

export function valueOfVariable(variable: Variable, innermost: Activation | undefined): Value | undefined {
  for (const activation of activationsFrom(innermost)) {
    const index = activation.scope.variables.indexOf(variable);
    if (index >= 0) return activation.valueAt(index);
  }
  return undefined;
}

/** The variables from around a block that it uses. */
export function capturesOf(value: Value | undefined): { name: string; value: Value | undefined }[] | undefined {
  const view = typeof value === 'object' ? value.debugView() : undefined;
  if (view?.kind !== 'block') return undefined;
  const { facts, activation }: Closure = view.lambda;
  const variables = facts?.captured.filter((variable) => variable.declaration) ?? [];
  return variables.map((variable) => ({ name: variable.name, value: valueOfVariable(variable, activation) }));
}

function liveEntry(entry: Entry, binding: Binding | undefined, changes: Changes): EntryView {
  if (!binding) return entryView(entry);
  const { value, id } = binding;
  const captures = capturesOf(value)?.map((capture) => ({ name: capture.name, value: showValue(capture.value) }));
  return { ...entryView(entry), value: showValue(value), variable: id, changed: changes(id), captures };
}

/**
 * An object's scope is shown as that of the object that is really there, which may be an heir. A scope may also list
 * variables that are kept in another, which it finds among the `globals`.
 */
export function liveScope(
  lexical: LexicalScope,
  activation: Activation | undefined,
  changes: Changes,
  globals: readonly Binding[] = [],
): ScopeView {
  const object = activation && objectOf(activation);
  const actual = object?.shape.layout?.scope.lexical ?? lexical;
  const bindings = [...(activation ? variableBindings(activation) : []), ...(object ? fieldBindings(object) : [])];
  const byDeclaration = new Map([...globals, ...bindings].map((binding) => [binding.declaration, binding]));
  const entries = actual.entries.map((entry) => liveEntry(entry, byDeclaration.get(entry.declaration), changes));
  return scopeView(actual, entries);
}

export function globalScope(globals: Activation): ScopeView | undefined {
  if (!globals.scope.lexical) return undefined;
  const scope = liveScope(globals.scope.lexical, globals, () => false);
  const byName = (entry: EntryView): EntryView =>
    entry.variable ? { ...entry, variable: { holder: MAIN_MODULE, slot: entry.name } } : entry;
  return { ...scope, entries: scope.entries.map(byName) };
}

export function globalBinding(globals: Activation, name: string): Binding | undefined {
  const object = objectOf(globals);
  const bindings = [...variableBindings(globals), ...(object ? fieldBindings(object) : [])];
  return bindings.find((binding) => binding.name === name);
}

/** Finds in a replay the variable that `globalScope` has named. */
export const globalVariable = (globals: Activation, name: string): VariableId | undefined =>
  globalBinding(globals, name)?.id;
