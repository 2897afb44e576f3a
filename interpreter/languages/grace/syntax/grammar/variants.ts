// The declarations that `#pragma modules` adds. Their words are reserved only where a name follows, as it never can in plain Grace.
import type { Span } from '../../../../source/span';
import { keywordWithoutBraces } from '../messages/bodies';
import {
  PLAIN_DEFINITION,
  PLAIN_MODULE,
  interfaceWithoutBraces,
  misplacedExtends,
  naming,
  needsModules,
  plainConstant,
  plainImplements,
} from '../messages/variants';
import type { Plainly } from '../messages/variants';
import type * as ast from '../ast';
import { isWord, type Token } from '../lexing/tokens';
import { commentOn } from './comments';
import { type Cursor, unreadable } from './cursor';
import { annotations, declaredName, generics, isMissing, method, objectAfter, variable } from './declarations';
import type { Place } from './statements';
import { interfaceBody, typeExpression } from './types';

export function atWordAndName(cursor: Cursor, ...words: string[]): boolean {
  const next = cursor.ahead(1);
  return isWord(cursor.token, ...words) && next.kind === 'name' && !next.first;
}

/** Reads a construct of `#pragma modules`. Without the pragma it is still read whole, so that it gets one message. */
export function underModules<Node>(cursor: Cursor, span: Span, what: string, plainly: Plainly, read: () => Node): Node {
  if (cursor.rules.has('modules')) return read();
  cursor.report(needsModules(cursor.text, span, what, plainly));
  cursor.rules.add('modules');
  const node = read();
  cursor.rules.delete('modules');
  return node;
}

/** Answers undefined if the statement is of no such kind. */
export function variantDeclaration(cursor: Cursor, place: Place): ast.Statement | undefined {
  const { token } = cursor;
  const name = cursor.ahead(1);
  if (name.kind !== 'name' || name.first) return undefined;
  const isOn = cursor.rules.has('modules');
  const reading = (what: string, plainly: Plainly, read: () => ast.Statement): ast.Statement =>
    underModules(cursor, token, what, plainly, read);
  const hasBody = isOn || cursor.ahead(2).kind === '{';
  if (token.kind === 'object' && hasBody)
    return reading('A name after `object`', naming(token, name, 'def'), () => namedObject(cursor));
  if (token.kind === 'interface' && hasBody)
    return reading('A name after `interface`', naming(token, name, 'type'), () => namedInterface(cursor));
  if (isWord(token, 'constructor')) return method(cursor, place);
  if (isWord(token, 'module')) return reading('`module`', PLAIN_MODULE, () => method(cursor, place));
  if (isWord(token, 'definition') && name.text === 'module')
    return reading('`definition module`', PLAIN_DEFINITION, () => namedInterface(cursor));
  if (!isWord(token, 'const')) return undefined;
  // `const x = 1` is far likelier to be a habit from JavaScript.
  const operator = initialiserAhead(cursor);
  if (!isOn && operator?.kind !== ':=') return undefined;
  return reading('`const`', plainConstant(token, operator), () => variable(cursor));
}

function initialiserAhead(cursor: Cursor): Token | undefined {
  const { tokens } = cursor;
  for (let index = cursor.index + 2; index < tokens.length && !tokens[index].first; index = cursor.after(index)) {
    if ([':=', '=', ';', '}'].includes(tokens[index].kind)) return tokens[index];
  }
  return undefined;
}

// NamedObject ::= "object" name Annotations Body
function namedObject(cursor: Cursor): ast.Variable {
  const first = cursor.index;
  const start = cursor.name().span;
  const name = cursor.name();
  const labels = annotations(cursor);
  const brace = cursor.token.kind === '{' ? cursor.index : undefined;
  const value = objectAfter(cursor, start, []);
  return {
    kind: 'variable',
    span: cursor.since(start),
    keyword: { text: 'def', span: start },
    spelling: 'object',
    name,
    annotations: labels,
    value,
    comment: commentOn(cursor, first, brace),
  };
}

// NamedInterface ::= ("interface" | "definition" "module") name TypeParameters? Annotations "extends"? InterfaceBody
export function namedInterface(cursor: Cursor, inDefinition = false): ast.TypeDeclaration | ast.Unreadable {
  const first = cursor.index;
  const start = cursor.advance();
  const isDefinition = start.kind === 'name';
  if (isDefinition) cursor.advance();
  const name = declaredName(cursor, 'type');
  const heading = generics(cursor);
  const labels = annotations(cursor);
  const extension = cursor.at('name') && isWord(cursor.token, 'extends') ? cursor.advance() : undefined;
  if (extension && (!inDefinition || !cursor.at('{'))) cursor.report(misplacedExtends(extension, name));
  if (!cursor.at('{')) cursor.fail(cursor.token.kind === '{' ? keywordWithoutBraces : interfaceWithoutBraces);
  if (cursor.token.kind !== '{') return unreadable(cursor.since(start));
  const brace = cursor.index;
  const interfaces: ast.TypeDeclaration[] | undefined = isDefinition ? [] : undefined;
  const value = interfaceBody(cursor, cursor.token, interfaces);
  const span = cursor.since(start);
  if (isMissing(name)) return unreadable(span, [value]);
  return {
    kind: 'type',
    span,
    spelling: isDefinition ? 'definition' : extension ? 'extends' : 'interface',
    name,
    ...heading,
    annotations: labels,
    value,
    interfaces,
    comment: commentOn(cursor, first, brace),
  };
}

// Implements ::= ("implements" Type ("," Type)*)?
export function implementsClause(cursor: Cursor, { result }: ast.Signature): ast.Expression[] | undefined {
  const { token } = cursor;
  if (!cursor.at('name') || !isWord(token, 'implements')) return undefined;
  return underModules(cursor, token, '`implements`', plainImplements(token, result), () => {
    const types: ast.Expression[] = [];
    cursor.advance();
    do types.push(typeExpression(cursor));
    while (cursor.accept(','));
    return types;
  });
}
