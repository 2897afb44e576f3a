import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, noting } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import type { Span } from '../../../../source/span';
import { didYouMean, withArticle } from '../../../../source/phrases';
import { bareName, isNamespace, type Entity, type Namespace } from '../model';
import { aType, BASIC, type Type } from '../types';
import type { Word } from '../../syntax/ast';
import { leftOut, leftOutModule, leftOutType, unknownKeyword } from '../../syntax/messages/foreign-syntax';
import { CONSTANTS } from '../../syntax/tokens';
import { placeIn, type Context } from '../context';
import { membersOf } from '../lookup';
import { foreignMember, FOREIGN_NAMES, FOREIGN_TYPES, NAME_HINTS } from './foreign-names';

const changing = (span: Span, names: readonly string[]): Fix[] =>
  names.map((name) => replacing(`Change it to \`${name}\``, span, name));

/** The other ways to write the name that would reach something: with a `$`, or through a class, module or enum. */
function qualified(name: string, context: Context): string[] {
  const other = name.startsWith('$') ? bareName(name) : `$${name}`;
  if (context.scope.find(other)) return [other];
  const namespaces = new Set(
    [...context.scope.outwards()].flatMap(({ entries }) =>
      entries.map(({ declaration }) => declaration).filter(isNamespace),
    ),
  );
  return [...namespaces]
    .filter(({ scope }) => scope.own(name).some(({ origin }) => !origin))
    .map((each) => `${each.name}.${name}`);
}

/** The variable of that name in this method that is not in reach: one declared further down, or in a block that has ended. */
function outOfScope({ text, span }: Word, context: Context): Diagnostic | undefined {
  const later = context.scope.find(text)?.entry.declaration;
  if (later)
    return noting(
      error(
        'declared-later',
        span,
        `\`${text}\` is used before it is declared.`,
        'Inside a method, a declaration comes before its uses.',
      ),
      placeIn(context, later),
      `\`${text}\` is declared here`,
    );
  const isOwn = ({ declaration }: { declaration: Entity }): boolean =>
    declaration.role === 'variable' && !!declaration.method && declaration.method === context.method;
  const scope = context.unit.names.scopes.find((each) => each.own(text).some(isOwn));
  if (!scope) return undefined;
  const problem = error(
    'unknown-name',
    span,
    `\`${text}\` exists only inside the ${scope.kind === 'block' ? `\`${scope.name}\` ` : ''}${scope.kind} that declares it.`,
    'To use it here, declare it before that block.',
  );
  return noting(problem, placeIn(context, scope.own(text)[0].declaration), `\`${text}\` is declared here`);
}

function notImported({ text, span }: Word, code: string, { unit }: Context): Diagnostic | undefined {
  const path = `${text}.zu`;
  if (!/^[A-Z]/.test(text) || unit.source.file.split('/').at(-1) === path || !unit.canImport(path)) return undefined;
  const line = `IMPORT "${path}"`;
  const hint = 'Each file imports for itself what it uses.';
  return error(
    code,
    span,
    `This file does not import \`${path}\`.`,
    hint,
    inserting(`Add \`${line}\``, 0, `${line}\n`),
  );
}

function explainName(name: Word, context: Context, isTarget: boolean): Diagnostic {
  const { text, span } = name;
  const elsewhere = qualified(text, context);
  const isMember = text.startsWith('$');
  const message = isMember
    ? `\`${context.self?.name}\` has no member \`${text}\`.`
    : `Nothing here is called \`${text}\`.`;
  if (elsewhere[0]?.startsWith('$'))
    return error(
      'unknown-name',
      span,
      `\`${text}\` is a member of the object, so it is written \`$${text}\`.`,
      'A bare name never means a member.',
      ...changing(span, elsewhere),
    );
  if (isMember && elsewhere.length > 0)
    return error(
      'unknown-name',
      span,
      message,
      `\`${elsewhere[0]}\` does not belong to the object, so it has no \`$\`.`,
      ...changing(span, elsewhere),
    );
  const ended = outOfScope(name, context) ?? notImported(name, 'unknown-name', context);
  if (ended) return ended;
  if (context.owner?.role === 'class' && !context.self && context.owner.objectScope.own(`$${text}`).length > 0) {
    return error(
      'no-object',
      span,
      `\`$${text}\` belongs to one object, and a \`SHARED\` method has none.`,
      `Reach it through an object: \`object.${text}\`.`,
    );
  }
  const foreign = FOREIGN_NAMES.get(text);
  if (foreign && !isTarget)
    return error('unknown-name', span, message, `Zimbu writes \`${foreign}\`.`, ...changing(span, [foreign]));
  const refusal = context.unit.source.lines.text.startsWith('.NEW', span.to) && leftOutType(text, span);
  if (refusal) return refusal;
  if (BASIC.has(text))
    return error('unknown-name', span, `\`${text}\` is a type, and not a value or a method.`, NAME_HINTS.get(text));
  const module = text === 'C' ? leftOut(span, 'Native code') : leftOutModule(text, span);
  if (module) return module;
  const near =
    elsewhere.length > 0
      ? elsewhere.slice(0, 3)
      : nearest(text, [...context.scope.visibleNames().filter((each) => each !== 'NEW'), ...CONSTANTS, 'THIS']);
  if (near.length === 0 && /^[A-Z_]{3,}$/.test(text)) return unknownKeyword({ text, ...span });
  const declaring = isTarget ? inserting('Declare it with `VAR`', span.from, 'VAR ') : undefined;
  const hint =
    didYouMean(near) ??
    NAME_HINTS.get(text) ??
    (isTarget ? 'A variable is declared with its type, or with `VAR`, before it is assigned to.' : undefined);
  return error('unknown-name', span, message, hint, ...changing(span, near), declaring);
}

