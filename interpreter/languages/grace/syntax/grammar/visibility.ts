// `#pragma visibilityKeywords` and `#pragma visibilitySigils`: a level that stands before its declaration.
import { code } from '../../../../parsing/quoting';
import { between } from '../../../../source/span';
import type * as ast from '../ast';
import { needsVisibilityPragma } from '../messages/visibility';
import { levelAt, pragmaFor } from '../visibility';
import type { Cursor } from './cursor';

// Declaration ::= ("public" | "confidential" | "private" | "+" | "#" | "-") Declaration
export function withVisibility(cursor: Cursor, read: () => ast.Statement): ast.Statement {
  const { token, index, recorder } = cursor;
  const level = levelAt(cursor.tokens, index);
  if (!level) return read();
  recorder?.decide(`A declaration follows, so ${code(token.text)} gives its level, which is ${level}.`);
  cursor.advance();
  const node = read();
  if (node.kind !== 'method' && node.kind !== 'variable' && node.kind !== 'type') return node;
  const prefix: ast.VisibilityPrefix = {
    written: token.text,
    level,
    span: { from: token.from, to: node.span.from },
    annotationAt: node.annotations[0]?.span.from ?? endOfHeading(cursor, node, index),
  };
  const pragma = pragmaFor(token);
  if (!cursor.rules.has(pragma)) cursor.reportAt(token, needsVisibilityPragma(cursor, token, pragma, prefix, node));
  const annotation = { text: level, span: { from: token.from, to: token.to } };
  return { ...node, span: between(token, node.span), prefix, annotations: [...node.annotations, annotation] };
}

/** Where `is` would go, in a declaration without annotations whose first token is at `start`. */
function endOfHeading(cursor: Cursor, node: ast.Method | ast.Variable | ast.TypeDeclaration, start: number): number {
  if (node.kind === 'method') return (node.implemented?.at(-1) ?? node.signature).span.to;
  if (node.kind === 'variable') return (node.type ?? node.name).span.to;
  let end = start;
  while (end < cursor.index && !['=', '{'].includes(cursor.tokens[end].kind)) end = cursor.after(end);
  return cursor.tokens[end - 1].to;
}
