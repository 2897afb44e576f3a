import { countedInWords } from '../../../../analysis/name-messages';
import type { Source } from '../../../../core/core';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, noting } from '../../../../source/messages';
import { didYouMean, listed } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import { arityOf, nearestSelectors } from '../../selectors';
import type * as ast from '../../syntax/ast';
import type { Definition } from '../definition';
import type { Manifest } from '../manifest';
import type { Feature, Scope } from '../scope';
import { describeObstacle } from './declarations';
import { explain } from './facts';
import { quoted } from './phrases';

const verbOf = ({ form }: ast.Reuse): string => (form === 'use' ? 'used' : 'inherited from');

export const secondParent = ({ span }: ast.Reuse): Diagnostic =>
  error(
    'second-parent',
    span,
    'An object can inherit from only one parent.',
    'To take methods from several places, make the others traits and `use` them.',
  );

export const ownParent = (reuse: ast.Reuse): Diagnostic =>
  error(
    'own-parent',
    reuse.parent.span,
    `This cannot be ${verbOf(reuse)}, because it leads back to the same object.`,
    'Follow the `inherit` and `use` statements from here: they go round in a circle.',
  );

export const tooManyParents = ({ span }: ast.Reuse, most: number): Diagnostic =>
  error(
    'too-many-parents',
    span,
    `An object can be built from at most ${most} parents and traits, and this one has more.`,
  );

function whyUnknown({ reason, culprit }: Manifest & { kind: 'unknown' }): string {
  if (reason === 'absent') return `there is no method \`${culprit}\` there`;
  if (reason === 'variable') return `\`${culprit}\` could hold any object`;
  if (reason === 'reference') return `the module \`${culprit}\` answers only a reference, which hides its object`;
  if (reason === 'returns') return `\`${culprit}\` has a \`return\` before its end`;
  return culprit ? `\`${culprit}\` does not end with an object constructor or a class` : 'it does not request a class';
}

function startsWithSelf(parent: ast.Expression): boolean {
  let first = parent;
  while (first.kind === 'request' && first.receiver) first = first.receiver;
  return first.kind === 'self';
}

export function badParent(reuse: ast.Reuse, manifest: Manifest, source: Source): Diagnostic | undefined {
  // The `self` has a message of its own.
  if (startsWithSelf(reuse.parent)) return undefined;
  const { span } = reuse.parent;
  const refusal = `${quoted(source, span)} cannot be ${verbOf(reuse)}`;
  const manifestRule = 'A parent must be manifest: Grace must be able to tell its methods before the program runs.';
  if (manifest.kind === 'unknown') {
    if (manifest.reason === 'undeclared' || reuse.parent.kind === 'error') return undefined;
    if (manifest.reason === 'native') {
      return error(
        'parent-not-manifest',
        span,
        `${refusal}, because it is built in and not made by a class.`,
        'Keep it in a field, and pass requests on to it. The module `collections` has traits for a collection of your own.',
      );
    }
    return error('parent-not-manifest', span, `${refusal}: ${whyUnknown(manifest)}.`, manifestRule);
  }
  if (manifest.throughSelf) {
    const message = `${refusal}: it is not manifest, because it goes through \`self\`, where an heir could override it.`;
    return error('parent-not-manifest', span, message, manifestRule);
  }
  const because =
    manifest.stale === 'once' ? 'a `once` method answers the same object each time' : 'that object already exists';
  return error(
    'parent-not-fresh',
    span,
    `${refusal}, because ${because}.`,
    `A parent must be a fresh object. Declare it with \`${reuse.form === 'use' ? 'trait' : 'class'}\`, which makes a new one at each request.`,
  );
}

export const notATrait = (reuse: ast.Reuse, parent: Scope, obstacle: ast.Statement): Diagnostic =>
  error(
    'not-a-trait',
    reuse.parent.span,
    `\`${parent.name}\` is not a trait, because it has ${describeObstacle(obstacle)}.`,
    'Only a trait can follow `use`. Write `inherit` to reuse a class.',
    replacing('Inherit from it instead', { from: reuse.span.from, to: reuse.span.from + 'use'.length }, 'inherit'),
  );

export const notInParent = (name: ast.Signature, verb: string, parent: Scope, offered: Iterable<string>): Diagnostic =>
  error(
    'not-in-parent',
    name.span,
    `Cannot ${verb} \`${name.selector}\`, because \`${parent.name}\` has no such method.`,
    didYouMean(nearestSelectors(name.selector, offered)) ??
      (verb === 'alias' ? "In `alias new = old`, the name on the right is the parent's." : undefined),
  );

export const aliasToItself = ({ span, selector }: ast.Signature): Diagnostic =>
  error(
    'bad-alias',
    span,
    `This alias gives \`${selector}\` the name that it already has.`,
    'An alias is a second name, so choose another for the left of the `=`.',
  );

export function aliasArity(fresh: ast.Signature, old: ast.Signature): Diagnostic {
  const [has, needs] = [fresh, old].map(({ selector }) => countedInWords(arityOf(selector), 'parameter'));
  return error(
    'bad-alias',
    fresh.span,
    `The alias \`${fresh.selector}\` has ${has}, but \`${old.selector}\` has ${needs}.`,
    'They are two names for one method, so they need the same number.',
  );
}

export const aliasClash = ({ span, selector }: ast.Signature, other: Span | undefined): Diagnostic =>
  noting(
    error(
      'bad-alias',
      span,
      `This object gets \`${selector}\` twice: from this alias, and from another declaration.`,
      'Choose another name for the alias.',
    ),
    other,
    'the other is here',
  );

export function traitConflict(
  reuse: ast.Reuse,
  conflicts: Feature[],
  earlier: ReadonlyMap<string, Feature>,
): Diagnostic {
  const selectors = conflicts.map((feature) => feature.selector);
  const [first] = conflicts;
  const sources = `${earlier.get(first.selector)?.origin} and ${first.origin}`;
  const end = { from: reuse.span.to, to: reuse.span.to };
  const exclusions = selectors.map((selector) => ` exclude ${selector}`).join('');
  return error(
    'trait-conflict',
    reuse.span,
    `This object gets ${listed(selectors.slice(0, 5), 'and')} twice: ${sources}.`,
    'Grace does not choose between traits. Leave one out with `exclude`, or declare the method in the object itself.',
    replacing('Exclude it from this trait', end, exclusions),
  );
}

export function nothingToOverride(
  { span, selector }: Definition,
  inherited: readonly string[],
  scope: Scope,
): Diagnostic {
  const near = nearestSelectors(selector, inherited);
  return explain({ kind: 'nothing-to-override', name: selector, span, mark: 'override', near }, scope);
}

export const typeOverridden = ({ span, selector }: Definition, { origin }: Feature): Diagnostic =>
  error(
    'type-overridden',
    span,
    `\`${selector}\` is already a type (${origin}), and a type cannot be overridden.`,
    'Give this declaration another name.',
  );
