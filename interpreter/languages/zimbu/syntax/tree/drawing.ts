import type { Description } from '../../../../parsing/lazy-node';
import type * as ast from '../ast';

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