export const unknownName = (name: Word, context: Context) => (): Diagnostic => explainName(name, context, false);

export const undeclaredTarget = (name: Word, context: Context) => (): Diagnostic => explainName(name, context, true);

export function unknownType({ text, span }: Word, found: Entity | undefined, context: Context): Diagnostic {
  if (found)
    return error(
      'bad-type',
      span,
      `\`${text}\` is ${withArticle(found.kind)}, and not a type.`,
      'Two names in a row make a declaration. Is an operator or a pair of parentheses missing?',
    );
  const refusal =
    leftOutType(text, span) ?? leftOutModule(text, span) ?? notImported({ text, span }, 'unknown-type', context);
  if (refusal) return refusal;
  const types = [...BASIC.keys(), ...context.scope.visibleNames().filter((each) => /^[A-Z]/.test(each))];
  const foreign = FOREIGN_TYPES.get(text);
  const elsewhere = qualified(text, context);
  const near = foreign ? [foreign] : elsewhere.length > 0 ? elsewhere : nearest(text, types);
  const hint =
    text === 'char'
      ? 'There is no type for characters: a character is an `int`.'
      : (didYouMean(near) ?? NAME_HINTS.get(text));
  return error('unknown-type', span, `There is no type called \`${text}\`.`, hint, ...changing(span, near));
}

export function unknownShared({ text, span }: Word, entity: Namespace, context: Context): Diagnostic {
  const { fullName } = entity;
  if (entity.role === 'class' && entity.objectScope.own(`$${bareName(text)}`).length > 0) {
    return error(
      'no-object',
      span,
      `\`$${bareName(text)}\` belongs to each \`${fullName}\` object, and not to the class.`,
      'Reach it through an object. Only what is in a `SHARED` section follows the name of the class.',
    );
  }
  if (text === 'NEW')
    return error(
      'unknown-member',
      span,
      `\`${fullName}\` is ${withArticle(entity.kind)}, so no object can be made of it.`,
    );
  const refusal = fullName === 'T' && leftOutType(text, span);
  if (refusal) return refusal;
  if (fullName === 'IO' && /file|dir|reader|writer|^(delete|rename|stat|copy)/i.test(text))
    return leftOut(span, `Working with files, as \`IO.${text}\` does,`);
  const foreign =
    fullName === 'IO'
      ? /^(readLine|input|read)/i.test(text)
        ? 'stdin.readLine'
        : /^print/.test(text)
          ? 'print'
          : undefined
      : text === 'new' && entity.role === 'class'
        ? 'NEW'
        : undefined;
  const near = foreign
    ? [foreign]
    : nearest(
        text,
        entity.scope.entries.map(({ name }) => name),
      );
  const problem = error(
    'unknown-member',
    span,
    `The ${entity.kind} \`${fullName}\` has nothing called \`${text}\`.`,
    didYouMean(near),
    ...changing(span, near),
  );
  return noting(problem, placeIn(context, entity), `\`${entity.name}\` is declared here`);
}

/** `receiver` is where the value before the dot stands. */
export function unknownMember({ text, span }: Word, type: Type, context: Context, receiver?: Span): Diagnostic {
  const subject = aType(type).replace(/^a/, 'A');
  if (type.kind === 'object' && type.entity.scope.own(text).length > 0 && text !== 'NEW') {
    const { fullName } = type.entity;
    const fix = receiver && replacing(`Write \`${fullName}.${text}\``, receiver, fullName);
    return error(
      'unknown-member',
      span,
      `\`${text}\` is shared by the class, so it is written \`${fullName}.${text}\`, and not reached through an object.`,
      undefined,
      fix,
    );
  }
  // `toNat`, `toArray` and the like would make a type that is left out.
  const refusal =
    type.kind !== 'object' && /^to[A-Z]/.test(text) && leftOutType(text[2].toLowerCase() + text.slice(3), span);
  if (refusal) return refusal;
  const names = membersOf(type).map(({ name }) => name);
  const { meant, hint } = foreignMember(text, type, names);
  const near = meant ? [meant] : hint ? [] : nearest(text, names);
  const child =
    receiver &&
    type.kind === 'object' &&
    context.program.classes.find(
      (each) => each.supertypes.has(type.entity) && each.objectScope.own(`$${text}`).length > 0,
    );
  const cast = child
    ? `\`${child.fullName}\` has one. If the object is of that class, say so first: \`.<${child.fullName}>.${text}\`.`
    : undefined;
  const isCalled = context.unit.source.lines.text[span.to] === '(';
  const fixes = [
    ...changing(span, near),
    ...(isCalled
      ? []
      : changing(
          span,
          near.map((name) => `${name}()`),
        )),
  ];
  return error(
    'unknown-member',
    span,
    `${subject} has no ${type.kind === 'object' ? 'member' : 'method'} called \`${text}\`.`,
    hint ?? cast ?? didYouMean(near),
    ...fixes,
  );
}
