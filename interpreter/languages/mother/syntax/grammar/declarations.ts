import type * as ast from '../ast';
import type { Method } from '../ast';
import { badOperator, badOperatorParameters, handlerTaken, missingLike, notAMember } from '../messages/declarations';
import { FOREIGN_DECLARERS, foreignDeclaration, typeAfterName } from '../messages/foreign-syntax';
import { POSTFIX, PREFIX, type Row } from '../precedence';
import { isOperator, type Token } from '../tokens';
import { argumentList, arrayElements, block, separated, statements } from './blocks';
import type { Cursor } from './cursor';
import { expression } from './operators';
import { statement } from './statements';
import { atTypedName, endOfType, endOfTypeArguments, typeName, typeNames } from './types';

/** `let x = 1` would be a call of `let`, so it is picked out to be explained. */
function atForeignDeclaration(cursor: Cursor): boolean {
  const name = cursor.ahead(1);
  const next = cursor.ahead(2);
  if (!cursor.at('name') || !FOREIGN_DECLARERS.has(cursor.token.text) || name.kind !== 'name' || name.first)
    return false;
  return (
    isOperator(next, '=') || (next.kind === '(' && cursor.tokens[cursor.partnerOf(cursor.index + 2) + 1].kind === '{')
  );
}

export const atDeclaration = (cursor: Cursor): boolean =>
  ['def', 'modifier', 'annotation', 'primitive', 'class', 'interface', 'enum'].includes(cursor.kind) ||
  atTypedName(cursor) ||
  atForeignDeclaration(cursor);

/** `owner` is the name of the class that the declaration is a member of. */
export function declaration(cursor: Cursor, owner?: string): ast.Node {
  const first = cursor.token;
  const modifiers: Token[] = [];
  let overrides = false;
  let isInferred = false;
  while (cursor.at('modifier') || cursor.at('annotation') || cursor.at('def') || cursor.at('default')) {
    const word = cursor.advance();
    overrides ||= word.text === '@Override';
    isInferred ||= cursor.java && word.text === 'var';
    if (word.kind === 'modifier') modifiers.push(word);
    if (word.kind === 'annotation' && cursor.continuesWith('(')) cursor.skipItem();
  }
  if (atForeignDeclaration(cursor)) cursor.report(foreignDeclaration(cursor.advance()));
  const heading = { modifiers, overrides, isInferred, java: cursor.java, comment: first.comment };
  if (cursor.at('class') || cursor.at('interface') || cursor.at('enum'))
    return classDeclaration(cursor, first, heading);
  if (!owner && atUnpacking(cursor)) return unpacking(cursor, first, heading);
  const typeParameters = typeParametersOf(cursor);
  const type = cursor.at('primitive') || atTypedName(cursor) ? typeName(cursor) : undefined;
  // A constructor, or a name after an annotation, may begin its line.
  const mayBeginLine = cursor.token === first || cursor.previous.kind === 'annotation' || cursor.previous.kind === ')';
  const name = cursor.at('name') && mayBeginLine ? cursor.advance() : cursor.name('declaration');
  if (!cursor.continuesWith('(')) return variables(cursor, first, { ...heading, type }, name);

  const declared = parameters(cursor);
  const header = cursor.since(first);
  if (cursor.accept('throws')) typeNames(cursor);
  const form = name.text === owner && !type ? 'constructor' : 'method';
  const isAbstract = owner !== undefined && !cursor.at('{') && cursor.atStatementEnd;
  const body = isAbstract ? undefined : block(cursor, true);
  return {
    kind: 'method',
    form,
    ...heading,
    type,
    name,
    typeParameters,
    parameters: declared,
    header,
    body,
    span: cursor.since(first),
  };
}

const atUnpacking = (cursor: Cursor): boolean =>
  cursor.continuesWith('(') && isOperator(cursor.tokens[cursor.partnerOf(cursor.index) + 1], '=');

/** `def (a, b) = list`. */
function unpacking(cursor: Cursor, first: Token, heading: ast.Heading): ast.Variables {
  const opening = cursor.index;
  cursor.advance();
  const declarators = [{ name: cursor.name('variable') }];
  while (cursor.accept(',')) declarators.push({ name: cursor.name('variable') });
  cursor.close(opening);
  cursor.advance();
  const unpacked = expression(cursor);
  return { kind: 'variables', ...heading, declarators, unpacked, span: cursor.since(first) };
}

