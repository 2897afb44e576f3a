// Rewrites a file's classes, traits, constructors and shorthands as what they stand for. All else is left as it was written.
import type { Expansion } from '../../../analysis/expansion';
import { isError } from '../../../source/diagnostic';
import type { Span } from '../../../source/span';
import { isConstructor } from '../names/dotted-classes';
import type * as ast from '../syntax/ast';
import { highlight } from '../syntax/editing';
import { lex } from '../syntax/lexer';
import { parse } from '../syntax/parser';
import { descendants, methodsIn } from '../syntax/walk';
import { lineAt, print, separated, type Document } from './document';
import { expandDottedClasses } from './dotted-classes';
import { Draft } from './draft';
import { asMethod } from './methods';
import { annotated, expandPrefix } from './visibility';

function expandClass(node: ast.Method, draft: Draft): void {
  const { form, signature, implemented, span } = node;
  const rule =
    form === 'trait'
      ? 'A trait is a method that answers a new object with methods and no fields.'
      : `A class is a method that answers a new object${implemented ? ', and what it implements is checked as its result type' : ''}.`;
  draft.replace(span, () => asMethod(node, { title: `${form} \`${signature.selector}\``, rule }, draft));
}

/** A dotted class and its constructors are written out together, prefixes and all. */
const isOnlyPrefixed = (node: ast.Statement): node is ast.Declaration & { readonly prefix: ast.VisibilityPrefix } =>
  'prefix' in node && node.prefix !== undefined && !(node.kind === 'method' && (node.owner || isConstructor(node)));

function plan(module: ast.Module, draft: Draft): void {
  expandDottedClasses(module.body, true, draft);
  const nodes = descendants(module);
  // A definition module has no plainer form, and neither have the interfaces that it declares.
  const defined = new Set(nodes.flatMap((node) => (node.kind === 'type' ? (node.interfaces ?? []) : [])));
  for (const node of nodes) {
    // In a 2016 file, a dotted class may also stand in a method or a block.
    const code = node.kind === 'block' ? node.statements : node.kind === 'method' ? node.body?.statements : undefined;
    if (code && module.rules.has('grace2016')) expandDottedClasses(code, false, draft);
    if (node.kind === 'object') expandDottedClasses(node.body.statements, false, draft);
    else if (node.kind === 'method' && node.form !== 'method' && !node.owner && !node.spelling)
      expandClass(node, draft);
    else if (node.kind === 'type' && node.spelling === 'interface' && !defined.has(node)) expandInterface(node, draft);
    else if (node.kind === 'variable' && node.spelling) expandConstant(node, draft);
    else if (isOnlyPrefixed(node)) expandPrefix(node, node.prefix, draft);
    else if (node.kind === 'interface' && node.isFunctionType) expandFunctionType(node, draft);
    else if (node.kind === 'interface') {
      for (const signature of node.signatures) if (signature.abbreviated) expandSignature(signature, draft);
    } else if (node.kind === 'string' && !draft.isOneLine(node.span)) {
      draft.replace(node.span, () => ({ verbatim: draft.text.slice(node.span.from, node.span.to) }));
    }
  }
}

export function expand(text: string): Expansion | undefined {
  const { tree: module, lexed, diagnostics } = parse(text);
  const tokens = highlight(lexed);
  if (diagnostics.some(isError)) return undefined;
  const draft = new Draft(text, module.rules);
  plan(module, draft);
  const printed = print(draft.copy(module.span));
  return {
    original: { text, tokens },
    expanded: { text: printed.text, tokens: highlight(lex(printed.text)) },
    rewrites: printed.rewrites,
  };
}

// Writes out the shorter spellings that `#pragma modules` allows.

function rewrite(original: Span, title: string, rule: string, content: () => Document, draft: Draft): void {
  draft.replace(original, () => ({ rewrite: { title, rule, original }, content: content() }));
}

function parameter({ name, type }: ast.Parameter, draft: Draft): Document {
  return [name?.text ?? '_', type ? [': ', draft.copy(type.span)] : ''];
}

/** A `where` that follows the signature stays where it is. */
function generics({ typeParameters, conditions, span }: ast.Signature, draft: Draft): Document {
  if (typeParameters.length === 0) return '';
  const last = conditions.findLast((each) => each.span.to <= span.to) ?? typeParameters[typeParameters.length - 1];
  return ['[[', draft.copy({ from: typeParameters[0].span.from, to: last.span.to }), ']]'];
}

function plainSignature(signature: ast.Signature, draft: Draft): Document {
  const parts = signature.parts.map(({ name, parameters }, index) => [
    name.text,
    index === 0 ? generics(signature, draft) : '',
    parameters.length === 0
      ? ''
      : [
          '(',
          separated(
            parameters.map((each) => parameter(each, draft)),
            ', ',
          ),
          ')',
        ],
  ]);
  return [separated(parts, ' '), signature.result ? [' -> ', draft.copy(signature.result.span)] : ''];
}

function expandSignature(signature: ast.Signature, draft: Draft): void {
  const { span, access, selector } = signature;
  const methods = methodsIn(signature);
  const rule = access
    ? `\`${access}\` stands for ${methods.map((each) => `\`${each.selector}\``).join(' and ')}: a type lists only methods.`
    : 'A colon before the result type stands for an arrow, and a type alone for a parameter without a name.';
  const separator = draft.beginsLine(span.from) ? lineAt(draft.marginAt(span.from)) : '; ';
  const content = (): Document =>
    separated(
      methods.map((each) => plainSignature(each, draft)),
      separator,
    );
  rewrite(span, `signature \`${selector}\``, rule, content, draft);
}

function expandFunctionType({ span, signatures: [signature] }: ast.InterfaceLiteral, draft: Draft): void {
  const rule = `A function type is the interface of a block, whose one method is \`${signature.selector}\`.`;
  rewrite(span, 'function type', rule, () => ['interface { ', plainSignature(signature, draft), ' }'], draft);
}

function expandInterface(node: ast.TypeDeclaration, draft: Draft): void {
  const { span, name, value } = node;
  const heading = { from: name.span.from, to: value.span.from };
  const content = (): Document => {
    const gap = draft.text[heading.to - 1] === ' ' ? '' : ' ';
    return ['type ', annotated(node, heading, draft), `${gap}= interface `, draft.copy(value.span)];
  };
  rewrite(
    span,
    `interface \`${name.text}\``,
    'A named interface is a type declaration whose value is an interface.',
    content,
    draft,
  );
}

function expandConstant(node: ast.Variable, draft: Draft): void {
  const { span, spelling, name, operator, value } = node;
  if (!value) return;
  const to = operator?.from ?? value.span.from;
  const content = (): Document => {
    if (value.kind !== 'object' || operator) {
      return [
        'def ',
        annotated(node, { from: name.span.from, to }, draft),
        '=',
        draft.copy({ from: operator?.to ?? to, to: span.to }),
      ];
    }
    const heading = draft.text.slice(name.span.from, value.body.span.from).trimEnd();
    const written = { from: name.span.from, to: name.span.from + heading.length };
    return ['def ', annotated(node, written, draft), ' = object ', draft.copy(value.body.span)];
  };
  const rule =
    spelling === 'const'
      ? '`const` with `:=` is `def` with `=`.'
      : 'A named object is a constant whose value is an object.';
  rewrite(span, `${spelling} \`${name.text}\``, rule, content, draft);
}
