// The syntax that pragmas turn on.
import { isCapitalised } from '../../../../parsing/characters';
import { code } from '../../../../parsing/quoting';
import { between, type Span } from '../../../../source/span';
import type * as ast from '../ast';
import { keywordWithoutBraces } from '../messages/declarations';
import { unorderedWithArguments, whyTableGives } from '../messages/operator-table';
import {
  accessToMethod,
  accessWord,
  colonBeforeResult,
  constKeyword,
  DEFINITION_KEYWORD,
  implementsKeyword,
  interfaceWithoutBraces,
  lastPartWithoutArgument,
  misplacedExtends,
  MODULE_KEYWORD,
  nameAfterKeyword,
  needsModules,
  prefixAfterName,
  requestNotAtHead,
  type ModuleSyntax,
} from '../messages/variants';
import { ARGUMENTS, winnerOf } from '../precedence';
import { isWord, spanOf, type Token } from '../tokens';
import { unreadable, type Cursor } from './cursor';
import {
  annotations,
  commentOn,
  declaredName,
  generics,
  isMissing,
  method,
  objectAfter,
  variable,
} from './declarations';
import {
  dottedRequests,
  primary,
  requestOfParts,
  startsExpression,
  takesLevelPart,
  withArguments,
} from './expressions';
import { arrowAfterTypes, colonSignature, functionType, unnamedParameter } from './function-types';
import { operatorChain, prefixed } from './operators';
import type { Place } from './statements';
import { header, interfaceBody, parameter, typeExpression } from './types';

function atWordAndName(cursor: Cursor, ...words: string[]): boolean {
  const next = cursor.ahead(1);
  return isWord(cursor.token, ...words) && next.kind === 'name' && !next.first;
}

/** Reads a construct of `#pragma modules`. Without the pragma it is still read whole, so that it gets one message. */
function underModules<Node>(cursor: Cursor, span: Span, syntax: ModuleSyntax, read: () => Node): Node {
  if (cursor.rules.has('modules')) return read();
  cursor.report(needsModules(cursor.text, span, syntax));
  cursor.rules.add('modules');
  const node = read();
  cursor.rules.delete('modules');
  return node;
}

/** Returns undefined if the statement is of no such kind. */
export function variantDeclaration(cursor: Cursor, place: Place): ast.Statement | undefined {
  const { token } = cursor;
  const name = cursor.ahead(1);
  if (name.kind !== 'name' || name.first) return undefined;
  const isOn = cursor.rules.has('modules');
  const reading = (syntax: ModuleSyntax, read: () => ast.Statement): ast.Statement =>
    underModules(cursor, token, syntax, read);
  const hasBody = isOn || cursor.ahead(2).kind === '{';
  if (token.kind === 'object' && hasBody)
    return reading(nameAfterKeyword(token, name, 'def'), () => namedObject(cursor));
  if (token.kind === 'interface' && hasBody)
    return reading(nameAfterKeyword(token, name, 'type'), () => namedInterface(cursor));
  if (isWord(token, 'constructor')) return method(cursor, place);
  if (isWord(token, 'module')) return reading(MODULE_KEYWORD, () => method(cursor, place));
  if (isWord(token, 'definition') && name.text === 'module')
    return reading(DEFINITION_KEYWORD, () => namedInterface(cursor));
  if (!isWord(token, 'const')) return undefined;
  // `const x = 1` is far likelier to be JavaScript's `const`.
  const operator = initialiserAhead(cursor);
  if (!isOn && operator?.kind !== ':=') return undefined;
  return reading(constKeyword(token, operator), () => variable(cursor));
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
  return underModules(cursor, token, implementsKeyword(token, result), () => {
    const types: ast.Expression[] = [];
    cursor.advance();
    do types.push(typeExpression(cursor));
    while (cursor.accept(','));
    return types;
  });
}

