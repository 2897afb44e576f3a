// The first pass: classes, interfaces, modules and enums, so that any signature can name any of them.
import { enumMethods } from '../library/methods';
import { Atom } from '../runtime/values';
import type * as ast from '../syntax/ast';
import { itemsOf } from './attributes';
import { enter } from './built-in';
import { report, sourceOf, type Context } from './context';
import { checkSpelling, declare, named } from './declare';
import { emptyEnum, misplacedShared, moduleInClass } from './messages/declarations';
import { moduleWithParent } from './messages/inheritance';
import type { ClassEntity, EnumEntity, ModuleEntity, Scope, Visibility } from './model';
import { checkNamespace, companionBeside, companionAround, withDottedMoved } from './variants';

export interface Member {
  readonly statement: ast.Statement;
  readonly isShared: boolean;
  /** What the `@items` of its `SHARED` section says. */
  readonly items?: Visibility;
}

/** A file, a module or a class, with the statements written in it. */
export interface Container {
  /** Its scope is the one in which names without `$` are declared. */
  readonly context: Context;
  readonly node?: ast.Container;
  readonly members: readonly Member[];
}

const fullNameOf = ({ text }: ast.Word, { owner, method }: Context): string =>
  owner && !method ? `${owner.fullName}.${text}` : text;

export function declareEnum({ name, attributes, values, span }: ast.Enum, context: Context): void {
  const scope = context.unit.names.open('enum', name.text, span, context.scope);
  const common = named('enum', 'enum', name, `ENUM ${name.text}`, attributes, context);
  const entity = declare<EnumEntity>(
    { ...common, role: 'enum', fullName: fullNameOf(name, context), scope, values: [] },
    context,
  );
  checkSpelling(name, 'enum', context);
  if (values.length === 0) report(context, emptyEnum(name));
  for (const word of values) {
    const value = new Atom(word.text, entity.values.length);
    entity.values.push(value);
    checkSpelling(word, 'enum value', context);
    const own = named('enum value', 'local', word, `${entity.fullName}.${word.text}`, [], context);
    declare(
      { ...own, owner: entity, visibility: 'public', role: 'constant', type: { kind: 'enum', entity }, value },
      { ...context, scope },
    );
  }
  for (const method of enumMethods(entity)) enter(scope, method);
}

function classParts(
  { name, span, body }: ast.Container,
  scope: Scope,
  { unit }: Context,
): Pick<ClassEntity, 'objectScope' | 'interfaces' | 'supertypes' | 'fields' | 'methods'> {
  const objectScope = unit.names.open('object scope', name.text, span, scope);
  objectScope.gaps = body.statements
    .filter(({ kind }) => /^(shared|container|enum)$/.test(kind))
    .map((each) => each.span);
  return { objectScope, interfaces: [], supertypes: new Set(), fields: [], methods: [] };
}

function declareModule(node: ast.Container, context: Context): ModuleEntity {
  const { keyword, name, attributes, header, span } = node;
  const kind = keyword.text.toLowerCase();
  const scope = context.unit.names.open(kind, name.text, span, context.scope);
  const common = named(kind, 'module', name, sourceOf(context, header), attributes, context);
  const [parent] = [node.parent ?? [], node.interfaces].flat();
  if (parent) report(context, moduleWithParent(kind, parent));
  if (context.owner?.role === 'class') report(context, moduleInClass(keyword));
  checkSpelling(name, kind, context);
  return declare({ ...common, role: 'module', fullName: fullNameOf(name, context), scope }, context);
}

/** `beside` is a module or a namespace of the same name, in the same scope. */
function declareClass(node: ast.Container, beside: ModuleEntity | undefined, context: Context): ClassEntity {
  const { keyword, name, attributes, header, span } = node;
  const kind = keyword.text === 'CLASS' ? 'class' : 'interface';
  const companion = beside ?? companionAround(node, context);
  // A class sees the names of its module wherever it stands, but a namespace is kept apart from it.
  const outside = beside?.kind === 'module' ? beside.scope : context.scope;
  const scope = context.unit.names.open('shared scope', name.text, span, outside);
  // The one name is as visible for a class inside its module as for the module.
  const marking = companion && !beside ? { ...context, items: companion.visibility } : context;
  const entity: ClassEntity = {
    ...named(kind, kind === 'class' ? kind : 'module', name, sourceOf(context, header), attributes, marking),
    role: 'class',
    kind,
    fullName: companion?.fullName ?? fullNameOf(name, context),
    scope,
    companion,
    ...classParts(node, scope, context),
  };
  if (companion) companion.companion = entity;
  entity.supertypes.add(entity);
  context.program.classes.push(entity);
  return declare(entity, context, beside);
}

/** All the SHARED sections of a class make one scope, so they are opened out here. */
function membersOf(
  statements: readonly ast.Statement[],
  context: Context,
  section?: Omit<Member, 'statement'>,
): Member[] {
  return statements.flatMap((statement) => {
    if (statement.kind !== 'shared') return [{ statement, isShared: false, ...section }];
    if (section || context.owner?.kind !== 'class') report(context, misplacedShared(statement, section !== undefined));
    return membersOf(statement.body.statements, context, {
      isShared: true,
      items: itemsOf(statement.attributes, context),
    });
  });
}

/** Returns the context's own container, and then all those inside it. `dotted` are the members that stand beside it. */
export function declareContainers(
  statements: readonly ast.Statement[],
  context: Context,
  node?: ast.Container,
  dotted: readonly Member[] = [],
): Container[] {
  const { staying, moved } = withDottedMoved(membersOf(statements, context), context);
  const containers: Container[] = [{ context, node, members: [...staying, ...dotted] }];
  const declared = new Map<ast.Container, ClassEntity | ModuleEntity>();

  /** A class has its companion declared first, whichever of the two is written first. */
  function entityOf(container: ast.Container, marking: Context): ClassEntity | ModuleEntity {
    const known = declared.get(container);
    if (known) return known;
    checkNamespace(container, staying, context);
    const companion = companionBeside(container, staying, context);
    const entity = /^(MODULE|NAMESPACE)$/.test(container.keyword.text)
      ? declareModule(container, marking)
      : declareClass(container, companion && (entityOf(companion, marking) as ModuleEntity), marking);
    declared.set(container, entity);
    context.program.globalScopes.push(entity.scope);
    return entity;
  }

  for (const { statement, items } of staying) {
    if (statement.kind === 'enum') declareEnum(statement, { ...context, items });
    if (statement.kind !== 'container') continue;
    const owner = entityOf(statement, { ...context, items });
    const { members: beside = [], mentions = [] } = moved.get(statement) ?? {};
    const entry = context.scope.own(owner.name).find(({ declaration }) => declaration === owner);
    for (const { text, span } of mentions)
      context.unit.names.refer('lexical', text, span, entry && { scope: context.scope, entry });
    const inside = { ...context, scope: owner.scope, owner };
    containers.push(...declareContainers(statement.body.statements, inside, statement, beside));
  }
  return containers;
}
