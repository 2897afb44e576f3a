import { arrowWithoutParameters, badBlockParameter } from '../messages/blocks';
import type * as ast from '../ast';
import { isKeyword, type TokenKind } from '../lexing/tokens';
import type { Cursor } from './cursor';
import { declaredName } from './declarations';
import { expression } from './expressions';
import { statements } from './statements';

// Block ::= "{" (BlockParameter ("," BlockParameter)* "→")? Statements "}"
export function block(cursor: Cursor): ast.Block {
  const opener = cursor.index;
  cursor.recorder?.open('block', 'Where a value is wanted, a brace begins a block.');
  const start = cursor.advance();
  const arrow = arrowAhead(cursor);
  const parameters = arrow === undefined ? [] : blockParameters(cursor, arrow);
  // After a mistake on its first line this may not be meant as a block, so any kind of statement is let pass.
  const body = statements(cursor, cursor.isListening ? 'block' : 'object', opener);
  cursor.recorder?.close();
  return { kind: 'block', span: cursor.since(start), parameters, statements: body };
}

const NOT_IN_PARAMETERS = new Set<TokenKind>(['}', ';', ':=', '=', 'method', 'class', 'trait', 'def', 'var', 'return']);

/** Only an arrow tells parameters from a first statement, so the parser looks along the first logical line for one. */
function arrowAhead(cursor: Cursor): number | undefined {
  const { tokens } = cursor;
  for (let index = cursor.index; ; index = cursor.after(index)) {
    const { kind, first } = tokens[index];
    if (kind === '→') return index;
    if (NOT_IN_PARAMETERS.has(kind) && (kind === '}' || tokens[index + 1].kind !== '→')) return undefined;
    if (first && !['{', ',', ':', 'operator'].includes(tokens[index - 1].kind)) return undefined;
  }
}

function blockParameters(cursor: Cursor, arrow: number): ast.Parameter[] {
  const parameters: ast.Parameter[] = [];
  cursor.recorder?.open('block parameters', 'Looking ahead, the parser sees an arrow, so parameters come first.');
  cursor.statement.brackets++;
  if (cursor.index === arrow) cursor.fail(arrowWithoutParameters);
  else {
    do parameters.push(blockParameter(cursor));
    while (cursor.accept(','));
  }
  if (cursor.index < arrow) cursor.fail(badBlockParameter);
  cursor.statement.brackets--;
  cursor.skipTo(Math.max(cursor.index, arrow + 1));
  cursor.recorder?.close();
  return parameters;
}

// BlockParameter ::= name (":" Expression)? | Expression
function blockParameter(cursor: Cursor): ast.Parameter {
  const start = cursor.token;
  const isReserved =
    isKeyword(start.kind) && !['true', 'false', 'self', 'outer', 'Self', 'Unknown'].includes(start.kind);
  const isNamed = (start.kind === 'name' || isReserved) && [',', '→', ':'].includes(cursor.ahead(1).kind);
  const name = isNamed || start.kind === '→' ? declaredName(cursor, 'parameter') : undefined;
  const type = !name || cursor.accept(':') ? expression(cursor) : undefined;
  return { span: cursor.since(start), name, type };
}

// Body ::= "{" Statements "}"
export function body(cursor: Cursor, place: 'object' | 'method'): ast.Body {
  const opener = cursor.index;
  cursor.recorder?.open(`${place} body`, `The braces hold the statements of the ${place}.`);
  const start = cursor.advance();
  const inside = statements(cursor, place, opener);
  cursor.recorder?.close();
  return { span: cursor.since(start), statements: inside };
}
