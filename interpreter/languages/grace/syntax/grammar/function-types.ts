// The function types of `#pragma modules`. `A B -> C` is the interface whose one method is `apply(_: A, _: B) -> C`.
import type { Span } from '../../../../source/span';
import { selectorOf } from '../../selectors';
import type * as ast from '../ast';
import { colonSignatureSyntax, functionTypeSyntax } from '../messages/function-types';
import type { Site } from '../messages/site';
import { missingType } from '../messages/types';
import { needsModules, type ModuleSyntax } from '../messages/variants';
import { isWord, type TokenKind } from '../tokens';
import type { Cursor } from './cursor';
import { typeExpression } from './types';

const IN_TYPES: readonly TokenKind[] = ['name', '.', 'operator', '(', '⟦', 'Unknown', 'Self', 'interface'];

/** The index of the arrow that follows the types from `start` on, if one does on the same line. */
export function arrowAfterTypes(cursor: Cursor, start = cursor.index): number | undefined {
  const { tokens } = cursor;
  for (let index = start; index === start || !tokens[index].first; index = cursor.after(index)) {
    const token = tokens[index];
    if (token.kind === '→') return index > start ? index : undefined;
    const isInType = IN_TYPES.includes(token.kind) || (token.kind === '{' && tokens[index - 1].kind === 'interface');
    if (!isInType || isWord(token, 'implements')) break;
  }
  return undefined;
}

// FunctionType ::= (Type+ "→")* Type
export function functionType(
  cursor: Cursor,
  plainType: (cursor: Cursor) => ast.Expression = typeExpression,
): ast.Expression {
  const arrow = cursor.atEnd ? undefined : arrowAfterTypes(cursor);
  if (arrow === undefined) return plainType(cursor);
  return readWhole(cursor, () => withArrow(cursor, arrow), functionTypeSyntax);
}

// ColonSignature ::= name ":" Type+ "→" FunctionType
export function colonSignature(cursor: Cursor, heading: ast.Signature): ast.Signature {
  const read = (): ast.Signature => {
    cursor.advance();
    const [{ parts, result }] = withArrow(cursor, arrowAfterTypes(cursor) ?? cursor.index).signatures;
    const { typeParameters, conditions } = heading;
    const signature = signatureOf(heading.parts[0].name, parts[0].parameters, result, cursor.since(heading.span));
    return { ...signature, typeParameters, conditions, abbreviated: true };
  };
  return readWhole(cursor, read, colonSignatureSyntax);
}

/** Without the pragma the message comes after the reading, so that its fix can rewrite the types inside as well. */
function readWhole<Node extends { readonly span: Span }>(
  cursor: Cursor,
  read: () => Node,
  syntaxOf: (site: Site, node: Node) => ModuleSyntax,
): Node {
  if (cursor.rules.has('modules')) return read();
  cursor.rules.add('modules');
  const node = read();
  cursor.rules.delete('modules');
  cursor.report(needsModules(cursor.text, node.span, syntaxOf(cursor, node)));
  return node;
}

function withArrow(cursor: Cursor, arrow: number): ast.InterfaceLiteral {
  const start = cursor.token;
  cursor.recorder?.open('function type', 'Looking ahead, the parser sees an arrow, so parameters’ types come first.');
  const parameters: ast.Parameter[] = [];
  while (cursor.index < arrow) {
    const before = cursor.index;
    parameters.push(unnamedParameter(typeExpression(cursor)));
    if (cursor.index > before) continue;
    cursor.fail(missingType);
    cursor.skipTo(arrow);
  }
  cursor.accept('→');
  const result = functionType(cursor);
  const span = cursor.since(start);
  cursor.recorder?.close();
  const name = { text: 'apply', span: { from: start.from, to: start.from } };
  const signatures = [signatureOf(name, parameters, result, span)];
  return { kind: 'interface', span, signatures, unfinished: false, isFunctionType: true };
}

export const unnamedParameter = (type: ast.Expression): ast.Parameter => ({
  span: type.span,
  name: { text: '_', span: type.span },
  type,
});

const signatureOf = (
  name: ast.Name,
  parameters: readonly ast.Parameter[],
  result: ast.Expression | undefined,
  span: Span,
): ast.Signature => ({
  span,
  selector: selectorOf([{ name: name.text, arity: parameters.length }]),
  parts: [{ name, parameters }],
  typeParameters: [],
  conditions: [],
  result,
});
