// Finds the reads of a field that cannot come before its initialiser, and so need no check.
import type { Span } from '../../../source/span';
import type { Unit } from '../modules';
import type { Definition } from '../names/definition';
import { compositionOf } from '../names/inheritance';
import type { Scope } from '../names/scope';
import type * as ast from '../syntax/ast';
import { descendants } from '../syntax/walk';

/** The scope directly inside the object that holds this one, or the object itself. */
function outermostIn(object: Scope, scope: Scope): Scope {
  while (scope !== object && scope.parent && scope.parent !== object) scope = scope.parent;
  return scope;
}

export class Initialisation {
  private readonly known = new Map<Scope, ReadonlySet<ast.Statement>>();

  constructor(
    private readonly units: readonly Unit[],
    private readonly overridden: ReadonlySet<Definition>,
  ) {}

  /** For a read at `span` in `scope`, of a field of `object`, which may have inherited it. */
  isSurelySet({ statement, value, scope: owner }: Definition, object: Scope, scope: Scope, span: Span): boolean {
    // In 2016, an heir's statements can run before its parent's.
    if (!statement || !value || !owner || this.units.some(({ older }) => older)) return false;
    const holder = outermostIn(object, scope);
    // The object that stands for a dotted class is made before all that is written above it.
    if (holder !== object && holder.kind === 'object') return false;
    if (owner === object && (holder === object || holder.kind === 'block')) return statement.span.to <= span.from;
    const isWhollyEarly = (parent: Scope): boolean => this.earlyStatements(parent).size === parent.statements.length;
    return this.earlyStatements(owner).has(statement) && compositionOf(owner).parts.slice(1).every(isWhollyEarly);
  }

  /** The statements before the first that could run one of the object's methods, or let other code do so. */
  private earlyStatements(object: Scope): ReadonlySet<ast.Statement> {
    const known = this.known.get(object);
    if (known) return known;
    const meanings = this.units.find(({ resolved }) => resolved.scope.module === object.module)?.resolved.meanings;
    const exposesObject = (node: ast.Statement): boolean => {
      if (node.kind !== 'request' && node.kind !== 'assignment') return node.kind === 'self' || node.kind === 'outer';
      const found = meanings?.get(node)?.found;
      const readsField = node.kind === 'request' && found?.definition.isField && !this.overridden.has(found.definition);
      return !meanings || (found?.scope === object && !readsField);
    };
    const early = new Set<ast.Statement>();
    for (const each of object.statements) {
      if (each.kind !== 'method' && each.kind !== 'type' && [each, ...descendants(each)].some(exposesObject)) break;
      early.add(each);
    }
    this.known.set(object, early);
    return early;
  }
}
