// The passes of the checker, each over all the files.
import type { FileReader } from '../../../project/project';
import type { Diagnostic } from '../../../source/diagnostic';
import { replacing } from '../../../source/diagnostic';
import { error, inserting } from '../../../source/messages';
import type { Program } from './typed-tree';
import type { ClassEntity } from './model';
import type * as ast from '../syntax/ast';
import { declareContainers } from './containers';
import { report, type Context, type Unit } from './context';
import { FirstValues } from './initialisation-order';
import { bindImports, itemOf, readUnits, type Parse } from './imports';
import { inherit, inheritTypes, resolveParents, settleSupertypes } from './inheritance';
import { declareMembers, type Agenda } from './members';
import { fillOutline } from './outlines';

export interface CheckedProgram {
  readonly program: Program;
  /** The main one is last. */
  readonly units: readonly Unit[];
  diagnosticsOf(unit: Unit): readonly Diagnostic[];
}

function checkMain(context: Context): void {
  const { scope, source, parsed } = context.unit;
  if (scope.own('Main').length > 0 || itemOf(context.unit) || context.unit.problems.length > 0) return;
  const { text } = source.lines;
  const lowerCase = scope.own('main')[0]?.declaration.place?.span;
  const fix = lowerCase
    ? replacing('Rename it to `Main`', lowerCase, 'Main')
    : inserting('Add `Main`', text.length, `${text && '\n'}FUNC Main() int\n  RETURN 0\n}\n`);
  const [first] = parsed.lexed.tokens;
  const { from, to } = first.kind === 'end' ? { from: 0, to: 0 } : first;
  report(
    context,
    error(
      'no-main',
      lowerCase ?? { from, to },
      'This program has no `FUNC Main() int`, which is where a run starts.',
      undefined,
      fix,
    ),
  );
}

/** The first `count` problems. */
const worded = ({ problems }: Unit, count: number | undefined): Diagnostic[] =>
  problems.slice(0, count).map((each) => (typeof each === 'function' ? each() : each));

export function checkProgram(file: string, text: string, readFile: FileReader, parse: Parse): CheckedProgram {
  const program: Program = { routines: new Map(), classes: [], globalScopes: [], initialisers: [] };
  const units = readUnits(file, text, readFile, parse);
  const values = new FirstValues(units.map(({ source }) => source.file));
  const files = units.map((unit): Context => ({ program, values, unit, scope: unit.scope }));
  program.globalScopes.push(...units.map(({ scope }) => scope));
  const holders = files.flatMap((context) => declareContainers(context.unit.parsed.tree.statements, context));
  const hasImports = files.map(bindImports).every(Boolean);

  const classes = holders.flatMap(({ context, node }) =>
    context.owner?.role === 'class'
      ? [{ context, node: node as ast.Container, entity: context.owner as ClassEntity }]
      : [],
  );
  const linked = classes.map((each) => ({ ...each, isWhole: resolveParents(each.entity, each.node, each.context) }));
  for (const { entity } of linked) settleSupertypes(entity);
  // A class has more supertypes than any of its parents, so this puts parents first.
  linked.sort((a, b) => a.entity.supertypes.size - b.entity.supertypes.size);
  for (const { entity } of linked) inheritTypes(entity);
  const agenda: Agenda = [];
  for (const holder of holders) declareMembers(holder, agenda);
  for (const { entity } of linked) fillOutline(entity);
  for (const { entity, node, isWhole, context } of linked) inherit(entity, node, isWhole, context);

  // With a file or a parent missing, or a member declared amiss, what the code says about names would only mislead.
  const isSound =
    hasImports &&
    linked.every(({ isWhole }) => isWhole) &&
    !units.some(({ problems }) => problems.some((each) => 'code' in each && each.code === 'dollar-mark'));
  const early = new Map(units.map((unit) => [unit, unit.problems.length]));
  values.checkAll();
  for (const check of agenda) check();
  checkMain(files[files.length - 1]);
  const isReadable = units.every(({ parsed }) => !parsed.damaged);
  return {
    program,
    units,
    diagnosticsOf: (unit) => (isReadable ? worded(unit, isSound ? undefined : early.get(unit)) : []),
  };
}
