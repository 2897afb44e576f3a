import type { Method } from '../ast';
import { badOperator, badOperatorParameters, handlerTaken, missingLike } from '../messages/extension';
import { POSTFIX, PREFIX, type Row } from '../table';
import type { Cursor } from './cursor';
import { parameters } from './declarations';
import { block } from './statements';

/** `syntax infix <+> like + (a, b) { … }`. The row is added before the body is read, so the body can use it. */
export function syntaxDeclaration(cursor: Cursor): Method {
  const first = cursor.advance();
  const form = cursor.advance().text as 'infix' | 'prefix' | 'postfix';
  if (!cursor.at('operator')) cursor.report(badOperator(cursor));
  const symbol = cursor.at('(') || cursor.at('{') || cursor.atClose ? cursor.previous : cursor.advance();
  const saysLike = cursor.at('name') && cursor.token.text === 'like' && cursor.advance();
  const like = saysLike ? cursor.accept('operator') : undefined;
  const model = like && cursor.table.rowOf(like).middle;
  if (form === 'infix' ? !model?.grouping : saysLike) cursor.report(missingLike(form, symbol, like));

  const added = { from: symbol.from, to: symbol.to };
  const middle = form === 'infix' ? { ...PREFIX, ...model, handler: form, added } : { ...POSTFIX, added };
  const handlers: Row = form === 'prefix' ? { start: { ...PREFIX, added } } : { middle };
  const taken = cursor.table.rowOf(symbol)[form === 'prefix' ? 'start' : 'middle'];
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
