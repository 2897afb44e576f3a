// The boxes of the object diagram: the scopes of the calls under way, and all that can be reached from them.
import type { LexicalScope } from '../analysis/names';
import { chainFrom } from '../analysis/scopes';
import type { ClassLayout, Site } from '../core/core';
import { Activation } from '../engine/activation';
import type { Frame } from '../engine/frame';
import { blockText, captionOf, firstOf, objectName, showValue } from '../engine/show';
import type { Instance, Value } from '../engine/values';
import { encloses } from '../source/span';
import type { Program } from './compile';
import {
  activationsFrom,
  capturesOf,
  fieldBindings,
  objectOf,
  variableBindings,
  type Binding,
  type Changes,
} from './live-scopes';
import { nameOf } from './stack';
import type { DiagramBox, DiagramRow } from './views';

// More than these do not fit a pane. Each unfolding shows another page of rows, and makes room for more boxes.
const ROWS_PER_PAGE = 20;
const BOXES_PER_PAGE = 64;
/** A variable gets this many boxes even when others have used up the page. */
const BOXES_PER_VARIABLE = 6;
/** Of a deep recursion, only the first call and this many of the last are drawn. */
const MOST_CALLS = 24;
/** Counting what was left out stops here, so that a step takes no longer in a huge structure. */
export const MOST_COUNTED = 1000;

type Slot = Pick<Binding, 'name' | 'value'> & Partial<Binding>;

interface Contents extends Pick<DiagramBox, 'kind' | 'title' | 'isRunning' | 'callsBefore'> {
  readonly size: number;
  slots(most: number): Slot[];
}

const listed = (kind: DiagramBox['kind'], title: string, slots: readonly Slot[]): Contents => ({
  kind,
  title,
  size: slots.length,
  slots: (most) => slots.slice(0, most),
});

const idOf = (object: Instance): string => `object ${object.serial}`;

/** Undefined for what is written in place: a simple value, a marker, or a module, whose insides are no concern here. */
function contentsOf(object: Instance, program: Program): Contents | undefined {
  if (object.serial === undefined) return undefined;
  const view = object.debugView();
  switch (view?.kind) {
    case 'simple':
      return undefined;
    case 'collection': {
      const { title, size, elements, firstIndex } = view;
      const label = (index: number): string => (firstIndex === undefined ? '' : String(firstIndex + index));
      const slots = (most: number): Slot[] => firstOf(elements, most).map((value, at) => ({ name: label(at), value }));
      return { kind: 'list', title: title || object.shape.name, size, slots };
    }
    case 'mapping': {
      const slots = (most: number): Slot[] =>
        firstOf(view.entries, most).map(([key, value]) => ({ name: showValue(key), value }));
      return { kind: 'table', title: view.title, size: view.size, slots };
    }
    case 'record': {
      const fields = Object.entries(view.fields).map(([name, value]) => ({ name, value }));
      return listed('object', view.title, fields);
    }
    case 'block':
      return listed('block', blockText(view.lambda) ?? showValue(object), capturesOf(object) ?? []);
    default: {
      if (object.shape.kind !== 'object') return undefined;
      const caption = captionOf(object);
      const fields = [...keptVariables(object, program), ...fieldBindings(object)];
      if (fields.length === 0 && !caption) return undefined;
      return listed('object', caption ?? objectName(object), fields);
    }
  }
}

/** Of the values that are written in place: an object of the student's with no fields, or the language's own `null`. */
function isMarker(value: Value): boolean {
  if (typeof value !== 'object') return false;
  const view = value.debugView();
  return view ? view.kind === 'simple' && view.isNothing === true : value.shape.kind === 'object';
}

class Heap {
  readonly drawn = new Map<Instance, Contents>();
  private readonly known = new Map<Instance, Contents | undefined>();

  constructor(
    private readonly program: Program,
    private readonly changes: Changes,
    private readonly unfolded: readonly string[],
  ) {}

  /** Gives boxes to what the value reaches, nearest first, while there is room. */
  reach(value: Value | undefined): void {
    const room = Math.max(BOXES_PER_PAGE * (1 + this.unfolded.length) - this.drawn.size, BOXES_PER_VARIABLE);
    for (const [object, contents] of this.undrawnFrom(value, room)) this.drawn.set(object, contents);
  }

  slotsOf(id: string, contents: Contents): Slot[] {
    return contents.slots(ROWS_PER_PAGE * (1 + this.unfolded.filter((each) => each === id).length));
  }

  box(id: string, contents: Contents): DiagramBox {
    const { kind, title, size, isRunning, callsBefore } = contents;
    const rows = this.slotsOf(id, contents).map((slot) => ({
      label: slot.name,
      ...this.describe(slot.value),
      variable: slot.id,
      changed: slot.id && this.changes(slot.id),
    }));
    return { id, kind, title, rows, folded: Math.max(0, size - rows.length), isRunning, callsBefore };
  }

  private describe(value: Value | undefined): Omit<DiagramRow, 'label'> {
    if (value === undefined) return {};
    if (typeof value === 'object' && this.drawn.has(value)) return { target: idOf(value) };
    const beyond = this.undrawnFrom(value, MOST_COUNTED).size;
    return beyond > 0 ? { text: showValue(value), beyond } : { text: showValue(value), isMarker: isMarker(value) };
  }

