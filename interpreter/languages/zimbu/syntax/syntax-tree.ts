// Puts the parser's tree into the shape that all languages share.
import type { SyntaxNode } from '../../../analysis/syntax';
import { LazyNode, type Piece } from '../../../parsing/lazy-node';
import { ungrouped, type File } from './ast';
import type { Drawable, Drawing } from './tree/drawing';
import { draw } from './tree/statements';

const OUTLINED = new Set(['container', 'enum', 'method', 'shared']);

/** `margin` is the indentation of the node's lines in the reading of the file. */
function nodeFor(written: Drawable, text: string, margin: string, isStatement: boolean): SyntaxNode {
  const bare = written.kind === 'evaluation' ? written.value : written;
  const node = (bare.kind === 'group' ? ungrouped(bare) : bare) as Parameters<typeof draw>[0];
  let drawn: Drawing | undefined;
  let pieces: Piece[] | undefined;
  const describe = (): Drawing => (drawn ??= draw(node, text));
  const read = (): Piece[] =>
    (pieces ??= describe().parts.flatMap((part): Piece[] => {
      if (typeof part === 'string') return [part.replaceAll('\n', `\n${margin}`)];
      if ('kind' in part) return [nodeFor(part, text, margin, node.kind === 'file')];
      return part.statements.flatMap((each) => [`\n${margin}  `, nodeFor(each, text, `${margin}  `, true)]);
    }));
  const made = new LazyNode(node.span, () => read().filter((piece) => typeof piece !== 'string'), describe, read);
  made.statement = isStatement;
  made.outlined = OUTLINED.has(node.kind);
  return made;
}

export const syntaxTree = (file: File, text: string): SyntaxNode => nodeFor(file, text, '', false);
