import type { Entry, LexicalScope } from '../../../analysis/names';
import type { Source } from '../../../core/core';
import type { Diagnostic } from '../../../source/diagnostic';
import type { Place, Span } from '../../../source/span';
import type { Rules } from '../pragmas';
import type * as ast from '../syntax/ast';
import type { Definition, Visibility } from './definition';

/** Short names, each with the selector that it stands for. */
export type Shorthands = ReadonlyMap<string, string>;

/** One request that an object answers, and where its code comes from. */
export interface Feature {
  readonly selector: string;
  readonly definition: Definition;
  readonly visibility: Visibility;
  /** An index into the composition's parts; absent for a default method. */
  readonly part?: number;
  /** Its selector in that part, which differs for an alias. */
  readonly original: string;
  /** How it got here, if it was not declared here: "inherited from animal". */
  readonly origin?: string;
  /** Whether it is an alias of a method whose owner is known only when the program runs. */
  readonly isLate?: boolean;
}

/** An object's own declarations, combined with those of its parent and traits. */
export interface Composition {
  readonly features: ReadonlyMap<string, Feature>;
  /** The private features of all its parts. They are bound early, so several can have one selector. */
  readonly privates: readonly Feature[];
  /** The object's own constructor, then those of its traits, then those of its parent. */
  readonly parts: readonly Scope[];
  /** False if a parent could not be worked out, in which case a name that seems unknown may be inherited. */
  readonly complete: boolean;
  /** The features that have a `*` parameter, and so also answer requests with other selectors. */
  readonly variadic?: readonly Feature[];
  /** What its requests of `super` mean, by selector. They are among its private features too. */
  readonly supers?: ReadonlyMap<string, Feature>;
  /** Whether one of its ancestors is known only when the program runs. */
  readonly hasLateParent?: boolean;
}

/** What the scopes of one module share. */
export interface ModuleContext {
  /** As an `import` names it. */
  readonly name: string;
  readonly source: Source;
  readonly rules: Rules;
  readonly diagnostics: Diagnostic[];
  /** By the node that opens each. */
  readonly scopes: Map<object, Scope>;
  /** The module scope of each Grace module that it imports. */
  readonly imports: ReadonlyMap<ast.Import, Scope>;
  /** For an entry of a prompt, the scope in which it stands. */
  readonly around?: Scope;
}

export type ScopeKind =
  | 'dialect'
  | 'module'
  | 'object'
  | 'method'
  | 'class'
  | 'trait'
  | 'type'
  | 'block'
  | 'signature' // Holds the type parameters of a signature in an interface.
  | 'clause'; // Holds the expression after `inherit` or `use`, which cannot see the object being built.

export class Scope implements LexicalScope {
  /** By selector. A `var` is here twice, for reading and for assigning. */
  readonly definitions = new Map<string, Definition>();
  /** Tried after its own declarations. */
  shorthands: Shorthands | undefined;
  /** With the older dotted classes rewritten. */
  statements: readonly ast.Statement[] = [];
  /** Set for an object, module or dialect once it has been worked out. */
  composition: Composition | undefined;
  /** For a dialect, the module that defines it. */
  provider: Scope | undefined;
  /** For a method, its `return` statements. */
  readonly returns: ast.Return[] = [];
  holdsObject = false;
  /** For an object, the selectors that it requests of `super`. */
  superRequests: Set<string> | undefined;
  private listed: Entry[] | undefined;

  constructor(
    readonly kind: ScopeKind,
    readonly name: string,
    readonly span: Span,
    readonly parent: Scope | undefined,
    readonly module: ModuleContext,
  ) {}

  get isObject(): boolean {
    return this.kind === 'object' || this.kind === 'module' || this.kind === 'dialect';
  }

  get isMethod(): boolean {
    return this.kind === 'method' || this.kind === 'class' || this.kind === 'trait';
  }

  get hidden(): boolean {
    return this.kind === 'clause';
  }

  get place(): Place | undefined {
    const { file, library } = this.module.source;
    return library || this.kind === 'dialect' ? undefined : { file, span: this.span };
  }

  /** An entry of a prompt is a module that holds its declarations, but is not the `self` of its code. */
  get isEntry(): boolean {
    return this.kind === 'module' && this.module.around !== undefined;
  }

  /** The object that `self` means here. */
  get self(): Scope {
    return (this.isObject && !this.isEntry) || !this.parent ? this : this.parent.self;
  }

  get reuses(): ast.Reuse[] {
    return this.statements.filter((statement) => statement.kind === 'reuse');
  }

  get entries(): readonly Entry[] {
    return (this.listed ??= this.composition ? featureEntries(this.composition) : localEntries(this));
  }
}

const localEntries = (scope: Scope): Entry[] =>
  [...new Set(scope.definitions.values())].map((declaration) => ({ name: declaration.selector, declaration }));

/** A variable's reader and writer make one entry. What was declared in the object itself comes first. */
export function featureEntries({ features, privates }: Composition): Entry[] {
  const entries: Entry[] = [];
  const featureOf = (selector: string, definition: Definition): Feature | undefined =>
    privates.find((each) => each.definition === definition && each.selector === selector) ?? features.get(selector);
  for (const { selector, definition, visibility, origin } of [...features.values(), ...privates]) {
    const isVariable = definition.kind === 'var';
    if (
      isVariable &&
      selector === definition.writer &&
      featureOf(definition.selector, definition)?.definition === definition
    ) {
      continue;
    }
    const writing = isVariable ? (featureOf(definition.writer, definition)?.visibility ?? 'confidential') : visibility;
    const words = writing === visibility ? visibility : writing === 'public' ? 'writable' : 'readable';
    const sealed = visibility === 'private' && origin !== undefined;
    entries.push({ name: selector, declaration: definition, visibility: words, origin, sealed });
  }
  const rank = (entry: Entry): number => (!entry.origin ? 0 : entry.declaration.place ? 1 : 2);
  const start = (entry: Entry): number => (entry.origin ? 0 : (entry.declaration.place?.span.from ?? 0));
  return entries.sort((a, b) => rank(a) - rank(b) || (privates.length > 0 ? start(a) - start(b) : 0));
}
