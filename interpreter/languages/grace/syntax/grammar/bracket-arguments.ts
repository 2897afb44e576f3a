// `#pragma bracketArguments`: square brackets hold a request's arguments, so that parentheses only ever group.
import type * as ast from '../ast';
import { emptyBrackets, parenthesesForBrackets } from '../messages/bracket-arguments';
import { bracketed, type Cursor } from './cursor';
import { expression } from './expressions';

// Arguments ::= "[" Expression ("," Expression)* "]"
export function bracketArguments(cursor: Cursor, name: ast.Name): ast.RequestPart {
  const start = cursor.token;
  const closer = cursor.tokens[cursor.partnerOf(cursor.index)];
  // Parentheses are read as the brackets that they were meant for, so that they get one message.
  if (cursor.ahead(1) === closer) cursor.report(emptyBrackets(name, start, closer));
  else if (start.kind === '(') cursor.report(parenthesesForBrackets(cursor, name, closer));
  const values = bracketed(cursor, 'bracketArguments', expression);
  return { name, arguments: values, argumentsSpan: cursor.since(start) };
}
