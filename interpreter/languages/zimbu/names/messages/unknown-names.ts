import { pointingAt, respellings } from '../../../../analysis/name-messages';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { didYouMean, withArticle } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type { Word } from '../../syntax/ast';
import { leftOut, leftOutModule, leftOutType, unknownKeyword } from '../../syntax/messages/foreign-syntax';
import { CONSTANTS } from '../../syntax/tokens';
import type { Context } from '../context';
import { membersOf } from '../lookup';
import { bareName, entriesThrough, isNamespace, type Entity, type Namespace } from '../model';
import { aType, BASIC, type Type } from '../types';
import { CONVERSIONS, explain, foreignMember, isForeign } from './facts';
import { bareNameLeftBehind } from './variants';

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

/** For a variable of this method that is declared further down, or in a block that has ended. */
function outOfScope({ text: name, span }: Word, context: Context): Diagnostic | undefined {
  const later = context.scope.find(name)?.entry.declaration;
  if (later) return explain({ kind: 'declared-later', name, span, declaration: later }, context);
  const isOwn = ({ declaration }: { declaration: Entity }): boolean =>
    declaration.role === 'variable' && !!declaration.method && declaration.method === context.method;
  const scope = context.unit.names.scopes.find((each) => each.own(name).some(isOwn));
  return (
    scope && explain({ kind: 'out-of-scope', name, span, scope, declaration: scope.own(name)[0].declaration }, context)
  );
}

function notImported({ text: name, span }: Word, context: Context): Diagnostic | undefined {
  const { source, canImport } = context.unit;
  const path = `${name}.zu`;
  if (!/^[A-Z]/.test(name) || source.file.split('/').at(-1) === path || !canImport(path)) return undefined;
  return explain({ kind: 'not-imported', name, span, line: `IMPORT "${path}"`, at: 0 }, context);
}

/** For a name that lacks its `$`, or should have none. */
function wrongDollar({ text, span }: Word, context: Context): Diagnostic | undefined {
  const others = qualified(text, context);
  const fixes = respellings(span, others);
  if (others[0]?.startsWith('$')) {
    const message = `\`${text}\` is a member of the object, so it is written \`$${text}\`.`;
    return error('unknown-name', span, message, 'A name without `$` never means a member.', ...fixes);
  }
  if (!text.startsWith('$') || others.length === 0) return undefined;
  const hint = `\`${others[0]}\` does not belong to the object, so it has no \`$\`.`;
  return error('unknown-name', span, noMember(text, context), hint, ...fixes);
}

const noMember = (name: string, { self }: Context): string => `\`${self?.name}\` has no member \`${name}\`.`;

function memberInSharedCode({ text, span }: Word, { owner, self }: Context): Diagnostic | undefined {
  if (owner?.role !== 'class' || self || owner.objectScope.own(`$${text}`).length === 0) return undefined;
  const message = `\`$${text}\` belongs to one object, and a \`SHARED\` method has none.`;
  return error('no-object', span, message, `Reach it through an object: \`object.${text}\`.`);
}

/** For the name of a type or a module that is used as a value, whether Zimbu has it here or leaves it out. */
function typeOrModule({ text, span }: Word, { unit }: Context): Diagnostic | undefined {
  const absentType = unit.source.lines.text.startsWith('.NEW', span.to) && leftOutType(text, span);
  if (absentType) return absentType;
  if (!BASIC.has(text)) return text === 'C' ? leftOut(span, 'Native code') : leftOutModule(text, span);
  const hint = /^(int|float|string)$/.test(text) ? CONVERSIONS : undefined;
  return error('unknown-name', span, `\`${text}\` is a type, and not a value or a method.`, hint);
}

/** Each recognises one cause of an unknown name. The first that does gives the message. */
const CAUSES: readonly ((name: Word, context: Context) => Diagnostic | undefined)[] = [
  wrongDollar,
  outOfScope,
  notImported,
  bareNameLeftBehind,
  memberInSharedCode,
  typeOrModule,
];

export function unknownName(word: Word, context: Context, isAssigned = false): Diagnostic {
  for (const cause of CAUSES) {
    const diagnostic = cause(word, context);
    if (diagnostic) return diagnostic;
  }
  const { text: name, span } = word;
  const elsewhere = qualified(name, context).slice(0, 3);
  const visible = [...context.scope.visibleNames().filter((each) => each !== 'NEW'), ...CONSTANTS, 'THIS'];
  const near = elsewhere.length > 0 ? elsewhere : nearest(name, visible);
  if (name.startsWith('$'))
    return error('unknown-name', span, noMember(name, context), didYouMean(near), ...respellings(span, near));
  const looksLikeKeyword = near.length === 0 && /^[A-Z_]{3,}$/.test(name) && !isForeign(name);
  if (looksLikeKeyword) return unknownKeyword({ text: name, ...span });
  if (isAssigned) return explain({ kind: 'undeclared-assignment', name, span, near, canDeclare: true }, context);
  const use = context.unit.source.lines.text[span.to] === '(' ? 'call' : 'value';
  return explain({ kind: 'unknown-name', name, span, use, near }, context);
}

export function unknownType({ text, span }: Word, found: Entity | undefined, context: Context): Diagnostic {
  if (found)
    return error(
      'bad-type',
      span,
      `\`${text}\` is ${withArticle(found.kind)}, and not a type.`,
      'Two names in a row make a declaration. Is an operator or a pair of parentheses missing?',
    );
  const refusal = leftOutType(text, span) ?? leftOutModule(text, span) ?? notImported({ text, span }, context);
  if (refusal) return refusal;
  const types = [...BASIC.keys(), ...context.scope.visibleNames().filter((each) => /^[A-Z]/.test(each))];
  const elsewhere = qualified(text, context);
  const near = elsewhere.length > 0 ? elsewhere : nearest(text, types);
  return explain({ kind: 'unknown-name', name: text, span, use: 'type', near }, context);
}

function foreignSharedName(name: string, { fullName, role }: Namespace): string | undefined {
  if (fullName !== 'IO') return name === 'new' && role === 'class' ? 'NEW' : undefined;
  if (/^(input|read)/i.test(name)) return 'stdin.readLine';
  return name.startsWith('print') ? 'print' : undefined;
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
  const foreign = foreignSharedName(text, entity);
  const near = foreign
    ? [foreign]
    : nearest(
        text,
        entriesThrough(entity).map(({ name }) => name),
      );
  const problem = error(
    'unknown-member',
    span,
    `The ${entity.kind} \`${fullName}\` has nothing called \`${text}\`.`,
    didYouMean(near),
    ...respellings(span, near),
  );
  return pointingAt(problem, entity, context.unit.source);
}

/** `receiver` is where the value before the dot stands. */
export function unknownMember({ text, span }: Word, type: Type, context: Context, receiver?: Span): Diagnostic {
  const subject = aType(type).replace(/^a/, 'A');
  if (type.kind === 'object' && entriesThrough(type.entity).some(({ name }) => name === text) && text !== 'NEW') {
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
  const calls = isCalled ? [] : near.map((name) => `${name}()`);
  const fixes = respellings(span, [...near, ...calls]);
  return error(
    'unknown-member',
    span,
    `${subject} has no ${type.kind === 'object' ? 'member' : 'method'} called \`${text}\`.`,
    hint ?? cast ?? didYouMean(near),
    ...fixes,
  );
}
