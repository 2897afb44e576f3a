// The older forms that have a rewrite. Each keeps its meaning both under the pragma and without it.
import type { Edit } from '../../../../source/diagnostic';
import type { Span } from '../../../../source/span';
import type { Unit } from '../../modules';
import { isStandard } from '../../names/control';
import { lookUp } from '../../names/lookup';
import { caseFitsAnything } from '../../names/messages/likely-mistakes';
import type { Scope } from '../../names/scope';
import type * as ast from '../../syntax/ast';
import { descendants } from '../../syntax/walk';

/** Returns the edits for each occurrence. `project` has every file, this one included. */
export type Rewrite = (unit: Unit, project: readonly Unit[]) => (readonly Edit[])[];

const replace = ({ from, to }: Span, insert: string): Edit => ({ from, to, insert });
const insertAt = (at: number, insert: string): Edit => ({ from: at, to: at, insert });

export const requestsIn = ({ resolved }: Unit): { readonly node: ast.Request; readonly scope: Scope }[] =>
  resolved.occurrences.flatMap(({ node, scope }) => (node.kind === 'request' ? { node, scope } : []));

/** `inherits`, `factory method`, dotted classes and the others that today's Grace warns of, and knows how to mend. */
const olderSpellings: Rewrite = ({ older }) =>
  (older?.excused ?? []).flatMap(({ code, fixes }) =>
    code.startsWith('older-') && fixes?.[0] ? [fixes[0].edits] : [],
  );

/** They are changed all at once, because half of a pair would not parse. */
const angleBrackets: Rewrite = ({ parsed: { lexed, text } }) => [
  lexed.tokens
    .filter(({ kind, from }) => (kind === '⟦' || kind === '⟧') && '<>'.includes(text[from]))
    .map((token) => replace(token, token.kind)),
];

const emptyParentheses: Rewrite = ({ parsed: { lexed } }) =>
  lexed.tokens.flatMap((name, index) => {
    const [open, close, next] = lexed.tokens.slice(index + 1, index + 4);
    if (open?.kind !== '(' || close.kind !== ')' || close.line !== name.line) return [];
    // Without them, a name would join the next part or take an argument from the line below.
    const isNeeded = next.first
      ? next.indent > name.indent && next.kind !== '.' && next.kind !== '}'
      : next.kind === 'name';
    return isNeeded ? [] : [[replace({ from: name.to, to: close.to }, '')]];
  });

const indexing: Rewrite = (unit, project) => {
  const declaresIndex = project.some(({ resolved }) =>
    resolved.definitions.some(({ selector }) => selector.startsWith('[]')),
  );
  return requestsIn(unit).flatMap(({ node: { rule, receiver, parts, span }, scope }) => {
    if (rule !== 'index' || declaresIndex || isFactory(receiver, scope)) return [];
    const { from, to } = parts[0].argumentsSpan as Span;
    const value = parts[0].name.text === '[]:=' ? parts[0].arguments.at(-1) : undefined;
    const opening = replace({ from, to: from + 1 }, '.at(');
    if (!value) return [[opening, replace({ from: to - 1, to }, ')')]];
    return [[opening, replace({ from: to - 1, to: value.span.from }, ') put('), insertAt(span.to, ')')]];
  });
};

function meansStandard(selector: string, scope: Scope): boolean {
  const found = lookUp(selector, scope);
  return found !== undefined && isStandard(found.definition);
}

const FACTORY = /^(list|set|sequence|dictionary)(\(_\))?$/;

export const isFactory = (node: ast.Expression | undefined, scope: Scope): boolean =>
  node?.kind === 'request' && !node.receiver && FACTORY.test(node.selector) && meansStandard(node.selector, scope);

/** The literals whose being a list can make a difference, which it cannot when they are only copied or gone through. */
export function listLiterals(unit: Unit): { readonly node: ast.Expression; readonly scope: Scope }[] {
  const onlyRead = new Set<ast.Expression>(
    requestsIn(unit).flatMap(({ node, scope }) => {
      const isCopied = isFactory(node.selector === 'withAll(_)' ? node.receiver : node, scope);
      return isCopied || unit.resolved.meanings.get(node)?.control === 'for' ? node.parts[0].arguments : [];
    }),
  );
  return unit.resolved.occurrences.flatMap(({ node, scope }) =>
    node.kind === 'sequence' && !onlyRead.has(node) ? { node, scope } : [],
  );
}

