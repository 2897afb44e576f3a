// Messages about parents, interfaces and the methods that a child replaces.
import { pointingAt } from '../../../../analysis/name-messages';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, insertion } from '../../../../source/messages';
import { listed } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { placeIn, type Context } from '../context';
import type { ClassEntity, Entity, MethodEntity } from '../model';
import { typeName } from '../types';
import { explain } from './facts';

export const moduleWithParent = (kind: string, parent: ast.Type): Diagnostic =>
  error('bad-parent', parent.span, `A ${kind} has no objects, so it extends and implements nothing.`);

export type ParentFault = 'circular' | 'implements-class' | 'extends-interface' | 'interface-extends-class' | 'final';

export function badParent(
  fault: ParentFault,
  { span }: ast.Type,
  child: ClassEntity,
  { fullName }: ClassEntity,
): Diagnostic {
  const messages: Record<ParentFault, string> = {
    circular: `\`${child.name}\` would be its own ancestor.`,
    'implements-class': `\`${fullName}\` is a class. Extend it, or implement its interface, \`${fullName}.I\`.`,
    'extends-interface': `\`${fullName}\` is an interface, so a class \`IMPLEMENTS\` it.`,
    'interface-extends-class': 'An interface can extend only another interface.',
    final: `\`${fullName}\` is \`@final\`, so no class can extend it.`,
  };
  return error('bad-parent', span, messages[fault]);
}

const spanOf = ({ place }: Entity): Span => place?.span as Span;

const ownerOf = ({ owner }: MethodEntity): string => `\`${owner?.fullName}\``;

/** A child's method, with its `@replace` or `@define` if it has one, and the offset at which its header ends. */
export interface Override {
  readonly method: MethodEntity;
  readonly mark: string | undefined;
  readonly end: number;
}

function markSpan({ mark, end }: Override, { unit }: Context): Span {
  const from = unit.source.lines.text.lastIndexOf(`@${mark}`, end);
  return { from, to: from + `@${mark}`.length };
}

const marking = (override: Override, attribute: string, context: Context): Fix =>
  override.mark
    ? replacing(`Change it to \`${attribute}\``, markSpan(override, context), attribute)
    : inserting(`Add \`${attribute}\``, override.end, ` ${attribute}`);

export function nothingToReplace(override: Override, context: Context): Diagnostic {
  const { method } = override;
  const mark = `@${override.mark}`;
  const { from, to } = markSpan(override, context);
  const fix = replacing(`Remove \`${mark}\``, { from: from - 1, to }, '');
  return explain(
    { kind: 'nothing-to-override', name: method.name, span: spanOf(method), mark, near: [], fixes: [fix] },
    context,
  );
}

export function differentResult(method: MethodEntity, replaced: MethodEntity): Diagnostic {
  const result = typeName(replaced.result) ? `\`${typeName(replaced.result)}\`` : 'nothing';
  const message = `\`${method.name}\` returns ${result} in ${ownerOf(replaced)}, so it must do the same here.`;
  return error('cannot-replace', spanOf(method), message);
}

export function needsDefine(override: Override, replaced: MethodEntity, context: Context): Diagnostic {
  const message = `\`${replaced.name}\` has no body in ${ownerOf(replaced)}, so the method that gives it one is marked \`@define\`.`;
  return error('replace-unmarked', spanOf(override.method), message, undefined, marking(override, '@define', context));
}

export function needsReplace(override: Override, replaced: MethodEntity, context: Context): Diagnostic {
  const message = `\`${replaced.name}\` replaces the method of ${ownerOf(replaced)}, so it must be marked \`@replace\`.`;
  return error('replace-unmarked', spanOf(override.method), message, undefined, marking(override, '@replace', context));
}

/** Marks both methods, which is possible only if the parent is in the same file. */
function allowReplacing(override: Override, replaced: MethodEntity, context: Context): Fix | undefined {
  const name = placeIn(context, replaced);
  if (!name) return undefined;
  const { text } = context.unit.source.lines;
  const header = text.indexOf(replaced.signature, text.lastIndexOf('\n', name.from) + 1);
  const inChild = override.mark === 'replace' ? [] : marking(override, '@replace', context).edits;
  return {
    title: 'Let the child replace it',
    edits: [insertion(header + replaced.signature.length, ' @default'), ...inChild],
  };
}

export function notReplaceable(override: Override, replaced: MethodEntity, context: Context): Diagnostic {
  const message = `\`${replaced.name}\` is not marked \`@default\` in ${ownerOf(replaced)}, so a child cannot replace it.`;
  const hint = 'A method can be replaced only if the parent marks it `@default`, and the child `@replace`.';
  return error('cannot-replace', spanOf(override.method), message, hint, allowReplacing(override, replaced, context));
}

export function inheritedAgain(entity: ClassEntity, declaration: Entity, other: Entity, context: Context): Diagnostic {
  const problem = error(
    'declared-twice',
    spanOf(declaration),
    `\`${entity.name}\` already has \`${other.name}\`, which it inherits from \`${other.owner?.fullName}\`.`,
    'A child cannot declare it again. It can assign to it.',
  );
  return pointingAt(problem, other, context.unit.source);
}

export const inheritedResultDiffers = (name: ast.Word, given: MethodEntity, required: Entity): Diagnostic =>
  error(
    'cannot-replace',
    name.span,
    `\`${name.text}\` inherits a \`${given.name}\` whose result is not the one that \`${required.owner?.fullName}\` asks for.`,
  );

export const classNotAbstract = (name: ast.Word, header: Span): Diagnostic =>
  error(
    'missing-method',
    name.span,
    `\`${name.text}\` has an \`@abstract\` method, so the class must be \`@abstract\` too.`,
    undefined,
    inserting('Add `@abstract`', header.to, ' @abstract'),
  );

export const missingMethods = (name: ast.Word, missing: readonly MethodEntity[]): Diagnostic =>
  error(
    'missing-method',
    name.span,
    `\`${name.text}\` does not define ${listed(
      missing.map((each) => each.name),
      'or',
    )}, which ${ownerOf(missing[0])} asks for.`,
    `Add \`${missing[0].signature.replace(/ @.*/, '')} @define\`, or mark the class \`@abstract\`.`,
  );
