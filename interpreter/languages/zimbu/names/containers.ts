// The first pass: classes, interfaces, modules and enums, so that any signature can name any of them.
import { enumMethods } from '../library/methods';
import { Atom } from '../runtime/values';
import type * as ast from '../syntax/ast';
import { enter } from './built-in';
import { report, sourceOf, type Context } from './context';
import { checkSpelling, declare, named } from './declare';
import { emptyEnum, misplacedShared, moduleInClass } from './messages/declarations';
import { moduleWithParent } from './messages/inheritance';
import type { ClassEntity, EnumEntity, ModuleEntity, Scope } from './model';

/** A file, a module or a class, with the statements written in it. */
export interface Container {
  /** Its scope is the one in which names without `$` are declared. */
  readonly context: Context;
  readonly node?: ast.Container;
  readonly members: readonly { readonly statement: ast.Statement; readonly isShared: boolean }[];
}

const fullNameOf = ({ text }: ast.Word, { owner }: Context): string => (owner ? `${owner.fullName}.${text}` : text);

function declareEnum({ name, attributes, values, span }: ast.Enum, context: Context): void {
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

function declareContainer(node: ast.Container, context: Context): ClassEntity | ModuleEntity {
  const { keyword, name, attributes } = node;
  const kind = keyword.text === 'CLASS' ? 'class' : keyword.text === 'MODULE' ? 'module' : 'interface';
  const scope = context.unit.names.open(kind === 'module' ? kind : 'shared scope', name.text, node.span, context.scope);
  const common = {
    ...named(kind, kind === 'class' ? kind : 'module', name, sourceOf(context, node.header), attributes, context),
    fullName: fullNameOf(name, context),
    scope,
  };
  context.program.globalScopes.push(scope);
  if (kind === 'module') {
    const [parent] = [node.parent ?? [], node.interfaces].flat();
    if (parent) report(context, moduleWithParent(parent));
    if (context.owner?.role === 'class') report(context, moduleInClass(keyword));
    checkSpelling(name, kind, context);
    return declare({ ...common, role: 'module' }, context);
  }
  const entity: ClassEntity = { ...common, role: 'class', kind, ...classParts(node, scope, context) };
  entity.supertypes.add(entity);
  context.program.classes.push(entity);
  return declare(entity, context);
}

/** All the SHARED sections of a class make one scope, so they are opened out here. */
function membersOf(statements: readonly ast.Statement[], context: Context, isShared: boolean): Container['members'] {
  return statements.flatMap((statement) => {
    if (statement.kind !== 'shared') return [{ statement, isShared }];
    if (isShared || context.owner?.kind !== 'class') {
      report(context, misplacedShared(statement, isShared));
    }
    return membersOf(statement.body.statements, context, true);
  });
}

/** Returns the context's own container, and then all those inside it. */
export function declareContainers(
  statements: readonly ast.Statement[],
  context: Context,
  node?: ast.Container,
): Container[] {
  const members = membersOf(statements, context, false);
  const containers: Container[] = [{ context, node, members }];
  for (const { statement } of members) {
    if (statement.kind === 'enum') declareEnum(statement, context);
    if (statement.kind !== 'container') continue;
    const owner = declareContainer(statement, context);
    containers.push(
      ...declareContainers(statement.body.statements, { ...context, scope: owner.scope, owner }, statement),
    );
  }
  return containers;
}
