// The two encodings of `class c.new(n) { … }` and of the secondary constructors inside it.
import { between, type Span } from '../../../source/span';
import type { Rules } from '../pragmas';
import { joinedName } from '../selectors';
import type * as ast from '../syntax/ast';
import { bodyOf } from '../syntax/walk';
import type { Shorthands } from './scope';
import { statedLevel, uniformDefault } from './visibility';

export type DottedClass = ast.Method & { readonly owner: ast.Name };

export const isDottedClass = (statement: ast.Statement): statement is DottedClass =>
  statement.kind === 'method' && statement.owner !== undefined;

export const isConstructor = (
  statement: ast.Statement,
): statement is ast.Method & { readonly spelling: 'constructor' } =>
  statement.kind === 'method' && statement.spelling === 'constructor';

export const constructorsOf = (primary: ast.Method): ast.Method[] => bodyOf(primary).filter(isConstructor);

/** The dotted classes among some statements, gathered by the name before the dot. */
export function familiesIn(statements: readonly ast.Statement[]): DottedClass[][] {
  const byOwner = new Map<string, DottedClass[]>();
  for (const each of statements.filter(isDottedClass)) {
    if (!byOwner.get(each.owner.text)?.push(each)) byOwner.set(each.owner.text, [each]);
  }
  return [...byOwner.values()];
}

/** The selectors of a family's constructors, each with the one that it has when classes are methods. */
export const joinedSelectors = (family: readonly DottedClass[]): Shorthands =>
  new Map(
    family
      .flatMap((each) => [each, ...constructorsOf(each)])
      .map(({ signature: { selector } }) => [selector, joinedName(family[0].owner.text, selector)]),
  );

/** A uniform default applies to `c`, the feature that was written. It must not also hide `new` inside it. */
export const needsPublic = (node: ast.Method, rules: Rules): boolean =>
  uniformDefault(rules) !== undefined && !statedLevel(node);

export const ownerIsPublic = (rules: Rules, isTopLevel: boolean): boolean => isTopLevel || !uniformDefault(rules);

const publicAt = (span: Span): ast.Name[] => [{ text: 'public', span }];

/** A class without its secondary constructors, followed by them. */
function takenApart(primary: DottedClass): DottedClass[] {
  const secondaries = constructorsOf(primary).map((each) => ({ ...each, owner: primary.owner }));
  if (!primary.body || secondaries.length === 0) return [primary];
  const { span } = primary.body;
  const statements = bodyOf(primary).filter((each) => !isConstructor(each));
  const object: ast.ObjectConstructor = { kind: 'object', span, annotations: [], body: { span, statements } };
  return [{ ...primary, body: { span, statements: [object] } }, ...secondaries];
}

/** `def c is public = object { class new(n) { … } }` */
function asObject(family: readonly DottedClass[], rules: Rules, isTopLevel: boolean): ast.Variable {
  const [{ owner, span, comment }] = family;
  const whole = between(span, family[family.length - 1].span);
  const statements = family.flatMap(takenApart).map((each) => ({
    ...each,
    owner: undefined,
    spelling: undefined,
    annotations: [...each.annotations, ...(needsPublic(each, rules) ? publicAt(owner.span) : [])],
  }));
  return {
    kind: 'variable',
    span,
    keyword: { text: 'def', span: owner.span },
    name: owner,
    annotations: ownerIsPublic(rules, isTopLevel) ? publicAt(owner.span) : [],
    comment,
    value: { kind: 'object', span: whole, annotations: [], body: { span: whole, statements } },
  };
}

/** `class cNew(n) { … }`. It keeps its owner, by which a message can tell how it was written. */
function asMethod(node: DottedClass): ast.Method {
  const { owner, signature } = node;
  const [{ name, parameters }, ...rest] = signature.parts;
  const start = node.spelling ? name.span : owner.span;
  const joined = { text: joinedName(owner.text, name.text), span: between(start, name.span) };
  return {
    ...node,
    signature: {
      ...signature,
      span: between(start, signature.span),
      selector: joinedName(owner.text, signature.selector),
      parts: [{ name: joined, parameters }, ...rest],
    },
  };
}

/** Adds to `shorthands` the short names by which each secondary constructor knows the others. */
export function withoutDottedClasses(
  statements: readonly ast.Statement[],
  rules: Rules,
  isTopLevel: boolean,
  shorthands: Map<object, Shorthands>,
): readonly ast.Statement[] {
  if (!statements.some(isDottedClass)) return statements;
  const encoded = familiesIn(statements).flatMap((family): ast.Statement[] => {
    if (!rules.has('classesAsMethods')) return [asObject(family, rules, isTopLevel)];
    const methods = family.flatMap(takenApart).map(asMethod);
    const names = joinedSelectors(family);
    for (const each of methods.filter(isConstructor)) shorthands.set(each, names);
    return methods;
  });
  // These come first, because a class can be requested above its declaration. They run no code.
  return [...encoded, ...statements.filter((statement) => !isDottedClass(statement))];
}
