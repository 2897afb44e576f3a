// Names that exist, but that the rules on `$`, SHARED and nesting keep out of reach.
import { pointingAt } from '../../../../analysis/name-messages';
import { addingPragma } from '../../../../parsing/pragmas';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, warning } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Word } from '../../syntax/ast';
import { leftOut } from '../../syntax/messages/foreign-syntax';
import { ownersOf, type Context } from '../context';
import type { Entity, Namespace, Scope } from '../model';

export function outerShared({ text, span }: Word, scope: Scope, context: Context): Diagnostic {
  const outer = ownersOf(context).find((each) => each.scope === scope)?.name;
  const problem = error(
    'outer-shared-name',
    span,
    `\`${text}\` is shared by the outer class \`${outer}\`, so a nested class must write \`${outer}.${text}\`.`,
    `A nested class may have a \`${text}\` of its own, so a name on its own never means the outer one. It does under \`#pragma outerSharedVisible\`.`,
    inserting(`Write \`${outer}.${text}\``, span.from, `${outer}.`),
    addingPragma(context.unit.source.lines.text, 'outerSharedVisible'),
  );
  return pointingAt(problem, scope.own(text)[0].declaration, context.unit.source);
}

export function memberWithoutObject({ text, span }: Word, context: Context): Diagnostic {
  const { owner, method } = context;
  const bare = text.slice(1);
  const what = text.startsWith('$') ? `\`${text}\` belongs to one object` : `\`${text}\` refers to one object`;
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

export function notVisible(entity: Entity, span: Span, writing: boolean, context: Context): Diagnostic {
  const { name, owner, visibility, place } = entity;
  const declarer = `\`${owner?.fullName ?? place?.file}\``;
  const who = {
    private: declarer,
    protected: `${declarer} and its children`,
    local: `${declarer}'s file, outside its children,`,
    file: `\`${place?.file}\``,
    directory: `the folder of \`${place?.file}\``,
    public: '',
  }[visibility];
  const hint =
    visibility === 'file'
      ? `That is the default for a member. Mark it \`@public\`, or mark ${declarer} \`@items=public\`.`
      : undefined;
  const problem = error(
    'not-visible',
    span,
    `\`${name}\` is \`@${visibility}\`, so only code in ${who} may ${writing ? 'assign to' : 'use'} it.`,
    hint,
  );
  return pointingAt(problem, entity, context.unit.source);
}

export function localThroughChild(entity: Entity, child: Namespace, span: Span, context: Context): Diagnostic {
  const parent = entity.owner?.fullName;
  const problem = warning(
    'local-through-child',
    span,
    `\`${entity.name}\` is \`@local\` to \`${parent}\`, so its child \`${child.fullName}\` is not meant to have it.`,
    `Reach it through \`${parent}\`, or remove the \`@local\`.`,
  );
  return pointingAt(problem, entity, context.unit.source);
}

export const noParent = (name: string, span: Span): Diagnostic =>
  error('no-object', span, `\`${name}\` extends no class, so it has no \`PARENT\`.`);
