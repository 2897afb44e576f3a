import type * as ast from '../ast';
import { leftOver, missingBody, semicolonForBody } from '../messages/statements';
import { controlFor } from './control';
import type { Cursor } from './cursor';
import { atDeclaration, declaration, hasArrow } from './declarations';
import { whyDeclaration } from './narration';
import { expression } from './pratt';

/** A statement of any kind, without what ends it. */
export function statement(cursor: Cursor): ast.Node {
  const { token } = cursor;
  const control = controlFor(token.kind);
  if (!control && !atDeclaration(cursor)) return expression(cursor);
  const refusal = cursor.refuseDepth();
  if (refusal) return refusal;
  const { recorder } = cursor;
  if (control) recorder?.open(`\`${token.text}\` statement`, `The keyword \`${token.text}\` says what follows.`);
  else recorder?.open('declaration', whyDeclaration(recorder, token));
  cursor.depth++;
  const node = (control ?? declaration)(cursor);
  cursor.depth--;
  recorder?.made(node.span);
  recorder?.close();
  return node;
}

/** Where a brace would start a statement, it is a closure only if it has an arrow, is used at once, or is the result. */
function atBlock(cursor: Cursor, givesResult: boolean): boolean {
  if (!cursor.at('{') || hasArrow(cursor, cursor.index + 1)) return false;
  const next = cursor.tokens[cursor.partnerOf(cursor.index) + 1];
  return !(givesResult && next.kind === '}') && (next.first || (next.kind !== '(' && next.kind !== '.'));
}

const mayShareLine = (node: ast.Node, { previous }: Cursor): boolean =>
  previous.kind === '}' && ['method', 'class', 'if', 'loop', 'forIn', 'switch', 'try', 'block'].includes(node.kind);

function carriesOn({ token, table }: Cursor): boolean {
  const { start, middle } = table.rowOf(token);
  return middle ? !start : ['else', 'catch', 'finally'].includes(token.kind);
}

/** Reads up to the end of the bracket or the file, or in a `switch` to the next case. Each statement gets one message. */
export function statements(cursor: Cursor, givesResult = false, read = statement, inSwitch = false): ast.Node[] {
  const all = [] as ast.Node[];
  const outer = cursor.statement;
  const atLabel = (): boolean => inSwitch && (cursor.at('case') || cursor.at('default'));
  // What lies in the braces of a statement that has gone wrong may not be statements at all.
  const isSalvaging = outer.troubled;
  if (isSalvaging) cursor.salvaging++;
  while (!cursor.atClose && !atLabel()) {
    if (cursor.accept(';')) continue;
    const start = cursor.beginStatement();
    const first = cursor.token;
    // What could only carry on a statement that has gone wrong shares that statement's one message.
    cursor.statement = { start, troubled: all.length > 0 && cursor.statement.troubled && carriesOn(cursor) };
    const node = atBlock(cursor, givesResult) ? block(cursor) : read(cursor);
    if (cursor.index === start || !(cursor.atStatementEnd || atLabel() || mayShareLine(node, cursor))) {
      cursor.report(leftOver(cursor, node));
      do cursor.skipItem();
      while (!cursor.atStatementEnd);
    }
    all.push(node.kind === 'error' ? { kind: 'error', span: cursor.since(first) } : node);
    cursor.endStatement(start);
  }
  if (isSalvaging) cursor.salvaging--;
  cursor.statement = outer;
  return all;
}

export function block(cursor: Cursor, givesResult = false, read = statement): ast.Block {
  const opening = cursor.index;
  const first = cursor.accept('{');
  if (!first) return { kind: 'block', form: 'braces', statements: [], span: cursor.fail(missingBody(cursor)).span };
  const inside = statements(cursor, givesResult, read);
  cursor.close(opening);
  return { kind: 'block', form: 'braces', statements: inside, span: cursor.since(first) };
}

/** What an `if` or a loop governs: a block, or a single statement. */
export function body(cursor: Cursor): ast.Block {
  if (cursor.at('{') || cursor.at(':') || cursor.atClose) return block(cursor);
  const only = cursor.at(';') ? cursor.fail(semicolonForBody(cursor.token)) : statement(cursor);
  return { kind: 'block', form: 'bare', statements: [only], span: only.span };
}
