// Who may request a feature: its annotations decide, and without one, the default that the file's pragmas choose.
import type { Rules } from '../pragmas';
import type * as ast from '../syntax/ast';
import type { Definition } from './definition';
import type { Feature } from './scope';

/** A private feature is bound early, so that heirs can neither request nor override it. */
export type Visibility = 'public' | 'confidential' | 'private';

export const LEVELS: readonly Visibility[] = ['public', 'confidential', 'private'];

export const statedLevel = ({ annotations }: ast.Declaration): Visibility | undefined =>
  LEVELS.find((level) => annotations.some(({ text }) => text === level));

export const allowsPrivate = (rules: Rules): boolean => rules.has('private') || rules.has('defaultPrivate');

/** The one default for methods and fields alike, inside an object or class, if a pragma chooses one. */
export function uniformDefault(rules: Rules): Visibility | undefined {
  if (rules.has('defaultPrivate')) return 'private';
  return rules.has('defaultConfidential') ? 'confidential' : undefined;
}

export function visibilityOf(definition: Definition, selector: string): Visibility {
  const { scope, statement, isField } = definition;
  const grants = selector === definition.selector ? ['readable'] : ['writable', 'writeable'];
  if (isField && definition.annotated(...grants)) return 'public';
  const stated = statement && statedLevel(statement);
  if (stated) return stated;
  const uniform = scope?.kind === 'object' && definition.kind !== 'type' && uniformDefault(scope.module.rules);
  if (!uniform) return isField ? 'confidential' : 'public';
  // These are there to be bound late, so confidential is as hidden as they can be.
  return definition.marker || definition.annotated('override') ? 'confidential' : uniform;
}

/** The selector under which an object keeps a feature. No program can write a private one's, so none can override it. */
export const installedAs = ({ selector, visibility, definition: { scope, span } }: Feature): string =>
  visibility === 'private' ? `${selector} of ${scope?.module.source.file}:${span.from}` : selector;
