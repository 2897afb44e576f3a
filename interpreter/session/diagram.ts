// The boxes of the object diagram: the scopes of the calls under way, and all that can be reached from them.
import type { ClassLayout } from '../core/core';
import { Activation } from '../engine/activation';
import { blockText, captionOf, firstOf, showValue } from '../engine/show';
import type { DebugView, Instance, Value } from '../engine/values';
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
import type { DiagramBox, DiagramRow } from './views';

// With more boxes or rows than these, the arrows hide one another. Each unfolding shows another page of rows, and makes room for more boxes.
const ROWS_PER_PAGE = 10;
const BOXES_PER_PAGE = 40;
const MOST_SCOPES = 14;

interface Contents {
  readonly kind: DiagramBox['kind'];
  readonly title: string;
  readonly size: number;
  rows(most: number): DiagramRow[];
}

class Drawing {
  readonly boxes: DiagramBox[] = [];
  private readonly ids = new Map<Instance, string>();

  constructor(
    private readonly program: Program,
    private readonly changes: Changes,
    private readonly unfolded: readonly string[],
  ) {}

  scope(activation: Activation): void {
    const object = objectOf(activation);
    const { lexical } = activation.scope;
    const bindings = variableBindings(activation);
    if (object?.shape.kind === 'module') {
      this.ids.set(object, `object ${object.serial}`);
      bindings.push(...fieldBindings(object));
    }
    const self = object?.shape.kind === 'object' ? [this.row(activation.scope.variables[0].name, object)] : [];
    const title = `${lexical?.kind} ${lexical?.name === lexical?.kind ? '' : lexical?.name}`.trim();
    const id = (object && self.length === 0 && this.ids.get(object)) || `scope ${activation.serial}`;
    const contents = this.named('scope', title, bindings);
    if (contents.size + self.length === 0 && !activation.scope.global) return;
    this.add(id, { ...contents, size: contents.size + self.length, rows: (most) => [...self, ...contents.rows(most)] });
  }

  /** The map grows as it is read, so the nearest objects get their boxes first. */
  objects(): void {
    const drawn = new Set(this.boxes.map((box) => box.id));
    for (const [object, id] of this.ids) if (!drawn.has(id)) this.add(id, this.contents(object, object.debugView()));
  }

  private add(id: string, { kind, title, size, rows }: Contents): void {
    const pages = 1 + this.unfolded.filter((each) => each === id).length;
    const shown = rows(pages * ROWS_PER_PAGE);
    this.boxes.push({ id, kind, title, rows: shown, folded: Math.max(0, size - shown.length) });
  }

  private row(label: string, value: Value | undefined): DiagramRow {
    if (typeof value !== 'object' || !hasBox(value)) return { label, text: showValue(value) };
    const full = this.ids.size >= BOXES_PER_PAGE * (1 + this.unfolded.length);
    if (!this.ids.has(value) && full) return { label, text: showValue(value) };
    if (!this.ids.has(value)) this.ids.set(value, `object ${value.serial}`);
    return { label, target: this.ids.get(value) };
  }

  private named(kind: DiagramBox['kind'], title: string, bindings: readonly Binding[]): Contents {
    const row = ({ name, value, id }: Binding): DiagramRow => ({ ...this.row(name, value), changed: this.changes(id) });
    return { kind, title, size: bindings.length, rows: (most) => bindings.slice(0, most).map(row) };
  }

  private listed(kind: DiagramBox['kind'], title: string, pairs: (readonly [string, Value | undefined])[]): Contents {
    return { kind, title, size: pairs.length, rows: (most) => pairs.slice(0, most).map((pair) => this.row(...pair)) };
  }

  private contents(object: Instance, view: DebugView | undefined): Contents {
    switch (view?.kind) {
      case 'collection': {
        const { title, size, elements, firstIndex } = view;
        const label = (index: number): string => (firstIndex === undefined ? '' : String(firstIndex + index));
        const rows = (most: number): DiagramRow[] =>
          firstOf(elements, most).map((each, index) => this.row(label(index), each));
        return { kind: 'collection', title: title || object.shape.name, size, rows };
      }
      case 'mapping': {
        const rows = (most: number): DiagramRow[] =>
          firstOf(view.entries, most).map(([key, value]) => this.row(showValue(key), value));
        return { kind: 'collection', title: view.title, size: view.size, rows };
      }
      case 'record':
        return this.listed('object', view.title, Object.entries(view.fields));
      case 'block': {
        const captures = (capturesOf(object) ?? []).map(({ name, value }) => [name, value] as const);
        return this.listed('block', blockText(view.lambda), captures);
      }
      default:
        return this.named('object', captionOf(object) ?? object.shape.name, [
          ...keptVariables(object, this.program),
          ...fieldBindings(object),
        ]);
    }
  }
}

/** Modules and the like are named in a row instead, because their insides are not the student's concern here. */
function hasBox(object: Instance): boolean {
  const view = object.debugView();
  return object.serial !== undefined && (view ? view.kind !== 'simple' : object.shape.kind === 'object');
}

/** `activations` are outermost first. Of a deep recursion, only the first and the last few are drawn. */
export function diagramOf(
  program: Program,
  activations: readonly Activation[],
  changes: Changes,
  unfolded: readonly string[],
): DiagramBox[] {
  const drawing = new Drawing(program, changes, unfolded);
  const tooMany = activations.length > MOST_SCOPES;
  for (const activation of tooMany
    ? [...activations.slice(0, 2), ...activations.slice(2 - MOST_SCOPES)]
    : activations) {
    drawing.scope(activation);
  }
  drawing.objects();
  return drawing.boxes;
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
