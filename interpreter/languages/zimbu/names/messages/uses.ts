// Names that exist, but that the rules on `$`, SHARED and nesting keep out of reach.
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, noting } from '../../../../source/messages';
import type { Namespace, Scope } from '../model';
import type { Word } from '../../syntax/ast';
import { leftOut } from '../../syntax/messages/foreign-syntax';
import { placeIn, type Context } from '../context';

/** The classes and modules around the code, innermost first. */
function ownersOf(context: Context): Namespace[] {
  const owners: Namespace[] = [];
  for (let each: Namespace | undefined = context.owner; each; each = each.owner) owners.push(each);
  return owners;
}

export function outerShared({ text, span }: Word, scope: Scope, context: Context): Diagnostic {
  const outer = ownersOf(context).find((each) => each.scope === scope)?.name;
  const problem = error(
    'outer-shared-name',
    span,
    `\`${text}\` is shared by the outer class \`${outer}\`, so a nested class must write \`${outer}.${text}\`.`,
    `A nested class may have a \`${text}\` of its own, so a bare name never reaches outwards: it would change its meaning the day that one was added.`,
    inserting(`Write \`${outer}.${text}\``, span.from, `${outer}.`),
  );
  return noting(problem, placeIn(context, scope.own(text)[0].declaration), `\`${text}\` is declared here`);
}

export function memberWithoutObject({ text, span }: Word, context: Context): Diagnostic {
  const { owner, method } = context;
  const bare = text.slice(1);
  const what = text.startsWith('$') ? `\`${text}\` belongs to one object` : `\`${text}\` is about one object`;
  const fix =
    text.startsWith('$') && context.scope.find(bare) ? replacing(`Change it to \`${bare}\``, span, bare) : undefined;
  if (owner?.role !== 'class')
    return error(
      'no-object',
      span,
      `${what}, and this code is in no class.`,
      'Only the members of a class have `$`. From outside, write `object.name`.',
      fix,
    );
  if (context.scope.find(text))
    return error(
      'no-object',
      span,
      `${what}, and ${method?.place && !method.signature ? 'a default value' : 'a method inside a method'} has none.`,
    );
  const hint = `What is in a \`SHARED\` section belongs to the class. Pass it an object of \`${owner.name}\`, or move it out of the section and give it a \`$\`.`;
  return error('no-object', span, `${what}, and a \`SHARED\` ${method ? 'method' : 'variable'} has none.`, hint, fix);
}

export function outerMember({ text, span }: Word, context: Context): Diagnostic | undefined {
  const outer = ownersOf(context).find((each) => each.role === 'class' && each.objectScope.own(text).length > 0);
  if (!outer) return undefined;
  return error(
    'no-object',
    span,
    `\`${text}\` belongs to an object of the outer class \`${outer.name}\`, and an object of a nested class has none.`,
    `Keep an object of \`${outer.name}\` in a field, and reach it through that.`,
  );
}

export const outerLocal = ({ text, span }: Word, { method }: Context): Diagnostic =>
  leftOut(
    span,
    `\`${text}\` belongs to the method around \`${method?.name}\`, which could reach it only through \`USE\`. That`,
    'Pass it as a parameter, or write a lambda.',
  );

export const dollarAfterDot = ({ text, span }: Word): Diagnostic =>
  error(
    'dollar-mark',
    span,
    'After a dot, a member is written without its `$`.',
    undefined,
    replacing('Remove the `$`', span, text.slice(1)),
  );
