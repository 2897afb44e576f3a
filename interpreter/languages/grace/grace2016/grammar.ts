// The layout and the forms that `#pragma grace2016` adds to the grammar.
import { isCloser } from '../../../parsing/tokens';
import { selectorOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { bracketed, type Cursor } from '../syntax/grammar/cursor';
import { expression, NEXT_PARTS, startsDelimitedTerm } from '../syntax/grammar/expressions';
import { isLaterPart, isWord, wantsMore, type Token, type TokenKind } from '../syntax/tokens';

const NEVER_FIRST: readonly TokenKind[] = ['.', '→', ':=', 'is', 'alias', 'exclude', 'where'];

const HAVE_BODIES = ['method', 'class', 'trait', 'factory', 'once'];

/** Whether the line that this token begins may go on with the statement. The grammar has the last word. */
export function mayContinue(cursor: Cursor, token: Token): boolean {
  const { previous, statement, tokens, index } = cursor;
  if (index === statement.start || statement.brackets > 0 || isCloser(token.kind)) return true;
  if (token.indent > statement.margin || NEVER_FIRST.includes(token.kind)) return true;
  if (wantsMore(previous.kind)) return tokens[index - 2]?.kind !== 'prefix';
  if (token.kind !== '{') return false;
  const awaitsBody = HAVE_BODIES.includes(tokens[statement.start].text) && previous.kind !== '}';
  return awaitsBody || previous.kind === 'object' || isLaterPart(previous) || isWord(previous, 'do');
}

/** Whether the name at the start of a deeper line begins a statement, where it could be the next part of a request. */
export function startsStatement(cursor: Cursor, parts: readonly ast.RequestPart[], hasReceiver: boolean): boolean {
  const { token, tokens, index, start, text } = cursor;
  if (!cursor.isGrace2016 || !token.first) return false;
  if (isLaterPart(token)) return false;
  if (!startsDelimitedTerm(cursor.ahead(1).kind) || isWord(token, 'print', 'assert', 'deny', parts[0].name.text))
    return true;
  if (NEXT_PARTS.get(`${token.text} ${token.text}`)?.includes(tokens[cursor.after(index + 1)].text)) return true;
  const head = parts[0].name.text;
  const isComplete =
    head === 'print' ||
    (NEXT_PARTS.has(`${head} ${head}`) &&
      /^(then|else|do|times|case|catch|finally)$/.test(parts[parts.length - 1].name.text));
  if (isComplete && !hasReceiver) return true;
  // A line that is level with a statement begun after `{` is that statement's neighbour.
  const { from, first } = tokens[start];
  return !first && token.indent === from - text.lastIndexOf('\n', from) - 1;
}

const ENDS_EXPRESSION: readonly TokenKind[] = ['name', ')', ']', 'string', 'stringEnd', 'self'];

/** An index is one expression, so in `list[1, 2]` the brackets are still an argument. */
export function atIndex(cursor: Cursor): boolean {
  const { token, previous, tokens, index } = cursor;
  if (token.kind !== '[' || previous.to !== token.from || !ENDS_EXPRESSION.includes(previous.kind)) return false;
  const closer = cursor.partnerOf(index);
  for (let at = index + 1; at < closer; at = cursor.after(at))
    if (tokens[at].kind === ',') return previous.kind !== 'name';
  return closer > index + 1;
}

// Index ::= Term "[" Expression "]"
export function indexRequest(cursor: Cursor, receiver: ast.Expression): ast.Request {
  const start = cursor.token;
  cursor.recorder?.decide(
    `The bracket touches ${cursor.recorder.quote(receiver.span)}, so it holds an index.`,
    receiver.span,
  );
  const indices = bracketed(cursor, 'arguments', expression);
  const span = cursor.since(start);
  return {
    kind: 'request',
    span: cursor.since(receiver.span),
    form: 'named',
    receiver,
    selector: selectorOf([{ name: '[]', arity: indices.length }]),
    parts: [
      { name: { text: '[]', span: { from: start.from, to: start.to } }, arguments: indices, argumentsSpan: span },
    ],
    typeArguments: [],
    rule: 'index',
  };
}

// IndexAssignment ::= Index ":=" Expression
export function indexAssignment(cursor: Cursor, target: ast.Request): ast.Request {
  cursor.recorder?.decide('`:=` follows an index, so this requests `[]:=`, and all on its right is the value.');
  cursor.advance();
  const [part] = target.parts;
  const values = [...part.arguments, expression(cursor)];
  return {
    ...target,
    span: cursor.since(target.span),
    selector: selectorOf([{ name: '[]:=', arity: values.length }]),
    parts: [{ ...part, name: { ...part.name, text: '[]:=' }, arguments: values }],
  };
}

// IndexName ::= "[" "]" ":="?
export function indexName(cursor: Cursor): ast.Name | undefined {
  if (!cursor.at('[') || cursor.ahead(1).kind !== ']') return undefined;
  const start = cursor.token;
  cursor.skipTo(cursor.index + 2);
  const text = cursor.accept(':=') ? '[]:=' : '[]';
  return { text, span: cursor.since(start) };
}

export const atSuper = (cursor: Cursor): boolean =>
  cursor.token.text === 'super' && ['.', 'operator', '['].includes(cursor.ahead(1).kind);

/** Takes the `*` before a parameter, which only the last of its part may have. */
export function acceptStar(cursor: Cursor): boolean {
  const { token, tokens } = cursor;
  if (token.kind !== 'operator' || token.text !== '*') return false;
  let end = cursor.index;
  while (![',', ')', 'end'].includes(tokens[end].kind)) end = cursor.after(end);
  return tokens[end].kind === ')' && cursor.accept('operator') !== undefined;
}

/** Whether this is the `c⟦T⟧.` of `class c<T>.new`. */
export const atGenericOwner = (cursor: Cursor): boolean =>
  cursor.isGrace2016 && cursor.ahead(1).kind === '⟦' && cursor.tokens[cursor.after(cursor.index + 1)].kind === '.';
