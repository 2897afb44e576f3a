// An object's state is often not in fields at all, but in the parameters of the class that made it.
import type { ClassLayout } from '../core/core';
import { Activation } from '../engine/activation';
import type { Instance } from '../engine/values';
import { encloses } from '../source/span';
import type { Program } from './compile';
import { activationsFrom, variableBindings, type Binding } from './live-scopes';

const used = new WeakMap<ClassLayout, ReadonlySet<unknown>>();

/** The declarations that a constructor's methods mention. */
function usedByMethods(layout: ClassLayout, program: Program): ReadonlySet<unknown> {
  const known = used.get(layout);
  if (known) return known;
  const places = [...layout.methods.values()].flatMap(({ scope }) => scope.lexical?.place ?? []);
  const references = (places[0] && program.names(places[0].file)?.referencesAt()) ?? [];
  const declarations = new Set(
    references
      .filter(({ kind, spans }) => kind === 'lexical' && places.some(({ span }) => encloses(span, spans[0])))
      .map((reference) => reference.find()?.entry.declaration),
  );
  used.set(layout, declarations);
  return declarations;
}

/** The variables from around an object's constructor that its methods go on using. The run must be watched. */
export function keptVariables(object: Instance, program: Program): Binding[] {
  const parts = object.shape.layout?.parts ?? [];
  const around = Object.values(object).flatMap((slot) =>
    slot instanceof Activation ? [...activationsFrom(slot)] : [],
  );
  return [...new Set(around)]
    .filter(({ scope }) => !scope.global)
    .flatMap(variableBindings)
    .filter(({ declaration }) => parts.some((part) => usedByMethods(part, program).has(declaration)));
}
