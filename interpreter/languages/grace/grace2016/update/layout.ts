// Lays a file out as today's rules want, from the tree that the older rules gave it.
import { isCloser, isOpener } from '../../../../parsing/tokens';
import type { Edit } from '../../../../source/diagnostic';
import type * as ast from '../../syntax/ast';
import { facts } from '../../syntax/facts';
import type { Parsed } from '../../syntax/parser';
import { isLaterPart } from '../../syntax/tokens';
import { bodyOf, descendants } from '../../syntax/walk';

function itemsOf(node: ast.Statement): readonly Pick<ast.Statement, 'span'>[] {
  if (node.kind === 'method') return bodyOf(node);
  if (node.kind === 'block') return node.statements;
  if (node.kind === 'object') return node.body.statements;
  return node.kind === 'interface' ? node.signatures : [];
}

export function reindent({ tree, lexed: { tokens }, text }: Parsed): Edit[] {
  const items = [...(tree.dialect ? [tree.dialect] : []), ...tree.body, ...descendants(tree).flatMap(itemsOf)];
  const starts = new Set(items.map(({ span }) => span.from));
  const step = facts.indentUnit;
  const edits: Edit[] = [];
  const indent = (offset: number, width: number): void => {
    let from = offset;
    while (from > 0 && ' \t\u00a0'.includes(text[from - 1])) from--;
    edits.push({ from, to: offset, insert: ' '.repeat(width) });
  };
  // For each open bracket, the indentation of the line that opened it, and of a line that continues an item inside it.
  const open = [{ margin: -step, continuation: step }];
  let current = 0;
  for (const [index, token] of tokens.entries()) {
    const { margin, continuation } = open[open.length - 1];
    const previous = tokens[index - 1];
    const isItem = starts.has(token.from) || token.kind === 'end';
    const followsBrace = previous?.kind === '}' && previous.first && token.trivia.length === 0;
    if (token.first && followsBrace && !isItem && isLaterPart(token) && token.text !== 'case') {
      edits.push({ from: previous.to, to: token.from, insert: ' ' });
    } else if (token.first) {
      current = isCloser(token.kind) ? margin : isItem ? margin + step : continuation;
      const comments = token.trivia.filter(({ first, style }) => first && style === 'comment');
      for (const { from } of comments) indent(from, isCloser(token.kind) ? current + step : current);
      if (token.kind !== 'end') indent(token.from, current);
    }
    if (isOpener(token.kind))
      open.push({ margin: current, continuation: current + (token.kind === '{' ? 2 * step : step) });
    else if (isCloser(token.kind) && open.length > 1) open.pop();
  }
  return edits;
}