/** Reads the `<T, U extends Shape>` of a class or a method, if it has one. */
function typeParametersOf(cursor: Cursor): string[] {
  const generics = cursor.tokens.slice(cursor.index, endOfTypeArguments(cursor, cursor.index));
  cursor.skipTo(cursor.index + generics.length);
  return generics.filter((_, index) => index === 1 || generics[index - 1]?.kind === ',').map(({ text }) => text);
}

/** Java also allows the brackets of an array after its name: `String args[]`. */
function withBrackets(cursor: Cursor, written: ast.TypeName | undefined): ast.TypeName | undefined {
  let type = written;
  for (; type && cursor.continuesWith('[') && cursor.ahead(1).kind === ']'; cursor.skipItem())
    type = { ...type, dimensions: type.dimensions + 1 };
  return type;
}

function variables(cursor: Cursor, first: Token, written: ast.Heading, firstName: ast.Word): ast.Variables {
  const type = cursor.java ? withBrackets(cursor, written.type) : written.type;
  const heading = { ...written, type };
  const declarators: ast.Declarator[] = [];
  for (let name = firstName; ; name = cursor.name('variable')) {
    if (cursor.continuesWith(':')) cursor.report(typeAfterName(cursor));
    const value = cursor.acceptOperator('=') && initialValue(cursor, type);
    declarators.push({ name, value });
    // Brackets after a name belong to it alone, so no other name may share its type.
    if (type !== written.type || !cursor.accept(','))
      return { kind: 'variables', ...heading, declarators, span: cursor.since(first) };
  }
}

function initialValue(cursor: Cursor, type: ast.TypeName | undefined): ast.Node {
  if (type && type.dimensions > 0 && cursor.at('{')) return arrayElements(cursor, type);
  return atLambda(cursor) ? lambda(cursor) : expression(cursor);
}

export const atLambda = (cursor: Cursor): boolean =>
  cursor.java && (cursor.at('name') || cursor.at('(')) && cursor.tokens[cursor.after(cursor.index)].kind === '->';

/** Inside `java { … }`, Java's `(a, b) -> a - b` is a closure. */
export function lambda(cursor: Cursor): ast.Closure {
  const first = cursor.token;
  const declared = (cursor.at('(') ? parameters(cursor) : [parameter(cursor)]).map((each) => ({
    ...each,
    isInferred: true,
  }));
  cursor.advance();
  const returning = (value: ast.Node): ast.Block => ({
    kind: 'block',
    form: 'bare',
    statements: [{ kind: 'return', operands: [value], span: value.span }],
    span: value.span,
  });
  const body = cursor.at('{') ? block(cursor) : returning(expression(cursor));
  return { kind: 'closure', isLambda: true, parameters: declared, body, span: cursor.since(first) };
}

export function parameter(cursor: Cursor): ast.Parameter {
  const first = cursor.token;
  const modifiers = cursor.at('modifier') ? [cursor.advance()] : [];
  const isInferred = cursor.accept('def')?.text === 'var' && cursor.java;
  const isTyped =
    cursor.at('primitive') ||
    atTypedName(cursor) ||
    (cursor.at('name') && cursor.ahead(1).kind === 'name' && !cursor.ahead(1).first);
  const written = isTyped ? typeName(cursor) : undefined;
  const name = cursor.accept('name') ?? cursor.name('parameter');
  const type = withBrackets(cursor, written);
  const fallback = cursor.acceptOperator('=') && expression(cursor);
  return { modifiers, type, name, fallback, isInferred, java: cursor.java, span: cursor.since(first) };
}

/** Java starts at `main(String... args)` too, so that one method may have the dots, and takes an array. */
function parameterOfMain(cursor: Cursor): ast.Parameter {
  const first = cursor.token;
  const start = cursor.at('modifier') ? 1 : 0;
  const hasDots = cursor.ahead(start).text === 'String' && cursor.text.startsWith('...', cursor.ahead(start + 1).from);
  if (!hasDots) return parameter(cursor);
  const modifiers = start > 0 ? [cursor.advance()] : [];
  const element = cursor.advance();
  cursor.advance();
  cursor.advance();
  const type = { name: element, dimensions: 1, span: cursor.since(element) };
  return { modifiers, type, name: cursor.name('parameter'), span: cursor.since(first) };
}

function parameters(cursor: Cursor): ast.Parameter[] {
  const isMain = cursor.previous.text === 'main';
  const opening = cursor.index;
  cursor.advance();
  return separated(cursor, opening, isMain ? parameterOfMain : parameter);
}

