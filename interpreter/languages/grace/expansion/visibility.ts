// Writes a keyword or a sigil before a declaration as the annotation that it stands for.
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { asAnnotation } from '../syntax/visibility';
import type { Document } from './document';
import type { Draft } from './draft';

/** Copies a stretch of a declaration that holds the place of its annotations, and adds the one for its prefix. */
export function annotated({ prefix, annotations }: ast.Declaration, { from, to }: Span, draft: Draft): Document {
  if (!prefix) return draft.copy({ from, to });
  const at = prefix.annotationAt;
  return [
    draft.copy({ from, to: at }),
    asAnnotation(prefix.level, annotations.length - 1),
    draft.copy({ from: at, to }),
  ];
}

/** For a declaration that needs no other change. */
export function expandPrefix(
  node: ast.Declaration,
  { written, level, span }: ast.VisibilityPrefix,
  draft: Draft,
): void {
  const name = node.kind === 'method' ? node.signature.selector : node.name.text;
  const rewrite = {
    title: `level of \`${name}\``,
    rule: `\`${written}\` before a declaration is the annotation \`is ${level}\`.`,
    original: node.span,
  };
  draft.replace(node.span, () => ({ rewrite, content: annotated(node, { from: span.to, to: node.span.to }, draft) }));
}