// Member ::= ("readwrite" | "writeonly")? Header (("→" | ":") Type)?
export function member(cursor: Cursor, inDefinition: boolean): ast.Signature {
  // A definition may list a constant or a variable as its implementation declares it.
  const isField = inDefinition && (cursor.at('var') || atWordAndName(cursor, 'const'));
  if (!isField && !atWordAndName(cursor, 'readwrite', 'writeonly')) return plainMember(cursor, false);
  const { token } = cursor;
  return underModules(cursor, token, accessWord(token), () => {
    cursor.advance();
    const signature = plainMember(cursor, true);
    const access = token.text === 'const' ? undefined : token.text === 'writeonly' ? 'writeonly' : 'readwrite';
    const isName = signature.parts[0].parameters.length === 0 && signature.typeParameters.length === 0;
    if (access && !isName) cursor.report(accessToMethod(token, signature));
    return { ...signature, span: between(token, signature.span), abbreviated: true, access };
  });
}

function plainMember(cursor: Cursor, isField: boolean): ast.Signature {
  let abbreviated = false;
  const heading = header(cursor, () => {
    if (!cursor.rules.has('modules') || !atLoneType(cursor)) return parameter(cursor);
    abbreviated = true;
    return unnamedParameter(functionType(cursor));
  });
  const withResult = (): ast.Signature => {
    const hasColon = cursor.advance().kind === ':';
    const result = functionType(cursor);
    return { ...heading, span: cursor.since(heading.span), result, abbreviated: abbreviated || hasColon };
  };
  if (cursor.at('→')) return withResult();
  if (!cursor.at(':')) return { ...heading, abbreviated };
  const isName = heading.selector === heading.parts[0].name.text;
  if (isName && !isField && arrowAfterTypes(cursor, cursor.index + 1)) return colonSignature(cursor, heading);
  return underModules(cursor, cursor.token, colonBeforeResult(cursor), withResult);
}

/** A lone capitalised name is a type, and any other is a parameter. */
function atLoneType(cursor: Cursor): boolean {
  const { kind, text } = cursor.token;
  if (kind !== 'name') return ['Unknown', 'Self', 'interface', '('].includes(kind);
  const next = cursor.ahead(1).kind;
  return next === '.' || (next !== ':' && isCapitalised(text));
}

// Expression ::= Term Argument (name Argument)* name? | Operand (operator Operand)*
export function juxtaposition(cursor: Cursor): ast.Expression {
  const first = application(cursor);
  return cursor.at('operator') ? operatorChain(cursor, first, rightOperand) : first;
}

function application(cursor: Cursor): ast.Expression {
  let node = cursor.at('operator') ? operand(cursor) : term(cursor);
  // Only an argument list can leave a dot over, because any other argument takes it in.
  while (isBare(node) && (startsArgument(cursor) || isNegation(cursor))) {
    node = dottedRequests(cursor, juxtaposed(cursor, node));
  }
  return node;
}

/** A table can let an operand have arguments, by making them bind tighter than the operator before it. */
function rightOperand(cursor: Cursor, after: string): ast.Expression {
  const takesArguments = cursor.table && winnerOf(cursor.table, after, ARGUMENTS) === 'later';
  return takesArguments ? application(cursor) : operand(cursor);
}

/** An argument takes in every operator, unless the file's table gives arguments a level. */
function endsArgument(cursor: Cursor, name: ast.Name, operator: string): boolean {
  const { table, token, recorder } = cursor;
  if (!table?.has(ARGUMENTS)) return false;
  recorder?.decide(whyTableGives(table, 'the operand between them', ARGUMENTS, operator));
  const winner = winnerOf(table, ARGUMENTS, operator);
  if (!winner) cursor.fail((site) => unorderedWithArguments(site, name, spanOf(token), table.has(operator)));
  return winner === 'earlier';
}

const term = (cursor: Cursor): ast.Expression => dottedRequests(cursor, primary(cursor));

/** A name that has no arguments yet, with or without a receiver. */
export const isBare = (node: ast.Expression): node is ast.Request =>
  node.kind === 'request' && (node.rule === 'name' || node.rule === 'dot');

