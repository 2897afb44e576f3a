import type { Span } from '../../../../source/span';
import { keywordWithoutBraces } from '../messages/bodies';
import { dotWithoutName } from '../messages/expressions';
import { olderInterface } from '../messages/older-spellings';
import {
  afterSignature,
  declarationInInterface,
  emptyTypeArguments,
  missingType,
  operatorInType,
} from '../messages/signatures';
import type * as ast from '../ast';
import { commentAfter } from './comments';
import { type Cursor, unreadable } from './cursor';
import { group, primary } from './expressions';
import { member } from './interface-shorthands';
import { Lines } from './layout';
import { operatorChain } from './operators';
import { bracketed, salvageRest } from './recovery';
import { unparameterised } from './requests';
import { whereClause } from './signatures';
import { namedInterface } from './variants';

const NO_TYPES: readonly ast.Expression[] = [];

export const typeAnnotation = (cursor: Cursor): ast.Expression | undefined =>
  cursor.accept(':') && typeExpression(cursor);

/** These never combine types, so after one they are a slip for something else. */
const isOutOfPlaceInType = (operator: string): boolean => operator === '<' || operator === '==' || operator === '<>';

// Type ::= TypeTerm (operator TypeTerm)*
export function typeExpression(cursor: Cursor, term = typeTerm): ast.Expression {
  const first = term(cursor);
  if (!cursor.at('operator')) return first;
  if (!isOutOfPlaceInType(cursor.token.text)) return operatorChain(cursor, first, term);
  cursor.fail(operatorInType);
  return first;
}

/** The right side of a type declaration, where older Grace wrote an interface as bare braces. */
export const declaredType = (cursor: Cursor): ast.Expression =>
  typeExpression(cursor, () => (cursor.at('{') ? interfaceLiteral(cursor) : typeTerm(cursor)));

// TypeTerm ::= TypePrimary ("." name TypeArguments?)*
function typeTerm(cursor: Cursor): ast.Expression {
  let type = typePrimary(cursor);
  while (cursor.accept('.')) {
    if (cursor.at('name')) type = unparameterised(cursor, cursor.name(), typeArguments(cursor), type);
    else cursor.fail(dotWithoutName);
  }
  return type;
}

// TypePrimary ::= name TypeArguments? | "Unknown" | "Self" | Interface | "(" Type ")"
function typePrimary(cursor: Cursor): ast.Expression {
  const { kind } = cursor;
  if (kind === 'name') return unparameterised(cursor, cursor.name(), typeArguments(cursor));
  if (kind === '(') return group(cursor, typeExpression);
  const isType = ['Unknown', 'Self', 'interface', 'type', 'outer', 'self', '...'].includes(kind);
  return isType ? primary(cursor) : cursor.missing(missingType);
}

// TypeArguments ::= "⟦" Type ("," Type)* "⟧"
export function typeArguments(cursor: Cursor): readonly ast.Expression[] {
  if (!cursor.at('⟦')) return NO_TYPES;
  if (cursor.ahead(1).kind === '⟧') cursor.fail(emptyTypeArguments);
  return bracketed(cursor, 'types', typeExpression);
}

// Interface ::= "interface" "{" ((Member | "...") (newline | ";"))* "}"
export function interfaceLiteral(cursor: Cursor): ast.InterfaceLiteral | ast.Unreadable {
  const start = cursor.token;
  if (start.kind !== 'interface') cursor.report(olderInterface(start));
  if (start.kind !== '{') cursor.advance();
  if (!cursor.at('{')) cursor.fail(keywordWithoutBraces);
  if (cursor.token.kind !== '{') return unreadable(cursor.since(start));
  return interfaceBody(cursor, start);
}

/** A definition module passes `interfaces`, to collect those that stand among its signatures. */
export function interfaceBody(cursor: Cursor, start: Span, interfaces?: ast.TypeDeclaration[]): ast.InterfaceLiteral {
  const signatures: ast.Signature[] = [];
  const declarers = ['method', 'type', 'def', 'class', ...(interfaces ? [] : ['var'])];
  let unfinished = false;
  const opener = cursor.index;
  cursor.advance();
  for (const lines = new Lines(cursor, opener); lines.next();) {
    if (cursor.accept('...')) unfinished = true;
    else if (declarers.includes(cursor.kind)) cursor.fail(declarationInInterface);
    else if (interfaces && cursor.at('interface')) {
      const inner = namedInterface(cursor, true);
      if (inner.kind === 'type') interfaces.push(inner);
    } else {
      const heading = member(cursor, interfaces !== undefined);
      const conditions = [...heading.conditions, ...whereClause(cursor)];
      if (heading.selector !== '') signatures.push({ ...heading, conditions, comment: commentAfter(cursor) });
    }
    if (!cursor.atEnd) salvageRest(cursor, afterSignature);
  }
  return { kind: 'interface', span: cursor.since(start), signatures, unfinished };
}
