import type { SyntaxNode } from '../../../../analysis/syntax';
import { LazyNode, type Description, type Piece } from '../../../../parsing/lazy-node';
import type * as ast from '../ast';
import { ungrouped, type File } from '../ast';
import { draw } from './statements';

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

export type Drawable = ast.File | ast.Statement | ast.Expression | ast.Clause | ast.Variable | ast.Parameter;

/** Text, a child, or the statements of a body, each of which gets a line. */
export type Part = string | Drawable | ast.Body;

/** How one node appears: its words, and its reading, in which its children stand. */
export interface Drawing extends Description {
  readonly parts: readonly Part[];
}

export const drawing = (kind: string, label: string, rule: string, parts: readonly Part[]): Drawing => ({
  kind,
  label,
  rule,
  parts,
});

export const separated = (items: readonly (Part | readonly Part[])[], separator = ', '): Part[] =>
  items.flatMap((item, index) => [...(index > 0 ? [separator] : []), ...[item].flat()]);

export function typeText({ path, args, results }: ast.Type): string {
  const inside =
    args && `<${args.map(typeText).join(', ')}${results ? ` => ${results.map(typeText).join(', ')}` : ''}>`;
  return path.map(({ text }) => text).join('.') + (inside ?? '');
}
