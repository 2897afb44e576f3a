// The two encodings of `class c.new(n) { … }` and of the secondary constructors inside it.
import type { Diagnostic } from '../../../source/diagnostic';
import { between, type Span } from '../../../source/span';
import type { Rules } from '../pragmas';
import { joinedName } from '../selectors';
import type * as ast from '../syntax/ast';
import { bodyOf, childrenOf } from '../syntax/walk';
import { familyOf } from './control';
import { statedLevel, uniformDefault } from './definition';
import { misplacedConstructor, skipsPrimary } from './messages/variants';
import type { Shorthands } from './scope';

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

// The rules on secondary constructors.

function requestsPrimary(
  { receiver, selector }: ast.Request,
  { owner, signature }: DottedClass,
  rules: Rules,
): boolean {
  if (rules.has('classesAsMethods') && selector === joinedName(owner.text, signature.selector))
    return !receiver || receiver.kind === 'self';
  if (selector !== signature.selector) return false;
  if (receiver?.kind === 'self') return !rules.has('classesAsMethods');
  return !receiver || (receiver.kind === 'request' && !receiver.receiver && receiver.selector === owner.text);
}

/** Whether its value is that of the primary constructor, whichever way an `if` goes. */
function endsWell(node: ast.Statement | undefined, primary: DottedClass, rules: Rules): boolean {
  if (node?.kind === 'group') return endsWell(node.inner, primary, rules);
  if (node?.kind === 'return') return endsWell(node.value, primary, rules);
  if (node?.kind !== 'request') return node?.kind === 'error';
  if (node.receiver || familyOf(node.selector)?.control !== 'if') return requestsPrimary(node, primary, rules);
  const branches = node.parts.filter(({ name }) => name.text === 'then' || name.text === 'else');
  return (
    node.selector.endsWith('else(_)') &&
    branches.every(({ arguments: [arm] }) => arm.kind === 'block' && endsWell(arm.statements.at(-1), primary, rules))
  );
}

/** The `return` statements that leave this method, and not one declared inside it. */
function returnsIn(method: ast.Method): ast.Statement[] {
  const found = [...(method.body?.statements ?? [])];
  for (const node of found) if (node.kind !== 'method') for (const child of childrenOf(node)) found.push(child);
  return found.filter(({ kind }) => kind === 'return');
}

/** Looks at statements as they were written. Those of a dotted class have had their constructors taken out. */
export function checkConstructors(statements: readonly ast.Statement[], rules: Rules): Diagnostic[] {
  return statements.flatMap((statement) => {
    if (isConstructor(statement)) return misplacedConstructor(statement);
    if (!isDottedClass(statement)) return [];
    return constructorsOf(statement).flatMap((secondary) => {
      const endings = [secondary.body?.statements.at(-1), ...returnsIn(secondary)];
      const wrong = endings.findIndex((ending) => !endsWell(ending, statement, rules));
      return wrong < 0 ? [] : skipsPrimary(secondary, endings[wrong], statement);
    });
  });
}
