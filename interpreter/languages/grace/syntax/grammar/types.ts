// Types, interfaces and the signatures of methods.
import type { Span } from '../../../../source/span';
import { acceptStar, indexName } from '../../grace2016/grammar';
import { selectorOf } from '../../selectors';
import type * as ast from '../ast';
import { keywordWithoutBraces } from '../messages/declarations';
import { dotWithoutName } from '../messages/expressions';
import { olderInterface } from '../messages/statements';
import {
  afterSignature,
  badWhereCondition,
  declarationInInterface,
  emptyParameters,
  emptyTypeArguments,
  missingType,
  operatorInType,
  partWithoutParameters,
  wrongParameterCount,
} from '../messages/types';
import { spanOf } from '../tokens';
import { Lines } from './blocks';
import { bracketed, close, open, salvageRest, unreadable, type Cursor } from './cursor';
import { commentAfter, declaredName, isMissing } from './declarations';
import { group, primary, unparameterised } from './expressions';
import { functionType } from './function-types';
import { operatorChain } from './operators';
import { member, namedInterface } from './variants';

const NO_TYPES: readonly ast.Expression[] = [];

export const typeAnnotation = (cursor: Cursor): ast.Expression | undefined =>
  cursor.accept(':') && functionType(cursor);

/** These never combine types, so after one they are a mistake for something else. */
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
  functionType(cursor, () =>
    typeExpression(cursor, () => (cursor.at('{') ? interfaceLiteral(cursor) : typeTerm(cursor))),
  );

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
  if (kind === '(') return group(cursor, functionType);
  if (kind === '...' && cursor.isGrace2016) return { kind: 'unknownType', span: spanOf(cursor.advance()) };
  const isType = ['Unknown', 'Self', 'interface', 'type', 'outer', 'self', '...'].includes(kind);
  return isType ? primary(cursor) : cursor.missing(missingType);
}

// TypeArguments ::= "⟦" Type ("," Type)* "⟧"
export function typeArguments(cursor: Cursor): readonly ast.Expression[] {
  if (!cursor.at('⟦')) return NO_TYPES;
  if (cursor.ahead(1).kind === '⟧') cursor.fail(emptyTypeArguments);
  return bracketed(cursor, 'types', functionType);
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
    if (cursor.accept('...')) unfinished = !cursor.isGrace2016;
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

interface Generics {
  readonly names: readonly ast.Name[];
  readonly conditions: readonly ast.WhereCondition[];
}

const NOT_GENERIC: Generics = { names: [], conditions: [] };

// Signature ::= Header ("→" Type)?
export function signature(cursor: Cursor): ast.Signature {
  const heading = header(cursor);
  if (!cursor.accept('→')) return heading;
  const result = functionType(cursor);
  return { ...heading, span: cursor.since(heading.span), result };
}

// Header ::= "prefix" operator | (operator | name ":=") Parameter | name (Parameters (name Parameters)*)?
export function header(cursor: Cursor, item = parameter): ast.Signature {
  const { name, arity } = firstNamePart(cursor);
  let generics = typeParameters(cursor);
  const parts: ast.SignaturePart[] = [{ name, parameters: cursor.at('(') ? parameters(cursor, item) : [] }];
  if (arity !== undefined && arity !== parts[0].parameters.length) {
    cursor.fail(() => wrongParameterCount(parts[0], arity));
  }
  const hasParentheses = parts[0].parameters.length > 0 || (cursor.isGrace2016 && cursor.previous.kind === ')');
  while (arity === undefined && hasParentheses && cursor.at('name') && !atImplements(cursor)) {
    if (cursor.isGrace2016 && cursor.token.first && cursor.ahead(1).kind !== '(') break;
    const part = cursor.name();
    if (!cursor.at('(')) {
      cursor.fail(partWithoutParameters);
      break;
    }
    parts.push({ name: part, parameters: parameters(cursor, item) });
  }
  if (generics === NOT_GENERIC) generics = typeParameters(cursor);
  const shape = parts.map((part) => ({ name: part.name.text, arity: part.parameters.length }));
  return {
    span: cursor.since(name.span),
    selector: isMissing(name) ? '' : selectorOf(shape),
    parts,
    typeParameters: generics.names,
    conditions: generics.conditions,
  };
}

const atImplements = (cursor: Cursor): boolean => cursor.token.text === 'implements' && cursor.ahead(1).kind !== '(';

/** The start of a method's name, with the number of parameters that its form fixes, if it does. */
function firstNamePart(cursor: Cursor): { readonly name: ast.Name; readonly arity?: number } {
  const start = cursor.token;
  const joined = (text: string): ast.Name => ({ text: text + cursor.advance().text, span: cursor.since(start) });
  // Older interfaces spell equality `=`. Nothing can request it, but they still load.
  if (cursor.at('operator') || (cursor.at('=') && cursor.index === cursor.start))
    return { name: cursor.name(), arity: 1 };
  if (cursor.at('prefix') && cursor.ahead(1).kind === 'operator') {
    return { name: joined(cursor.advance().text), arity: 0 };
  }
  const index = cursor.isGrace2016 && indexName(cursor);
  if (index) return { name: index };
  const name = declaredName(cursor, 'method');
  return cursor.at(':=') && !isMissing(name) ? { name: joined(name.text), arity: 1 } : { name };
}

// Parameters ::= "(" Parameter ("," Parameter)* ")"
function parameters(cursor: Cursor, item: typeof parameter): ast.Parameter[] {
  if (cursor.ahead(1).kind === ')' && !cursor.isGrace2016) cursor.fail(emptyParameters);
  return bracketed(cursor, 'parameters', item);
}

// Parameter ::= name (":" Type)?
export function parameter(cursor: Cursor): ast.Parameter {
  if (cursor.isGrace2016 && acceptStar(cursor)) return { ...parameter(cursor), isVariadic: true };
  // An interface may list a parameter by its type alone, and this is the one type that is not a name.
  const name = cursor.at('Unknown') ? cursor.name() : declaredName(cursor, 'parameter');
  const type = typeAnnotation(cursor);
  return { span: cursor.since(name.span), name: isMissing(name) ? { ...name, text: '_' } : name, type };
}

// TypeParameters ::= "⟦" name ("," name)* Where? "⟧"
export function typeParameters(cursor: Cursor): Generics {
  if (!cursor.at('⟦')) return NOT_GENERIC;
  const closer = open(cursor, 'types');
  const names: ast.Name[] = [];
  do names.push(declaredName(cursor, 'type parameter'));
  while (cursor.accept(','));
  const conditions = whereClause(cursor);
  close(cursor, closer, 'types');
  return { names: names.filter((name) => !isMissing(name)), conditions };
}

const TYPE_RELATIONS = ['<:', ':>', '<*', '*>'];

// Where ::= "where" name relation Type ("," name relation Type)*
export function whereClause(cursor: Cursor): ast.WhereCondition[] {
  const conditions: ast.WhereCondition[] = [];
  if (!cursor.accept('where')) return conditions;
  do {
    const subject = cursor.at('name') ? cursor.name() : undefined;
    if (!subject || !cursor.at('operator') || !TYPE_RELATIONS.includes(cursor.token.text)) {
      cursor.fail((site) => badWhereCondition(site, subject));
      break;
    }
    const relation = cursor.name();
    const bound = typeExpression(cursor);
    conditions.push({ span: cursor.since(subject.span), parameter: subject, relation, bound });
  } while (cursor.accept(','));
  return conditions;
}
