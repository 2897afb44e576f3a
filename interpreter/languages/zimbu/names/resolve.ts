// The passes of the checker, each over all the files.
import type { FileReader } from '../../../project/project';
import { isError, type Diagnostic } from '../../../source/diagnostic';
import type * as ast from '../syntax/ast';
import { declareContainers } from './containers';
import { report, type Context, type Surroundings, type Unit } from './context';
import { bindImports, itemOf, readUnits, type Parse } from './imports';
import { fillClassInterface, inherit, inheritTypes, resolveParents, settleSupertypes } from './inheritance';
import { declareMembers, type PendingBodies } from './members';
import { noMain } from './messages/declarations';
import type { ClassEntity, VariableEntity } from './model';
import { checkEntry } from './statements';
import type { Entry, Program } from './typed-tree';
import { checkSharedNames } from './variants';

export interface CheckedProgram {
  readonly program: Program;
  /** The main one is last. */
  readonly units: readonly Unit[];
  readonly entry?: Entry;
  diagnosticsOf(unit: Unit): readonly Diagnostic[];
}

function checkMain(context: Context): void {
  const { unit } = context;
  const needsMain = !itemOf(unit) && !unit.problems.some((each) => typeof each === 'function' || isError(each));
  if (needsMain && unit.scope.own('Main').length === 0) report(context, noMain(unit));
}

/** The first `count` problems. */
const worded = ({ problems }: Unit, count: number | undefined): Diagnostic[] =>
  problems.slice(0, count).map((each) => (typeof each === 'function' ? each() : each));

const isDeclaration = (node: ast.Statement): boolean =>
  node.kind === 'declaration'
    ? node.variables.some(({ owner }) => owner)
    : /^(import|container|enum|method|shared)$/.test(node.kind);

/** With `around`, the main file is an entry of a prompt, which has statements among its declarations. */
export function checkProgram(
  file: string,
  text: string,
  readFile: FileReader,
  parse: Parse,
  around?: Surroundings,
): CheckedProgram {
  const program: Program = { routines: new Map(), classes: [], globalScopes: [], initialisers: [] };
  const units = readUnits(file, text, readFile, parse, around);
  const values = new InitialisationOrder(units.map(({ source }) => source.file));
  const files = units.map((unit): Context => ({ program, values, unit, scope: unit.scope }));
  program.globalScopes.push(...units.map(({ scope }) => scope));
  const main = files[files.length - 1];
  const code = around ? main.unit.parsed.tree.statements.filter((each) => !isDeclaration(each)) : [];
  const containers = files.flatMap((context) => {
    const { statements } = context.unit.parsed.tree;
    return declareContainers(around && context === main ? statements.filter(isDeclaration) : statements, context);
  });
  const hasImports = files.map(bindImports).every(Boolean);

  const classes = containers.flatMap(({ context, node }) =>
    context.owner?.role === 'class'
      ? [{ context, node: node as ast.Container, entity: context.owner as ClassEntity }]
      : [],
  );
  const linked = classes.map((each) => ({
    ...each,
    hasAllParents: resolveParents(each.entity, each.node, each.context),
  }));
  for (const { entity } of linked) settleSupertypes(entity);
  // A class has more supertypes than any of its parents, so this puts parents first.
  linked.sort((a, b) => a.entity.supertypes.size - b.entity.supertypes.size);
  for (const { entity } of linked) inheritTypes(entity);
  const bodies: PendingBodies = [];
  for (const container of containers) declareMembers(container, bodies);
  for (const { entity } of linked) fillClassInterface(entity);
  for (const { entity, node, hasAllParents, context } of linked) inherit(entity, node, hasAllParents, context);
  for (const { entity, context } of linked) checkSharedNames(entity, context);

  // With a file or a parent missing, or a member declared wrongly, what the code says about names would only mislead.
  const declarationsAreValid =
    hasImports &&
    linked.every(({ hasAllParents }) => hasAllParents) &&
    !units.some(({ problems }) => problems.some((each) => 'code' in each && each.code === 'dollar-mark'));
  const early = new Map(units.map((unit) => [unit, unit.problems.length]));
  values.checkAll();
  const entry = around && checkEntry(code, { ...main, owner: around.owner, self: around.self, method: around.method });
  for (const check of bodies) check();
  if (!around) checkMain(main);
  const isReadable = units.every(({ parsed }) => !parsed.damaged);
  return {
    program,
    units,
    entry,
    diagnosticsOf: (unit) => (isReadable ? worded(unit, declarationsAreValid ? undefined : early.get(unit)) : []),
  };
}

// The order in which the variables outside methods get their first values.

// Each step of a chain of variables that name later ones takes room on the JavaScript stack.
const LONGEST_CHAIN = 16;

/** They are checked in the order in which they will run: as written, but each after those that its value names. */
export class InitialisationOrder {
  private readonly waiting = new Map<VariableEntity, () => void>();
  private depth = 0;

  /** `files` has each file after those that it imports. */
  constructor(private readonly files: readonly string[]) {}

  add(variable: VariableEntity, check: () => void): void {
    this.waiting.set(variable, check);
  }

  /** Fields are never moved, because the language fixes their order. */
  require(variable: VariableEntity): void {
    if (variable.storage === 'global' && this.depth < LONGEST_CHAIN) this.check(variable);
  }

  checkAll(): void {
    const rank = ({ storage, place }: VariableEntity): number =>
      this.files.indexOf(place?.file ?? '') + (storage === 'field' ? this.files.length : 0);
    const offset = ({ place }: VariableEntity): number => place?.span.from ?? 0;
    for (const variable of [...this.waiting.keys()].sort((a, b) => rank(a) - rank(b) || offset(a) - offset(b)))
      this.check(variable);
  }

  private check(variable: VariableEntity): void {
    const check = this.waiting.get(variable);
    this.waiting.delete(variable);
    this.depth++;
    check?.();
    this.depth--;
  }
}