const literals: Rewrite = (unit) => {
  const bareArguments = new Set(
    requestsIn(unit).flatMap(({ node }) =>
      node.form === 'named' ? node.parts.map((part) => part.argumentsSpan?.from) : [],
    ),
  );
  const indexed = new Set(requestsIn(unit).flatMap(({ node }) => (node.rule === 'index' ? node.receiver : [])));
  return listLiterals(unit)
    .filter(({ scope }) => meansStandard('list(_)', scope))
    .map(({ node }) => {
      const { from, to } = node.span;
      const needsParentheses = bareArguments.has(from) || indexed.has(node);
      return needsParentheses ? [insertAt(from, '(list '), insertAt(to, ')')] : [insertAt(from, 'list ')];
    });
};

const finalCase: Rewrite = (unit) =>
  requestsIn(unit).flatMap(({ node }) => {
    const last = node.parts[node.parts.length - 1];
    const [block] = last.arguments;
    const isLastCase =
      unit.resolved.meanings.get(node)?.control === 'match' && node.parts.length > 2 && last.name.text === 'case';
    if (!isLastCase || block.kind !== 'block' || block.parameters.length !== 1) return [];
    return (caseFitsAnything(last, true, unit.source).fixes ?? []).map(({ edits }) => edits);
  });

const olderTry: Rewrite = (unit) =>
  requestsIn(unit).flatMap(({ node }) => {
    if (unit.resolved.meanings.get(node)?.control !== 'try' || node.parts[0].name.text !== 'catch') return [];
    const renamed = node.parts.filter(({ name }) => name.text !== 'finally');
    return [renamed.map(({ name }) => replace(name.span, name.text === 'catch' ? 'try' : 'catch'))];
  });

const loneArrows: Rewrite = ({ parsed: { lexed } }) =>
  lexed.tokens.flatMap((token, index) => {
    const brace = lexed.tokens[index - 1];
    if (token.kind !== '→' || brace?.kind !== '{') return [];
    return [[replace({ from: token.first ? token.from : brace.to, to: token.to }, '')]];
  });

const lateDialect: Rewrite = ({ parsed: { tree, text } }) => {
  const { dialect, body } = tree;
  if (!dialect || !(body[0]?.span.from < dialect.span.from)) return [];
  const { from, to } = dialect.span;
  const lineEnding = /^ *\r?\n/.exec(text.slice(to, to + 80))?.[0] ?? '';
  return [
    [insertAt(body[0].span.from, `${text.slice(from, to)}\n`), replace({ from, to: to + lineEnding.length }, '')],
  ];
};

const ellipsesInTypes: Rewrite = ({ parsed: { tree, lexed } }) => {
  const interfaces = descendants(tree).filter(({ kind }) => kind === 'interface');
  return lexed.tokens.flatMap((token, index) => {
    const before = lexed.tokens[index - 1];
    const isItem = token.kind === '...' && (token.first || before?.kind === ';' || before?.kind === '{');
    const isInType = isItem && interfaces.some(({ span }) => span.from < token.from && token.to < span.to);
    return isInType ? [[replace({ from: token.trivia.at(-1)?.to ?? before.to, to: token.to }, '')]] : [];
  });
};

const unknownAnnotations: Rewrite = ({ diagnostics, parsed: { lexed } }) =>
  diagnostics.flatMap(({ code, span }) => {
    const index = code === 'unknown-annotation' ? lexed.tokens.findIndex(({ from }) => from === span.from) : -1;
    if (index < 0) return [];
    const [kept, , , next, afterComma] = lexed.tokens.slice(index - 2, index + 3);
    return [
      [replace(next.kind === ',' ? { from: span.from, to: afterComma.from } : { from: kept.to, to: span.to }, '')],
    ];
  });

export const REWRITES: readonly Rewrite[] = [
  lateDialect,
  angleBrackets,
  olderSpellings,
  emptyParentheses,
  indexing,
  literals,
  finalCase,
  olderTry,
  loneArrows,
  ellipsesInTypes,
  unknownAnnotations,
];
