// The other places for what a class shares, and the other rules for nested classes, which pragmas turn on.
import type * as ast from '../syntax/ast';
import { checkAccess } from './attributes';
import type { Member } from './containers';
import { report, rulesOf, type Context } from './context';
import {
  hidesOuterShared,
  needsClassModules,
  needsDottedShared,
  needsNamespaces,
  noClassBeside,
  sharedTwice,
} from './messages/variants';
import type { ClassEntity, ModuleEntity, Namespace } from './model';

const containersNamed = ({ text }: ast.Word, members: readonly Member[]): ast.Container[] =>
  members.flatMap(({ statement }) =>
    statement.kind === 'container' && statement.name.text === text ? [statement] : [],
  );

const classNamed = (name: ast.Word, members: readonly Member[]): ast.Container | undefined =>
  containersNamed(name, members).find(({ keyword }) => keyword.text === 'CLASS');

// `namespaces` and `classModules`. A class and the module or namespace that has its name are each other's companions.

export function checkNamespace(node: ast.Container, siblings: readonly Member[], context: Context): void {
  if (node.keyword.text === 'NAMESPACE' && !rulesOf(context).has('namespaces'))
    report(context, needsNamespaces(node, classNamed(node.name, siblings), context));
}

/** Without the pragma the two are paired all the same, so that they get one message. */
export function companionBeside(
  node: ast.Container,
  siblings: readonly Member[],
  context: Context,
): ast.Container | undefined {
  if (node !== classNamed(node.name, siblings)) return undefined;
  const companion = containersNamed(node.name, siblings).find(({ keyword }) =>
    /^(MODULE|NAMESPACE)$/.test(keyword.text),
  );
  // One that holds a class of its name has its companion already.
  const inside = companion?.body.statements.map((statement) => ({ statement, isShared: false })) ?? [];
  if (classNamed(node.name, inside)) return undefined;
  if (companion?.keyword.text === 'MODULE' && !rulesOf(context).has('classModules'))
    report(context, needsClassModules(companion, node, context));
  return companion;
}

/** Without the pragma, a class may have the name of the module around it too, but is then `Name.Name`. */
export function companionAround({ keyword, name }: ast.Container, context: Context): ModuleEntity | undefined {
  const { owner } = context;
  const isNamesake = keyword.text === 'CLASS' && owner?.kind === 'module' && owner.name === name.text;
  return isNamesake && owner.role === 'module' && rulesOf(context).has('classModules') ? owner : undefined;
}

/** A name that reaches both a class and its companion stands for the class. */
export function classOrItself(entity: Namespace, name: ast.Word, context: Context): Namespace {
  if (entity.role !== 'module' || !entity.companion) return entity;
  // A class with the visibility of its companion would only get the same message again.
  if (entity.companion.visibility !== entity.visibility) checkAccess(entity.companion, name.span, context);
  return entity.companion;
}

// `dottedShared`

/** Each variable of `int A.x, int B.y` may go to another class. */
function separately(member: Member): Member[] {
  const { statement } = member;
  if (statement.kind !== 'declaration' || !statement.variables.some(({ owner }) => owner)) return [member];
  return statement.variables.map((each) => ({ ...member, statement: { ...statement, variables: [each] } }));
}

const headOf = (statement: ast.Statement): ast.Method | ast.Variable | undefined =>
  statement.kind === 'method' ? statement : statement.kind === 'declaration' ? statement.variables[0] : undefined;

/** The declaration as a `SHARED` section would have it. */
const withoutOwner = (statement: ast.Statement, head: ast.Method | ast.Variable): ast.Statement =>
  head.kind === 'method'
    ? { ...head, owner: undefined }
    : { ...(statement as ast.Declaration), variables: [{ ...head, owner: undefined }] };

/** What is declared beside one class, and the class's name in each declaration. */
interface Dotted {
  readonly members: Member[];
  readonly mentions: ast.Word[];
}

/** Takes what is declared as `Class.name` from among the members, and gives it to that class. */
export function withDottedMoved(
  members: readonly Member[],
  context: Context,
): { staying: Member[]; moved: Map<ast.Container, Dotted> } {
  const staying: Member[] = [];
  const moved = new Map<ast.Container, Dotted>();
  for (const member of members.flatMap(separately)) {
    const { statement } = member;
    const head = headOf(statement);
    const target = head?.owner && classNamed(head.owner, members);
    if (!head?.owner || !target) {
      staying.push(member);
      continue;
    }
    const { owner } = head;
    if (!rulesOf(context).has('dottedShared'))
      report(context, needsDottedShared(statement, owner, head.name, target, context));
    const dotted = moved.get(target) ?? { members: [], mentions: [] };
    dotted.members.push({ statement: withoutOwner(statement, head), isShared: true });
    dotted.mentions.push(owner);
    moved.set(target, dotted);
  }
  return { staying, moved };
}

/** For a `Class.name` that no class has taken. */
export function refuseOwner(owner: ast.Word, name: ast.Word, context: Context): void {
  report(context, noClassBeside(owner, name, context));
  context.unit.reportedNames.add(name.text).add(owner.text);
}

// The names that a class may not share: those of its companion, and under `noSharedShadowing` those of its outer classes.

export function checkSharedNames({ scope, companion, name: className }: ClassEntity, context: Context): void {
  const outerScopes = rulesOf(context).has('noSharedShadowing')
    ? [...scope.outwards()].slice(1).filter(({ kind }) => kind === 'shared scope')
    : [];
  // The language calls these itself, so no name in the program can mean the wrong one.
  for (const { name, declaration, origin } of scope.entries.filter(({ name }) => name !== 'NEW' && name !== 'Init')) {
    const [twin] = companion?.scope.own(name) ?? [];
    if (twin) report(context, sharedTwice(className, twin.declaration, declaration, context));
    const outer = origin ? undefined : outerScopes.find((each) => each.own(name).length > 0);
    if (outer) report(context, hidesOuterShared(declaration, outer, context));
  }
}