  private undrawnFrom(start: Value | undefined, most: number): Map<Instance, Contents> {
    const found = new Map<Instance, Contents>();
    const visit = (value: Value | undefined): void => {
      if (typeof value !== 'object' || found.size >= most || this.drawn.has(value)) return;
      if (!this.known.has(value)) this.known.set(value, contentsOf(value, this.program));
      const contents = this.known.get(value);
      if (contents) found.set(value, contents);
    };
    visit(start);
    // A map's iterator also visits what is added on the way.
    for (const [object, contents] of found) {
      if (found.size >= most) break;
      for (const { value } of this.slotsOf(idOf(object), contents)) visit(value);
    }
    return found;
  }
}

interface Call {
  readonly frame: Frame;
  readonly site: Site;
}

interface LiveScope {
  readonly id: string;
  readonly title: string;
  readonly slots: Slot[];
  readonly lexical?: LexicalScope;
  readonly isGlobal?: boolean;
  /** The call's own scope is drawn even if it is empty, to show that the call is under way. */
  readonly isCall?: boolean;
}

function liveScopeOf(activation: Activation): LiveScope {
  const { lexical, global } = activation.scope;
  const object = objectOf(activation);
  const module = object?.shape.kind === 'module' ? object : undefined;
  return {
    // A module's scope is entered anew by each of its methods.
    id: `scope ${(module ?? activation).serial}`,
    title: `${lexical?.kind} ${lexical?.name === lexical?.kind ? '' : lexical?.name}`.trim(),
    slots: [...variableBindings(activation), ...(module ? fieldBindings(module) : [])],
    lexical,
    isGlobal: global,
  };
}

/** The scopes that one call can see, outermost first. A method's receiver is a row of the method's own scope. */
function scopesOfCall({ frame, site }: Call, depth: number): LiveScope[] {
  const activations = [...activationsFrom(frame.activation)];
  const scopes = activations.map(liveScopeOf);
  const receiving = activations.find((activation) => objectOf(activation)?.shape.kind === 'object');
  const objectScope = receiving && scopes[activations.indexOf(receiving)];

  const routine = frame.facts?.routine.scope.lexical;
  const own = scopes.findIndex(({ lexical }) => lexical === routine);
  const title = nameOf(site, frame.ownCall);
  if (own >= 0 && !scopes[own].isGlobal && scopes[own] !== objectScope)
    scopes[own] = { ...scopes[own], title, isCall: true };
  if (own < 0 && routine && depth > 0) {
    // A call with no variables leaves no record of its scope.
    const inner = scopes.filter(({ lexical }) => lexical && chainFrom(lexical).includes(routine));
    scopes.splice(inner.length, 0, { id: `call ${depth}`, title, slots: [], isCall: true });
  }
  if (!receiving || !objectScope) return scopes.reverse();

  const at = scopes.indexOf(objectScope);
  const isUnderConstruction = at === 0 || objectScope.lexical === routine;
  const self = { name: receiving.scope.variables[0].name, value: objectOf(receiving) };
  scopes[isUnderConstruction ? at : at - 1].slots.unshift(self);
  // What lies around a finished object is drawn in the object's own box.
  return scopes.filter(({ isGlobal }, index) => isUnderConstruction || index <= at || isGlobal).reverse();
}

function scopesOf(calls: readonly Call[]): Map<string, Contents> {
  const skipped = Math.max(0, calls.length - 1 - MOST_CALLS);
  const drawn = [...calls.slice(0, MOST_CALLS), ...calls.slice(MOST_CALLS).slice(-1)].reverse().map(scopesOfCall);
  const running = new Set(drawn.at(-1)?.flatMap(({ id, isGlobal }) => (isGlobal && drawn.length > 1 ? [] : [id])));
  const scopes = new Map<string, Contents>();
  let callsBefore = 0;
  for (const [depth, call] of drawn.entries()) {
    if (depth === 1) callsBefore = skipped;
    for (const { id, title, slots, isGlobal, isCall } of call) {
      if (scopes.has(id) || (slots.length === 0 && !isGlobal && !isCall)) continue;
      scopes.set(id, { ...listed('scope', title, slots), isRunning: running.has(id), callsBefore });
      callsBefore = 0;
    }
  }
  return scopes;
}

export interface LiveState {
  /** The running call comes first. */
  readonly calls: readonly Call[];
  /** What the statements under way have evaluated so far. */
  readonly pending: readonly Value[];
}

/** The scopes come first, from the outermost. Then come the student's objects and the built-in ones, each oldest first. */
export function diagramOf(
  program: Program,
  { calls, pending }: LiveState,
  changes: Changes,
  unfolded: readonly string[],
): DiagramBox[] {
  const heap = new Heap(program, changes, unfolded);
  const scopes = [...scopesOf(calls)];
  for (const [id, contents] of scopes) for (const { value } of heap.slotsOf(id, contents)) heap.reach(value);
  // Otherwise a new object would vanish between being made and being stored.
  for (const value of pending) if (typeof value === 'object' && !value.debugView()) heap.reach(value);
  const age = ({ serial = 0 }: Instance): number => (serial > 0 ? serial : 2 ** 40 - serial);
  const objects = [...heap.drawn].sort(([a], [b]) => age(a) - age(b));
  return [
    ...scopes.map(([id, contents]) => heap.box(id, contents)),
    ...objects.map(([object, contents]) => heap.box(idOf(object), contents)),
  ];
}

// An object's state is often not in fields at all, but in the parameters of the class that made it.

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
function keptVariables(object: Instance, program: Program): Binding[] {
  const parts = object.shape.layout?.parts ?? [];
  const around = Object.values(object).flatMap((slot) =>
    slot instanceof Activation ? [...activationsFrom(slot)] : [],
  );
  return [...new Set(around)]
    .filter(({ scope }) => !scope.global)
    .flatMap(variableBindings)
    .filter(({ declaration }) => parts.some((part) => usedByMethods(part, program).has(declaration)));
}
