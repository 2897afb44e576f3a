// Writes out `class c.new` in the encoding that is on.
import {
  constructorsOf,
  familiesIn,
  isConstructor,
  joinedSelectors,
  needsPublic,
  ownerIsPublic,
  type DottedClass,
} from '../names/dotted-classes';
import { joinedName } from '../selectors';
import type * as ast from '../syntax/ast';
import { bodyOf, childrenOf, descendants } from '../syntax/walk';
import { lineAt, separated, shifted, type Document } from './document';
import type { Draft } from './draft';
import { asMethod, withComments, type Wording } from './methods';

const titleOf = (node: ast.Method, owner: string): string =>
  isConstructor(node) ? `constructor \`${node.signature.selector}\`` : `class \`${owner}.${node.signature.selector}\``;

/** Each method on a new line at this margin, wherever it stood before. */
function onLines(
  nodes: readonly ast.Method[],
  margin: number,
  wording: (node: ast.Method) => Wording,
  draft: Draft,
): Document[] {
  return nodes.map((node) => {
    const own = draft.marginAt(node.span.from);
    return shifted(margin - own, [lineAt(own), withComments(node, wording(node), draft)]);
  });
}

function declares(node: ast.Statement, selector: string): boolean {
  if (node.kind === 'method') return node.owner ? node.owner.text === selector : node.signature.selector === selector;
  return node.kind === 'variable' && node.name.text === selector;
}

/** Gives a secondary constructor's requests of the others their full names, except where an object has its own. */
function lengthenNames(node: ast.Statement, selector: string, owner: string, draft: Draft): void {
  const pending = [node];
  for (const each of pending) {
    if (each.kind === 'object' && each.body.statements.some((inner) => declares(inner, selector))) continue;
    if (each.kind === 'request' && !each.receiver && each.selector === selector) {
      const { text, span } = each.parts[0].name;
      draft.replace(span, () => joinedName(owner, text));
    }
    for (const child of childrenOf(each)) pending.push(child);
  }
}

function asMethods(family: readonly DottedClass[], draft: Draft): void {
  const owner = family[0].owner.text;
  const wording = (node: ast.Method): Wording => ({
    title: titleOf(node, owner),
    rule: `Under \`classesAsMethods\`, the two names are joined: this is the method \`${joinedName(owner, node.signature.selector)}\`.`,
    name: joinedName(owner, node.signature.parts[0].name.text),
  });
  const selectors = [...joinedSelectors(family).keys()];
  for (const primary of family) {
    const { span } = primary;
    const secondaries = constructorsOf(primary);
    for (const each of secondaries) {
      for (const selector of selectors) if (!shadows(each, selector)) lengthenNames(each, selector, owner, draft);
    }
    draft.replace(span, () => [
      asMethod(primary, wording(primary), draft),
      draft.beginsLine(span.from)
        ? onLines(secondaries, draft.marginAt(span.from), wording, draft)
        : secondaries.map((each) => ['; ', asMethod(each, wording(each), draft)]),
    ]);
  }
}

const shadows = (method: ast.Method, selector: string): boolean =>
  bodyOf(method).some((each) => declares(each, selector)) ||
  method.signature.parts.some(({ parameters }) => parameters.some(({ name }) => name?.text === selector));

const runsCode = ({ kind }: ast.Statement): boolean => !['method', 'type', 'import', 'reuse'].includes(kind);

/** A class can be requested above its declaration, but a `def` cannot. This finds the first statement that might. */
function earlierUse(family: readonly DottedClass[], statements: readonly ast.Statement[]): ast.Statement | undefined {
  const methods = statements.filter((each) => each.kind === 'method');
  const seen = new Set<string>();
  const reaches = (start: ast.Statement): boolean => {
    const pending = [start];
    for (const node of pending) {
      for (const each of [node, ...descendants(node)]) {
        if (each.kind !== 'request' || seen.has(each.selector)) continue;
        if (each.selector === family[0].owner.text) return true;
        seen.add(each.selector);
        pending.push(...methods.filter((method) => declares(method, each.selector)));
      }
    }
    return false;
  };
  return statements.slice(0, statements.indexOf(family[0])).filter(runsCode).find(reaches);
}

function asObject(
  family: readonly DottedClass[],
  statements: readonly ast.Statement[],
  isTopLevel: boolean,
  draft: Draft,
): void {
  const [first] = family;
  const owner = first.owner.text;
  const wording = (node: ast.Method): Wording => ({
    title: titleOf(node, owner),
    rule: isConstructor(node)
      ? `A secondary constructor is one more method of the object \`${owner}\`, beside the primary one.`
      : `The name before the dot is an object, and the class is its method \`${node.signature.selector}\`, which answers a new object.`,
    addsPublic: needsPublic(node, draft.rules),
  });
  const user = earlierUse(family, statements);
  const { from } = (user ?? first).span;
  const margin = draft.marginAt(from);
  const all = family.flatMap((primary) => [primary, ...constructorsOf(primary)]);
  const inline = !draft.beginsLine(from) && all.every(({ span }) => draft.isOneLine(span));
  const declaration = (): Document => [
    `def ${owner}${ownerIsPublic(draft.rules, isTopLevel) ? ' is public' : ''} = object {`,
    inline
      ? [
          ' ',
          separated(
            all.map((node) => asMethod(node, wording(node), draft)),
            '; ',
          ),
          ' }',
        ]
      : [onLines(all, margin + draft.unitIn(first, bodyOf(first)), wording, draft), lineAt(margin), '}'],
  ];
  for (const { span } of user ? family : family.slice(1)) draft.remove(span);
  if (!user) return draft.replace({ from: draft.startWithComments(first.span), to: first.span.to }, declaration);
  const start = draft.startWithComments(user.span);
  draft.replace({ from: start, to: start }, () => [declaration(), draft.beginsLine(from) ? lineAt(margin) : '; ']);
}

export function expandDottedClasses(statements: readonly ast.Statement[], isTopLevel: boolean, draft: Draft): void {
  for (const family of familiesIn(statements)) {
    for (const { span } of family.flatMap(constructorsOf)) draft.remove(span);
    if (draft.rules.has('classesAsMethods')) asMethods(family, draft);
    else asObject(family, statements, isTopLevel, draft);
  }
}