/** The operators that other languages spell as words are left over, so that they get their own message. */
const startsArgument = ({ kind, token }: Cursor, isOperand = false): boolean =>
  kind !== 'operator' && startsExpression(kind) && !(isOperand && isWord(token, 'and', 'or', 'mod'));

/** By the rules, the `!` of `if !done` stands between two values. Nobody means that. */
function isNegation(cursor: Cursor): boolean {
  const { token, previous } = cursor;
  return cursor.at('operator') && token.text === '!' && previous.to < token.from && cursor.ahead(1).from === token.to;
}

function juxtaposed(cursor: Cursor, head: ast.Request): ast.Request {
  const { recorder } = cursor;
  const [{ name }] = head.parts;
  const beginsWithOperator = cursor.at('operator');
  recorder?.open(
    `request of ${code(name.text)}`,
    `${recorder.quote(cursor.token)} stands beside ${code(name.text)}, so it begins an argument.`,
  );
  const parts = [part(cursor, name)];
  if (beginsWithOperator) cursor.report(prefixAfterName(cursor, parts[0]));
  while (cursor.at('name') || (!head.receiver && takesLevelPart(cursor, parts))) {
    recorder?.decide(`Names and arguments alternate, so ${code(cursor.token.text)} is the next part of the name.`);
    const next = cursor.name();
    if (startsExpression(cursor.kind)) parts.push(part(cursor, next));
    else {
      cursor.report(lastPartWithoutArgument(cursor, head, parts[parts.length - 1], next));
      parts.push({ name: next, arguments: [] });
      recorder?.decide(`Nothing follows ${code(next.text)}, so the last part has no argument.`, next.span);
      break;
    }
  }
  const request = requestOfParts(cursor, head.receiver, parts, head.typeArguments, 'juxtaposed');
  recorder?.close();
  recorder?.made(request.span);
  const level = cursor.table?.get(ARGUMENTS);
  return level ? { ...request, level } : request;
}

// Argument ::= "(" Expression ("," Expression)+ ")" | Operand (operator Operand)*
function part(cursor: Cursor, name: ast.Name): ast.RequestPart {
  if (isArgumentList(cursor)) return withArguments(cursor, name);
  const { recorder } = cursor;
  recorder?.open(
    `argument of ${code(name.text)}`,
    cursor.table?.has(ARGUMENTS)
      ? 'The argument takes in every dot, and the operators that the table lets it.'
      : 'Juxtaposition binds loosest, so the argument takes in every dot and operator.',
  );
  const inArgument = (): ast.Expression => operand(cursor, name);
  const first = inArgument();
  const value = operatorChain(cursor, first, inArgument, (operator) => endsArgument(cursor, name, operator));
  recorder?.close();
  return { name, arguments: [value.kind === 'group' ? value.inner : value], argumentsSpan: value.span };
}

/** Whether the parentheses ahead hold anything other than one expression, so that they cannot be grouping it. */
export function isArgumentList(cursor: Cursor): boolean {
  if (!cursor.at('(')) return false;
  const closer = cursor.partnerOf(cursor.index);
  for (let index = cursor.index + 1; index < closer; index = cursor.after(index)) {
    if (cursor.tokens[index].kind === ',') return true;
  }
  return closer === cursor.index + 1;
}

// Operand ::= operator* Term
function operand(cursor: Cursor, argumentOf?: ast.Name): ast.Expression {
  if (cursor.at('operator')) return prefixed(cursor, () => operand(cursor, argumentOf));
  const first = primary(cursor);
  let node = dottedRequests(cursor, first);
  // Within an argument, a name that follows is the next part. Anything else was meant as this name's own argument.
  while (isBare(node) && startsArgument(cursor, true) && !(argumentOf && cursor.at('name'))) {
    const parts = [withArguments(cursor, node.parts[0].name)];
    const request = requestOfParts(cursor, node.receiver, parts, node.typeArguments, 'parts');
    cursor.report(requestNotAtHead(cursor, request, first, argumentOf, cursor.table?.has(ARGUMENTS)));
    node = dottedRequests(cursor, request);
  }
  return node;
}
