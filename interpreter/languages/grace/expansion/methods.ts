// Writes a class, a trait or a secondary constructor as a plain method.
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { asAnnotation } from '../syntax/visibility';
import { bodyOf } from '../syntax/walk';
import { lineAt, separated, shifted, type Document } from './document';
import type { Draft } from './draft';
import { annotated } from './visibility';

export interface Wording {
  readonly title: string;
  readonly rule: string;
  /** What its first name part is to be, if that changes. */
  readonly name?: string;
  readonly addsPublic?: boolean;
}

const isOperation = (type: ast.Expression): boolean => type.kind === 'request' && type.form === 'binary';

/** What a class implements becomes part of its result type, which is checked at the same moment. */
function resultType({ signature, implemented = [] }: ast.Method, draft: Draft): Document {
  const types = [...(signature.result ? [signature.result] : []), ...implemented];
  const operands = types.map((type) =>
    types.length > 1 && isOperation(type) ? ['(', draft.copy(type.span), ')'] : draft.copy(type.span),
  );
  return [' -> ', separated(operands, ' & ')];
}

/** From the second half of the name to where the signature and any `implements` end. */
function signatureRest(node: ast.Method, draft: Draft): { readonly content: Document; readonly end: number } {
  const { signature, implemented } = node;
  const from = signature.parts[0].name.span.to;
  if (!implemented) return { content: draft.copy({ from, to: signature.span.to }), end: signature.span.to };
  const beforeResult =
    signature.result && draft.text.slice(from, signature.result.span.from).replace(/\s*(->|→)\s*$/, '');
  const to = beforeResult === undefined ? signature.span.to : from + beforeResult.length;
  return {
    content: [draft.copy({ from, to }), resultType(node, draft)],
    end: implemented[implemented.length - 1].span.to,
  };
}

/** The `<T>` of `class c<T>.new`, which belongs to the method `new`. */
function typesBeforeDot({ owner, signature }: ast.Method, draft: Draft): string {
  const name = signature.parts[0].name.span;
  if (!owner || !signature.typeParameters.some(({ span }) => span.from < name.from)) return '';
  return draft.text.slice(owner.span.to, draft.text.lastIndexOf('.', name.from)).trim();
}

function heading(node: ast.Method, { name, addsPublic }: Wording, draft: Draft): Document {
  const { content, end } = signatureRest(node, draft);
  const written = node.signature.parts[0].name.span;
  const to = node.body?.span.from ?? node.span.to;
  const start = [
    `${node.once ? 'once ' : ''}method ${name ?? draft.text.slice(written.from, written.to)}`,
    typesBeforeDot(node, draft),
  ];
  if (node.prefix) return [start, content, annotated(node, { from: end, to }, draft)];
  const annotationsAt = node.annotations[0]?.span.from ?? end;
  return [
    start,
    content,
    draft.copy({ from: end, to: annotationsAt }),
    addsPublic ? asAnnotation('public', node.annotations.length) : '',
    draft.copy({ from: annotationsAt, to }),
  ];
}

function objectBody(node: ast.Method, span: Span, draft: Draft): Document {
  const object = ['object ', draft.copy(span)];
  if (draft.isOneLine(span)) return ['{ ', object, ' }'];
  const margin = draft.marginAt(node.span.from);
  return ['{', shifted(draft.unitIn(node, bodyOf(node)), [lineAt(margin), object]), lineAt(margin), '}'];
}

export function asMethod(node: ast.Method, wording: Wording, draft: Draft): Document {
  const { body, form, span } = node;
  const inside = !body ? '' : form === 'method' ? draft.copy(body.span) : objectBody(node, body.span, draft);
  const { title, rule } = wording;
  return { rewrite: { title, rule, original: span }, content: [heading(node, wording, draft), inside] };
}

/** For a method that is to stand elsewhere, where its comments must follow it. */
export const withComments = (node: ast.Method, wording: Wording, draft: Draft): Document => [
  draft.copy({ from: draft.startWithComments(node.span), to: node.span.from }),
  asMethod(node, wording, draft),
];
