import type { Trivia } from '../../../../parsing/tokens';
import type { Span } from '../../../../source/span';
import { atGenericOwner } from '../../grace2016/grammar';
import type * as ast from '../ast';
import {
  keywordWithoutBraces,
  misplacedMethod,
  missingBody,
  missingInitialiser,
  missingName,
  onceWithoutMethod,
  typeWithoutEquals,
  wrongInitialiser,
} from '../messages/declarations';
import { olderFactory } from '../messages/statements';
import { constWithEquals, constWithoutValue, implementsOnMethod } from '../messages/variants';
import { isKeyword, isWord, type Token } from '../tokens';
import { levelAt } from '../visibility';
import { body } from './blocks';
import { unreadable, type Cursor } from './cursor';
import { expression, startsDelimitedTerm, withArguments } from './expressions';
import type { Place } from './statements';
import { declaredType, signature, typeAnnotation, typeArguments, typeParameters, whereClause } from './types';
import { implementsClause } from './variants';

export type Declaring = 'def' | 'var' | 'method' | 'type' | 'import' | 'parameter' | 'type parameter' | 'annotation';

/** Reads the name that a declaration introduces. Where there is none, the name returned has no text. */
export function declaredName(cursor: Cursor, what: Declaring): ast.Name {
  if (cursor.at('name')) return cursor.name();
  const { span } = cursor.missing((site) => missingName(site, what));
  return isKeyword(cursor.kind) && !cursor.at('is') ? cursor.name() : { text: '', span };
}

export const isMissing = (name: ast.Name): boolean => name.text === '';

// Variable ::= ("def" | "var" | "const") name (":" Type)? Annotations (("=" | ":=") Expression)?
export function variable(cursor: Cursor): ast.Variable | ast.Unreadable {
  const first = cursor.index;
  const word = cursor.name();
  const spelling = word.text === 'const' ? 'const' : undefined;
  const keyword: ast.Variable['keyword'] = { text: word.text === 'var' ? 'var' : 'def', span: word.span };
  const name = declaredName(cursor, keyword.text);
  const type = typeAnnotation(cursor);
  const labels = annotations(cursor);
  const operator = cursor.at('=') || cursor.at(':=') ? cursor.name() : undefined;
  if (spelling) {
    if (!operator) cursor.report(constWithoutValue(cursor, name));
    else if (operator.text === '=') cursor.report(constWithEquals(operator));
  } else if (operator && (operator.text === '=') !== (keyword.text === 'def')) {
    cursor.report(wrongInitialiser(keyword, name, operator));
  } else if (!operator && (!cursor.atEnd || (keyword.text === 'def' && !isMarker(labels)))) {
    cursor.fail((site) => missingInitialiser(site, keyword, name));
  }
  const value = operator && expression(cursor);
  const span = cursor.since(keyword.span);
  if (isMissing(name)) return unreadable(span, value ? [value] : []);
  const comment = commentOn(cursor, first);
  return {
    kind: 'variable',
    span,
    keyword,
    spelling,
    name,
    type,
    annotations: labels,
    operator: operator?.span,
    value,
    comment,
  };
}

const ORDINARY_ANNOTATIONS = ['public', 'confidential', 'private', 'readable', 'writable', 'writeable', 'override'];

/** Whether the annotations could excuse a declaration from having a value or a body. */
const isMarker = (labels: readonly ast.Name[]): boolean =>
  labels.some(({ text }) => !ORDINARY_ANNOTATIONS.includes(text));

const SPELLINGS = ['constructor', 'module'] as const;

// Method ::= "once"? ("method" | "class" | "trait" | "constructor" | "module") Signature Implements Annotations Where? Body?
export function method(cursor: Cursor, place: Place): ast.Method | ast.Unreadable {
  const { index: first, token: start } = cursor;
  const once = cursor.accept('once') !== undefined;
  const spelling = once ? undefined : SPELLINGS.find((word) => isWord(start, word));
  const factory = spelling ? undefined : cursor.accept('name');
  if (!spelling && !cursor.at('method') && !cursor.at('class') && !cursor.at('trait')) {
    cursor.fail(onceWithoutMethod);
    return unreadable(cursor.since(start));
  }
  const keyword = cursor.advance();
  if (factory) cursor.report(olderFactory(factory, keyword));
  const form = factory || spelling === 'module' ? 'class' : spelling ? 'method' : (keyword.kind as ast.Method['form']);
  const isDotted = form === 'class' && !spelling && (cursor.ahead(1).kind === '.' || atGenericOwner(cursor));
  const owner = isDotted ? declaredName(cursor, 'method') : undefined;
  const ofOwner = isDotted ? typeParameters(cursor).names : [];
  if (isDotted) cursor.accept('.');
  const heading = signature(cursor);
  const implemented = implementsClause(cursor, heading);
  if (implemented && form !== 'class') cursor.report(implementsOnMethod(implemented[0].span, spelling ?? form));
  const labels = annotations(cursor);
  const conditions = [...heading.conditions, ...whereClause(cursor)];
  const brace = cursor.token.kind === '{' ? cursor.index : undefined;
  if (!cursor.at('{') && (!cursor.atEnd || !isMarker(labels) || brace)) {
    cursor.fail((site) => missingBody(site, spelling ?? form, heading));
  }
  // In 2016 a dotted class was a `def`, and could stand wherever one can.
  if (place !== 'object' && !(isDotted && cursor.isGrace2016)) cursor.report(misplacedMethod(cursor, keyword, place));
  const inside = brace === undefined ? undefined : body(cursor, form === 'method' ? 'method' : 'object');
  const span = cursor.since(start);
  if (heading.selector === '') return unreadable(span, inside ? [objectOf(inside)] : []);
  return {
    kind: 'method',
    span,
    form,
    spelling,
    once,
    owner,
    signature: {
      ...heading,
      conditions,
      typeParameters: heading.typeParameters.length > 0 ? heading.typeParameters : ofOwner,
    },
    implemented,
    annotations: labels,
    body: inside && form !== 'method' ? { span: inside.span, statements: [objectOf(inside)] } : inside,
    comment: commentOn(cursor, first, brace),
  };
}

