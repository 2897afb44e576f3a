// Rewrites a file's classes, traits, constructors and shorthands as what they stand for. All else is left as it was written.
import type { Expansion } from '../../../analysis/expansion';
import { isError } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { styledTokens } from '../syntax/editing';
import { lex } from '../syntax/lexer';
import { parseModule } from '../syntax/parser';
import { descendants } from '../syntax/walk';
import { print } from './document';
import { expandDottedClasses } from './dotted-classes';
import { Draft } from './draft';
import { asMethod } from './methods';
import { expandConstant, expandInterface, expandSignature } from './shorthands';

function expandClass(node: ast.Method, draft: Draft): void {
  const { form, signature, implemented, span } = node;
  const rule =
    form === 'trait'
      ? 'A trait is a method that answers a new object with methods and no fields.'
      : `A class is a method that answers a new object${implemented ? ', and what it implements is checked as its result type' : ''}.`;
  draft.replace(span, () => asMethod(node, { title: `${form} \`${signature.selector}\``, rule }, draft));
}

function plan(module: ast.Module, draft: Draft): void {
  expandDottedClasses(module.body, true, draft);
  const nodes = descendants(module);
  // A definition module has no plainer form, and neither have the interfaces that it declares.
  const defined = new Set(nodes.flatMap((node) => (node.kind === 'type' ? (node.interfaces ?? []) : [])));
  for (const node of nodes) {
    if (node.kind === 'object') expandDottedClasses(node.body.statements, false, draft);
    else if (node.kind === 'method' && node.form !== 'method' && !node.owner && !node.spelling)
      expandClass(node, draft);
    else if (node.kind === 'type' && node.spelling === 'interface' && !defined.has(node)) expandInterface(node, draft);
    else if (node.kind === 'variable' && node.spelling) expandConstant(node, draft);
    else if (node.kind === 'interface') {
      for (const signature of node.signatures) if (signature.abbreviated) expandSignature(signature, draft);
    } else if (node.kind === 'string' && !draft.isOneLine(node.span)) {
      draft.replace(node.span, () => ({ verbatim: draft.text.slice(node.span.from, node.span.to) }));
    }
  }
}

export function expand(text: string): Expansion | undefined {
  const { module, tokens, diagnostics } = parseModule(text);
  if (diagnostics.some(isError)) return undefined;
  const draft = new Draft(text, module.rules);
  plan(module, draft);
  const printed = print(draft.copy(module.span));
  return {
    original: { text, tokens },
    expanded: { text: printed.text, tokens: styledTokens(lex(printed.text).tokens) },
    rewrites: printed.rewrites,
  };
}
