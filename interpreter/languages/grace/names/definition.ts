import type { Declaration } from '../../../analysis/names';
import type { Template } from '../../../analysis/views';
import type { Topic } from '../../../analysis/reference';
import type { Place, Span } from '../../../source/span';
import { allowsPrivate, type Rules } from '../pragmas';
import { writerOf } from '../selectors';
import type * as ast from '../syntax/ast';
import type { Feature, Scope, ScopeKind } from './scope';
import { templateFor } from './templates';

export type DefinitionKind =
  'def' | 'var' | 'method' | 'class' | 'trait' | 'type' | 'import' | 'parameter' | 'type parameter';

/** What declares a name. A parameter has no statement, and a method of an interface has only its signature. */
export interface Origin {
  readonly statement?: ast.Declaration;
  readonly signature?: ast.Signature;
  readonly type?: ast.Expression;
}

const MARKERS = ['required', 'abstract', 'annotation'];

const OWNERS: readonly ScopeKind[] = ['type', 'class', 'trait', 'method'];

export class Definition implements Declaration {
  readonly statement: ast.Declaration | undefined;
  readonly header: ast.Signature | undefined;
  /** The annotation on a variable or parameter. */
  readonly type: ast.Expression | undefined;

  constructor(
    readonly kind: DefinitionKind,
    readonly selector: string,
    /** Its name, or the first part of it. */
    readonly span: Span,
    /** Absent for a default method. */
    readonly scope: Scope | undefined,
    origin: Origin = {},
  ) {
    this.statement = origin.statement;
    this.header = origin.signature;
    this.type = origin.type;
  }

  get writer(): string {
    return writerOf(this.selector);
  }

  annotated(...names: string[]): boolean {
    return this.statement?.annotations.some((annotation) => names.includes(annotation.text)) ?? false;
  }

  /** For a declaration without a body or a value, the annotation that makes it one. */
  get marker(): string | undefined {
    const { statement } = this;
    const bare = statement?.kind === 'method' ? !statement.body : this.kind === 'def' && !this.value;
    return bare ? (MARKERS.find((marker) => this.annotated(marker)) ?? 'required') : undefined;
  }

  get value(): ast.Expression | undefined {
    const { statement } = this;
    return statement?.kind === 'variable' || statement?.kind === 'type' ? statement.value : undefined;
  }

  get isField(): boolean {
    return (this.kind === 'def' || this.kind === 'var' || this.kind === 'import') && !this.marker;
  }

  visibilityOf(selector: string): Visibility {
    return visibilityOf(this, selector);
  }

  get place(): Place | undefined {
    const place = this.scope?.place;
    return place && { file: place.file, span: this.span };
  }

  /** The reference describes the library's names, so the comments there are only for its maintainers. */
  get comment(): string | undefined {
    if (this.scope?.module.source.library) return undefined;
    return this.statement?.comment ?? this.header?.comment;
  }

  get topic(): Topic | undefined {
    const { scope, selector: name } = this;
    if (!scope) return { owner: 'standard.Object', name };
    if (!scope.module.source.library) return undefined;
    // What a bundle's trait `open` declares belongs to the dialect that uses it.
    const levels: string[] = [];
    for (let around: Scope | undefined = scope; around?.module === scope.module; around = around.parent)
      if (OWNERS.includes(around.kind) && around.name !== 'open') levels.unshift(around.name.split('(')[0]);
    return { owner: [scope.module.name.replace(/Bundle$/, ''), ...levels].join('.'), name };
  }

  get signature(): string {
    const { kind, selector, header, type, statement } = this;
    if (statement?.kind === 'import') return `import "${statement.path.value}" as ${selector}`;
    const name = header ? this.textOf(header) : type ? `${selector}: ${this.textOf(type)}` : selector;
    return kind.endsWith('parameter')
      ? name
      : `${(statement?.kind === 'method' && statement.spelling) || kind} ${name}`;
  }

  get template(): Template {
    return templateFor(this, this.selector);
  }

  private textOf({ span }: { readonly span: Span }): string {
    return this.scope?.module.source.lines.text.slice(span.from, span.to).replace(/\s+/g, ' ') ?? '';
  }
}

// Who may request a feature: its annotations decide, and without one, the default that the file's pragmas choose.

/** A private feature is bound early, so that heirs can neither request nor override it. */
export type Visibility = 'public' | 'confidential' | 'private';

export const LEVELS: readonly Visibility[] = ['public', 'confidential', 'private'];

export const statedLevel = ({ annotations }: ast.Declaration): Visibility | undefined =>
  LEVELS.find((level) => annotations.some(({ text }) => text === level));

/** The one default for methods and fields alike, inside an object or class, if a pragma chooses one. */
export function uniformDefault(rules: Rules): Visibility | undefined {
  if (rules.has('defaultPrivate')) return 'private';
  return rules.has('defaultConfidential') ? 'confidential' : undefined;
}

function visibilityOf(definition: Definition, selector: string): Visibility {
  const { scope, statement, isField } = definition;
  const grants = selector === definition.selector ? ['readable'] : ['writable', 'writeable'];
  if (isField && definition.annotated(...grants)) return 'public';
  const stated = statement && statedLevel(statement);
  const olderRules = scope?.module.rules.has('grace2016') ? scope.module.rules : undefined;
  const isIgnored = stated === 'private' && olderRules && !allowsPrivate(olderRules);
  if (stated && !isIgnored) return stated;
  const isOlderGlobal = olderRules && scope?.kind === 'module' && statement?.kind === 'variable';
  if (isOlderGlobal && !definition.annotated('readable', 'writable', 'writeable')) return 'public';
  const uniform = scope?.kind === 'object' && definition.kind !== 'type' && uniformDefault(scope.module.rules);
  if (!uniform) return isField ? 'confidential' : 'public';
  // These are there to be bound late, so confidential is as hidden as they can be.
  return definition.marker || definition.annotated('override') ? 'confidential' : uniform;
}

/** The selector under which an object keeps a feature. No program can write a private one's, so none can override it. */
export const installedAs = ({ selector, visibility, definition: { scope, span } }: Feature): string =>
  visibility === 'private' ? `${selector} of ${scope?.module.source.file}:${span.from}` : selector;
