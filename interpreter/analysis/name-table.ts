// Collects a file's scopes and references as a resolver walks it, for a language whose scopes simply nest.
import { touches, type Place, type Span } from '../source/span';
import type { Declaration, Entry, Held, LexicalScope, Names, Reference, Target } from './names';

export interface EntryOf<Declared extends Declaration> extends Entry {
  readonly declaration: Declared;
}

export interface Found<Declared extends Declaration> extends Target {
  readonly entry: EntryOf<Declared>;
  readonly scope: NestedScope<Declared>;
}

/** One name may have several entries, as overloads do. */
export class NestedScope<Declared extends Declaration> implements LexicalScope {
  readonly entries: EntryOf<Declared>[] = [];
  gaps?: readonly Span[];
  private readonly byName = new Map<string, EntryOf<Declared>[]>();

  constructor(
    readonly kind: string,
    readonly name: string,
    readonly parent?: NestedScope<Declared>,
    readonly place?: Place,
  ) {}

  add(entry: EntryOf<Declared>): EntryOf<Declared> {
    this.entries.push(entry);
    this.byName.set(entry.name, [...this.own(entry.name), entry]);
    return entry;
  }

  /** For what an object holds although no code in this scope can name it. The panes list it, and no search finds it. */
  addSealed(entry: EntryOf<Declared>): void {
    this.entries.push({ ...entry, sealed: true });
  }

  own(name: string): readonly EntryOf<Declared>[] {
    return this.byName.get(name) ?? [];
  }

  /** This scope, and then each of those around it. */
  *outwards(): Generator<NestedScope<Declared>> {
    yield this;
    for (let scope = this.parent; scope; scope = scope.parent) yield scope;
  }

  /** The first entry of that name in the nearest scope that has one. */
  find(name: string): Found<Declared> | undefined {
    for (const scope of this.outwards()) {
      const [entry] = scope.own(name);
      if (entry) return { scope, entry };
    }
    return undefined;
  }

  /** The chain as the resolver saw it at an offset: each local scope is copied, without the names declared further on. */
  upTo(offset: number, isLocal: (scope: NestedScope<Declared>) => boolean): NestedScope<Declared> {
    if (!isLocal(this)) return this;
    const copy = new NestedScope(this.kind, this.name, this.parent?.upTo(offset, isLocal), this.place);
    for (const entry of this.entries) if ((entry.declaration.place?.span.from ?? 0) < offset) copy.add(entry);
    return copy;
  }

  visibleNames(): string[] {
    return [...this.outwards()].flatMap((scope) => [...scope.byName.keys()]);
  }
}

export class NameTable<Declared extends Declaration> implements Names {
  readonly scopes: NestedScope<Declared>[] = [];
  private readonly references: Reference[] = [];
  private readonly receivers = new Map<number, () => readonly Entry[]>();

  membersOfValue?: (held: Held) => readonly Entry[];

  constructor(readonly file: string) {}

  /** The first scope to be opened must be the whole file's. */
  open(kind: string, name: string, span: Span, parent?: NestedScope<Declared>): NestedScope<Declared> {
    const scope = new NestedScope(kind, name, parent, { file: this.file, span });
    this.scopes.push(scope);
    return scope;
  }

  /** `span` is where the name stands in its declaration. */
  declare(scope: NestedScope<Declared>, entry: EntryOf<Declared>, span: Span): void {
    this.refer('declaration', entry.name, span, { scope, entry: scope.add(entry) });
  }

  refer(kind: Reference['kind'], name: string, span: Span, target: Target | undefined, refusal?: string): void {
    this.references.push({ kind, name, spans: [span], find: () => target, refusal });
  }

  /** For a member whose target is a guess, which is not worth making until a pane asks. */
  guess(name: string, span: Span, find: () => Target | undefined): void {
    this.references.push({ kind: 'member', name, spans: [span], find });
  }

  /** Says what may be written at `offset`, which is just after a dot. */
  offerMembers(offset: number, members: () => readonly Entry[]): void {
    this.receivers.set(offset, members);
  }

  readonly referencesAt = (offset?: number): readonly Reference[] =>
    offset === undefined ? this.references : this.references.filter(({ spans }) => touches(spans[0], offset));

  membersAt(offset: number): readonly Entry[] | undefined {
    return this.receivers.get(offset)?.();
  }
}
