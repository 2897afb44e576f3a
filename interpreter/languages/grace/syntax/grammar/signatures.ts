import { selectorOf } from '../../selectors';
import { badWhereCondition, emptyParameters, partWithoutParameters, wrongParameterCount } from '../messages/signatures';
import type * as ast from '../ast';
import type { Cursor } from './cursor';
import { declaredName, isMissing } from './declarations';
import { bracketed, close, open } from './recovery';
import { typeAnnotation, typeExpression } from './types';

interface Generics {
  readonly names: readonly ast.Name[];
  readonly conditions: readonly ast.WhereCondition[];
}

const NOT_GENERIC: Generics = { names: [], conditions: [] };

// Signature ::= Header ("→" Type)?
export function signature(cursor: Cursor): ast.Signature {
  const heading = header(cursor);
  if (!cursor.accept('→')) return heading;
  const result = typeExpression(cursor);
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
  while (arity === undefined && parts[0].parameters.length > 0 && cursor.at('name') && !atImplements(cursor)) {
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
  const name = declaredName(cursor, 'method');
  return cursor.at(':=') && !isMissing(name) ? { name: joined(name.text), arity: 1 } : { name };
}

// Parameters ::= "(" Parameter ("," Parameter)* ")"
function parameters(cursor: Cursor, item: typeof parameter): ast.Parameter[] {
  if (cursor.ahead(1).kind === ')') cursor.fail(emptyParameters);
  return bracketed(cursor, 'parameters', item);
}

// Parameter ::= name (":" Type)?
export function parameter(cursor: Cursor): ast.Parameter {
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