/** Whether the tokens from this index on are a closure's parameters and arrow. */
export function hasArrow(cursor: Cursor, start: number): boolean {
  const { tokens } = cursor;
  for (let index = start; tokens[index].kind !== '->'; index++) {
    if (tokens[index].kind === 'def') index++;
    const afterType = endOfType(cursor, index);
    if (afterType !== undefined && tokens[afterType].kind === 'name') index = afterType;
    if (tokens[index].kind !== 'name') return false;
    if (tokens[++index].kind !== ',') return tokens[index].kind === '->';
  }
  return true;
}

export function closureParameters(cursor: Cursor): ast.Parameter[] | undefined {
  if (!hasArrow(cursor, cursor.index)) return undefined;
  const declared: ast.Parameter[] = [];
  while (!cursor.at('->') && (declared.length === 0 || cursor.accept(','))) declared.push(parameter(cursor));
  cursor.accept('->');
  return declared;
}

function member(cursor: Cursor, owner: string): ast.Node {
  const isConstructor = cursor.at('name') && cursor.token.text === owner && cursor.ahead(1).kind === '(';
  if (!isConstructor && !atDeclaration(cursor) && !cursor.at('default') && !isOperator(cursor.token, '<')) {
    cursor.report(notAMember(cursor, owner));
    return statement(cursor);
  }
  cursor.recorder?.open('member', `A member of \`${owner}\` begins here.`);
  const node = declaration(cursor, owner);
  cursor.recorder?.made(node.span);
  cursor.recorder?.close();
  return node;
}

function enumConstants(cursor: Cursor): ast.Node[] {
  const constants: ast.EnumConstant[] = [];
  while (cursor.at('name') && !atTypedName(cursor)) {
    const name = cursor.advance();
    const args = cursor.continuesWith('(') ? argumentList(cursor) : [];
    constants.push({ kind: 'constant', name, args, span: cursor.since(name) });
    if (!cursor.accept(',')) break;
  }
  return constants;
}

function classDeclaration(cursor: Cursor, first: Token, heading: ast.Heading): ast.Class {
  const form = cursor.advance().kind as ast.Class['form'];
  const name = cursor.name(form);
  const typeParameters = typeParametersOf(cursor);
  const parent = form === 'class' && cursor.accept('extends') ? typeName(cursor) : undefined;
  const interfaces = cursor.accept(form === 'interface' ? 'extends' : 'implements') ? typeNames(cursor) : [];
  const opening = cursor.index;
  let members: ast.Node[] = [];
  if (cursor.accept('{')) {
    members = [
      ...(form === 'enum' ? enumConstants(cursor) : []),
      ...statements(cursor, false, () => member(cursor, name.text)),
    ];
    cursor.close(opening);
  } else block(cursor);
  return {
    kind: 'class',
    form,
    ...heading,
    name,
    typeParameters,
    parent,
    interfaces,
    members,
    span: cursor.since(first),
  };
}

/** `syntax infix <+> like + (a, b) { … }`. The row is added before the body is read, so the body can use it. */
export function syntaxDeclaration(cursor: Cursor): Method {
  const first = cursor.advance();
  const form = cursor.advance().text as 'infix' | 'prefix' | 'postfix';
  if (!cursor.at('operator')) cursor.report(badOperator(cursor));
  const symbol = cursor.at('(') || cursor.at('{') || cursor.atClose ? cursor.previous : cursor.advance();
  const saysLike = cursor.at('name') && cursor.token.text === 'like' && cursor.advance();
  const like = saysLike ? cursor.accept('operator') : undefined;
  const model = like && cursor.table.rowOf(like).infix;
  if (form === 'infix' ? !model?.grouping : saysLike) cursor.report(missingLike(form, symbol, like));

  const added = { from: symbol.from, to: symbol.to };
  const infix = form === 'infix' ? { ...PREFIX, ...model, handler: form, added } : { ...POSTFIX, added };
  const handlers: Row = form === 'prefix' ? { prefix: { ...PREFIX, added } } : { infix };
  const taken = cursor.table.rowOf(symbol)[form === 'prefix' ? 'prefix' : 'infix'];
  if (taken) cursor.report(handlerTaken(form, symbol, taken.added));
  else if (symbol.kind === 'operator') cursor.table.extend(symbol, handlers);
  cursor.recorder?.decide(`From here on, the table has a ${form} handler for \`${symbol.text}\`.`, symbol);

  const declared = cursor.at('(') ? parameters(cursor) : [];
  const header = cursor.since(first);
  if (declared.length !== (form === 'infix' ? 2 : 1)) cursor.report(badOperatorParameters(form, symbol));
  const body = block(cursor, true);
  return {
    kind: 'method',
    form,
    name: symbol,
    like,
    modifiers: [],
    comment: first.comment,
    parameters: declared,
    header,
    body,
    span: cursor.since(first),
  };
}