const objectOf = (inside: ast.Body): ast.ObjectConstructor => ({
  kind: 'object',
  span: inside.span,
  annotations: [],
  body: inside,
});

// Object ::= "object" Annotations Body
export function objectConstructor(cursor: Cursor): ast.ObjectConstructor | ast.Unreadable {
  const start = cursor.advance();
  return objectAfter(cursor, start, annotations(cursor));
}

export function objectAfter(cursor: Cursor, start: Span, labels: ast.Name[]): ast.ObjectConstructor | ast.Unreadable {
  if (!cursor.at('{')) cursor.fail(keywordWithoutBraces);
  if (cursor.token.kind !== '{') return unreadable(cursor.since(start));
  const inside = body(cursor, 'object');
  return { kind: 'object', span: cursor.since(start), annotations: labels, body: inside };
}

// TypeDeclaration ::= "type" name TypeParameters? Annotations "=" Type
export function typeDeclaration(cursor: Cursor): ast.TypeDeclaration | ast.Unreadable {
  const first = cursor.index;
  const start = cursor.advance();
  const name = declaredName(cursor, 'type');
  const heading = generics(cursor);
  const labels = annotations(cursor);
  if (!cursor.at('=')) cursor.fail(typeWithoutEquals);
  if (!cursor.accept('=')) cursor.accept(':=');
  const value = declaredType(cursor);
  const span = cursor.since(start);
  if (isMissing(name)) return unreadable(span, [value]);
  const comment = commentOn(cursor, first);
  return { kind: 'type', span, name, ...heading, annotations: labels, value, comment };
}

export function generics(cursor: Cursor): Pick<ast.TypeDeclaration, 'typeParameters' | 'conditions'> {
  const { names, conditions } = typeParameters(cursor);
  return { typeParameters: names, conditions: [...conditions, ...whereClause(cursor)] };
}

// Annotations ::= ("is" Label ("," Label)*)?
export function annotations(cursor: Cursor): ast.Name[] {
  const labels: ast.Name[] = [];
  if (!cursor.accept('is')) return labels;
  do labels.push(annotationLabel(cursor));
  while (cursor.accept(','));
  return labels.filter((label) => !isMissing(label));
}

// Label ::= name TypeArguments? (Arguments (name Arguments)*)?
function annotationLabel(cursor: Cursor): ast.Name {
  const label = declaredName(cursor, 'annotation');
  typeArguments(cursor);
  // Annotations are static labels, so their arguments are never evaluated. A brace here opens the declaration's body.
  const takesArguments = !ORDINARY_ANNOTATIONS.includes(label.text);
  while (takesArguments && startsDelimitedTerm(cursor.kind) && !cursor.at('{')) {
    withArguments(cursor, label);
    if (!cursor.accept('name')) break;
  }
  return label;
}

function wordsOf(cursor: Cursor, trivia: readonly Trivia[]): string | undefined {
  const lines = trivia.filter(({ from }) => cursor.text.startsWith('//', from));
  return lines.map(({ from, to }) => cursor.text.slice(from + 2, to).trim()).join('\n') || undefined;
}

/** The comments on the lines just above a token, with no blank line among them. */
function above({ trivia, line }: Token): Trivia[] {
  return trivia.filter((each, index) => each.first && each.line === line - (trivia.length - index));
}

/** The comments of the declaration whose keyword is at index `keyword`, and which has just ended. Its body's `{` is at `brace`. */
export function commentOn(cursor: Cursor, keyword: number, brace?: number): string | undefined {
  const first = keyword > 0 && levelAt(cursor.tokens, keyword - 1) ? keyword - 1 : keyword;
  const opening = brace === undefined ? [] : cursor.tokens[brace + 1].trivia;
  if (cursor.tokens[first].trivia.length + opening.length + cursor.token.trivia.length === 0) return undefined;
  const trailing = cursor.token.trivia.filter((each) => !each.first);
  return wordsOf(cursor, [...above(cursor.tokens[first]), ...opening, ...trailing]);
}

/** The comments that follow what has just ended, up to a blank line. */
export function commentAfter(cursor: Cursor): string | undefined {
  const { trivia } = cursor.token;
  const lineBefore = (index: number): number => (trivia[index - 1] ?? cursor.previous).line;
  const afterBlank = trivia.findIndex(({ line }, index) => line > lineBefore(index) + 1);
  return wordsOf(cursor, afterBlank < 0 ? trivia : trivia.slice(0, afterBlank));
}
