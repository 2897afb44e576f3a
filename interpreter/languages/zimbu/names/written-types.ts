// Finds the type that a program has written.
import type { EntryOf } from '../../../analysis/name-table';
import type * as ast from '../syntax/ast';
import { GENERIC_TYPES } from '../syntax/tokens';
import { checkAccess } from './attributes';
import { report, type Context } from './context';
import { misplacedVar, missingTypeArguments, moduleAsType, notAClass, type ClassUse } from './messages/types';
import { unknownShared, unknownType } from './messages/unknown-names';
import { moduleForItsClass } from './messages/variants';
import { entriesThrough, isNamespace, type Entity, type Namespace } from './model';
import { BASIC, resultOf, UNKNOWN, type ObjectType, type Type } from './types';
import { classOrItself } from './variants';

export const isInferred = ({ path }: ast.Type): boolean => path[0]?.text === 'VAR';

function genericType({ path: [{ text }], args, results, span }: ast.Type, context: Context): Type {
  const inner: Type[] = [];
  for (const each of args ?? []) inner.push(resolveType(each, context));
  const given = results?.map((each) => resolveType(each, context));
  if (text === 'list' && inner.length === 1 && !given) return { kind: 'list', item: inner[0] };
  if (text === 'dict' && inner.length === 2 && !given) return { kind: 'dict', key: inner[0], item: inner[1] };
  if (args && (text === 'func' ? given : text === 'proc' && !given))
    return { kind: 'callback', parameters: inner, result: resultOf(given ?? []) };
  return report(context, missingTypeArguments(text, span)) ?? UNKNOWN;
}

function namespaceAt([first, ...rest]: readonly ast.Word[], context: Context): Namespace | undefined {
  const { names } = context.unit;
  const found = context.scope.find(first.text);
  names.refer('lexical', first.text, first.span, found);
  let entity = found?.entry.declaration;
  if (!entity || !isNamespace(entity)) return report(context, unknownType(first, entity, context));
  let before = first;
  for (const word of rest) {
    const outer: Namespace = entity;
    names.offerMembers(before.span.to + 1, () =>
      entriesThrough(outer).filter(({ declaration }) => isNamespace(declaration)),
    );
    const entry: EntryOf<Entity> | undefined = entriesThrough(outer).find(({ name }) => name === word.text);
    names.refer('member', word.text, word.span, entry && { entry });
    entity = entry?.declaration;
    if (!entity || !isNamespace(entity))
      return report(context, entity ? unknownType(word, entity, context) : unknownShared(word, outer, context));
    checkAccess(entity, word.span, context);
    before = word;
  }
  return classOrItself(entity, before, context);
}

export function resolveType(written: ast.Type, context: Context): Type {
  const { path, span } = written;
  const { text } = path[0] ?? { text: '' };
  if (text === '') return UNKNOWN;
  if (text === 'VAR') return report(context, misplacedVar(span)) ?? UNKNOWN;
  if (path.length === 1 && GENERIC_TYPES.has(text)) return genericType(written, context);
  if (path.length === 1 && BASIC.has(text)) return BASIC.get(text) as Type;
  const suffix = path.length > 1 && /^[IC]$/.exec(path[path.length - 1].text)?.[0];
  const entity = namespaceAt(suffix ? path.slice(0, -1) : path, context);
  if (!entity) return UNKNOWN;
  if (entity.role === 'class')
    return suffix === 'C'
      ? { kind: 'object', entity, exact: true }
      : { kind: 'object', entity: (suffix && entity.classInterface) || entity };
  if (entity.role === 'enum') return { kind: 'enum', entity };
  return report(context, moduleForItsClass(entity, span, context) ?? moduleAsType(entity, span)) ?? UNKNOWN;
}

export function resolveClass(written: ast.Type, use: ClassUse, context: Context): ObjectType | undefined {
  const type = resolveType(written, context);
  if (type.kind === 'object') return type;
  return type.kind === 'unknown' ? undefined : report(context, notAClass(written, type, use));
}
