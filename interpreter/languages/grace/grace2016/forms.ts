// Finds the older syntax in a file that has been parsed under `#pragma grace2016`.
import type { Span } from '../../../source/span';
import { parametersOf } from '../names/declare';
import type { Parsed } from '../syntax/parser';
import { isKeyword, spanOf, type Token } from '../syntax/tokens';
import { descendants } from '../syntax/walk';

export interface OlderForm {
  readonly kind: 'angle brackets' | 'reserved word' | 'underscore' | 'star' | 'super' | 'index';
  readonly span: Span;
}

function kindOf({ kind, text, from }: Token, source: string): OlderForm['kind'] | undefined {
  if (kind === '⟦') return source[from] === '<' ? 'angle brackets' : undefined;
  if (kind !== 'name') return undefined;
  return isKeyword(text) ? 'reserved word' : /^_./.test(text) ? 'underscore' : undefined;
}

export function olderForms({ lexed, tree, text }: Parsed): OlderForm[] {
  const inTokens = lexed.tokens.flatMap((token) => {
    const kind = kindOf(token, text);
    return kind ? { kind, span: spanOf(token) } : [];
  });
  const inTree = descendants(tree).flatMap((node): OlderForm[] => {
    if (node.kind === 'self') return node.isSuper ? [{ kind: 'super', span: node.span }] : [];
    if (node.kind === 'request') return node.rule === 'index' ? [{ kind: 'index', span: node.parts[0].name.span }] : [];
    const signatures = node.kind === 'method' ? [node.signature] : node.kind === 'interface' ? node.signatures : [];
    return signatures
      .flatMap(parametersOf)
      .flatMap(({ isVariadic, span }) => (isVariadic ? { kind: 'star', span } : []));
  });
  return [...inTokens, ...inTree];
}

/** What differs today, and what to write instead, for a form with this text. */
export function explainForm({ kind }: OlderForm, written: string): readonly [message: string, hint: string] {
  switch (kind) {
    case 'angle brackets':
      return [
        'Types in angle brackets, as in `List<T>`, are older Grace.',
        'Today they stand between `⟦` and `⟧`, which you can type as `[[` and `]]`.',
      ];
    case 'reserved word':
      return [`\`${written}\` is a reserved word today, but older Grace allowed it as a name.`, 'Choose another name.'];
    case 'underscore':
      return [`Today a name cannot begin with an underscore, as \`${written}\` does.`, 'Choose another name.'];
    case 'star':
      return [
        `A \`*\` before a parameter, which lets \`${written}\` collect any number of arguments, is older Grace.`,
        'Today a method takes a fixed number. Pass one sequence, as in `sum [1, 2, 3]`.',
      ];
    case 'super':
      return [
        "Today's Grace has no `super`.",
        "Give the parent's method an `alias` after `inherit`, and request that.",
      ];
    case 'index':
      return [
        'Today square brackets do not pick an element.',
        'Name the methods `at(_)` and `at(_)put(_)`, and request those.',
      ];
  }
}
