// What a language has found out about the names in one file, in the shape that all languages share.
import type { Topic } from './reference';
import type { Place, Span } from '../source/span';
import type { Template } from './views';

/** Lowering puts the same object on the variable or field that it makes, which is how a live value finds its entry. */
export interface Declaration {
  readonly kind: string;
  /** Absent for a name that a library declares. */
  readonly place?: Place;
  readonly signature: string;
  readonly comment?: string;
  /** For a name that a library declares: where the reference describes it. */
  readonly topic?: Topic;
  readonly template: Template;
}

/** A name in a scope. An inherited entry and the parent's own share one declaration. */
export interface Entry {
  readonly name: string;
  readonly declaration: Declaration;
  readonly visibility?: string;
  readonly origin?: string;
  /** It is in the object, but no code in this scope may name it. */
  readonly sealed?: boolean;
  /** Set on a member that is offered for a receiver of unknown type: the type that has it. */
  readonly group?: string;
}

export interface LexicalScope {
  readonly kind: string;
  readonly name: string;
  /** Absent for a library's scope. */
  readonly place?: Place;
  /** The stretches of its place in which it is not in force. */
  readonly gaps?: readonly Span[];
  readonly parent?: LexicalScope;
  readonly entries: readonly Entry[];
  /** A scope that only serves a rule of the language, and is left out of the chain. */
  readonly hidden?: boolean;
}

export interface Target {
  readonly entry: Entry;
  /** The scope around the reference in which the search ended. A member has none. */
  readonly scope?: LexicalScope;
}

export interface Reference {
  readonly name: string;
  /** One for each part of the name. */
  readonly spans: readonly Span[];
  readonly kind:
    | 'declaration'
    | 'lexical' // Searched for through the scopes around it.
    | 'member'; // Searched for in a receiver as the program runs, so its target is at best a guess.
  find(): Target | undefined;
  /** Why the language does not let this reference use what the search finds. */
  readonly refusal?: string;
}

/** What is known of a value that a run made. */
export interface Held {
  readonly typeName: string;
  readonly selectors: ReadonlySet<string>;
  /** For an object that the program's own code or a library module made. */
  readonly scope?: LexicalScope;
}

export const inGroup = (group: string, entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => ({ ...entry, group })).sort((a, b) => a.name.localeCompare(b.name, 'en'));

export interface Names {
  /** The file's own, each before those inside it. */
  readonly scopes: readonly LexicalScope[];
  /** At least those that touch the offset; without an offset, all of the file's. */
  readonly referencesAt: (offset?: number) => readonly Reference[];
  /** What must follow the name of a parameter that a completion declares, if the file's dialect insists on types. */
  readonly parameterSuffix?: Template;
  /** What a completion writes, if the entry's own name or the file's rules make that differ from its declaration's. */
  templateOf?(entry: Entry): Template;
  /** What may be written at the offset if a receiver precedes it; undefined if none does. */
  membersAt(offset: number): readonly Entry[] | undefined;
  /** The members of such a value, in one group. A language whose types are all known before the run needs none. */
  membersOfValue?(held: Held): readonly Entry[];
}

// Parts of the text that a completion inserts.

export const commaSeparated = (items: readonly Template[]): Template =>
  items.flatMap((item, index) => (index > 0 ? [', ', ...item] : item));

/** The parameters of a block, closure or lambda. */
export const declaredHoles = (names: readonly string[]): Template =>
  commaSeparated(names.map((hole) => [{ hole, declares: true }]));
