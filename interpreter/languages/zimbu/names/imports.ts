// Reads a file and all that it imports, and gives each importer the one item of the file that it names.
import { unreadableModule } from '../../../analysis/name-messages';
import { NameTable } from '../../../analysis/name-table';
import { resolvePath, UnreadableFile, type FileReader } from '../../../project/project';
import { LineMap } from '../../../source/span';
import { library } from '../library/modules';
import type * as ast from '../syntax/ast';
import type { Parsed } from '../syntax/parser';
import { checkAccess } from './attributes';
import { report, type Context, type Surroundings, type Unit } from './context';
import { badImportedFile, importClash, importNotFound, misplacedImport } from './messages/declarations';
import { isNamespace, type Entity, type Namespace } from './model';

export type Parse = (file: string, text: string) => Parsed;

/** Returns the files, each after those that it imports unless they import one another. None is read twice. */
export function readUnits(
  main: string,
  mainText: string,
  readFile: FileReader,
  parse: Parse,
  around?: Surroundings,
): Unit[] {
  const known = new Map(around?.units.map((unit) => [unit.source.file, unit]));
  const ordered: Unit[] = [];

  function find({ text, span }: ast.Word, from: Unit): Unit | undefined {
    const file = resolvePath(text, from.source.file);
    try {
      const found = file === undefined || known.has(file) ? undefined : readFile(file);
      if (file !== undefined && (known.has(file) || found !== undefined))
        return known.get(file) ?? read(file, found ?? '');
      from.problems.push(importNotFound({ text, span }, file));
    } catch (thrown) {
      if (!(thrown instanceof UnreadableFile)) throw thrown;
      from.problems.push(unreadableModule(span, thrown.message));
    }
    return undefined;
  }

  function exists(file: string | undefined): boolean {
    try {
      return file !== undefined && readFile(file) !== undefined;
    } catch (thrown) {
      if (thrown instanceof UnreadableFile) return false;
      throw thrown;
    }
  }

  function read(file: string, text: string): Unit {
    const names = new NameTable<Entity>(file);
    const outer = file === main ? around?.scope : undefined;
    const scope = names.open(outer ? 'entry' : 'file', file, { from: 0, to: text.length }, outer ?? library);
    const unit: Unit = {
      source: { file, lines: new LineMap(text), library: false },
      parsed: parse(file, text),
      names,
      scope,
      imports: new Map(),
      problems: [],
      reportedNames: new Set(),
      canImport: (path) => exists(resolvePath(path, file)),
    };
    known.set(file, unit);
    for (const node of importsOf(unit)) {
      const imported = find(node.path, unit);
      if (imported) unit.imports.set(node, imported);
    }
    ordered.push(unit);
    return unit;
  }

  read(main, mainText);
  return ordered;
}

export const importsOf = ({ parsed }: Unit): ast.Import[] =>
  parsed.tree.statements.filter((each) => each.kind === 'import');

const stemOf = ({ source }: Unit): string => source.file.replace(/^.*\/|\.\w*$/g, '');

/** A class is one item with its companion, and with what is declared under its name. */
function isPartOf(name: string, statement: ast.Statement): boolean {
  if (statement.kind === 'method') return statement.owner?.text === name;
  if (statement.kind === 'declaration') return statement.variables.every(({ owner }) => owner?.text === name);
  return (statement.kind === 'container' || statement.kind === 'enum') && statement.name.text === name;
}

/** What a file offers to others, if it holds exactly one item and that is named as the file. */
export function itemOf(unit: Unit): Namespace | undefined {
  const items = unit.parsed.tree.statements.filter(({ kind }) => kind !== 'import');
  // A class is declared after the companion beside it, and speaks for both.
  const entity = unit.scope.own(stemOf(unit)).findLast(({ origin }) => !origin)?.declaration;
  return items.every((each) => isPartOf(stemOf(unit), each)) && entity && isNamespace(entity) ? entity : undefined;
}

/** Returns whether every import has brought its item. */
export function bindImports(context: Context): boolean {
  const { unit, scope } = context;
  const firstItem = unit.parsed.tree.statements.find(({ kind }) => kind !== 'import');
  const bound = [...unit.imports].filter(([{ span, path }, imported]) => {
    const { file } = imported.source;
    const declaration = itemOf(imported);
    if (firstItem && firstItem.span.from < span.from) report(context, misplacedImport(span));
    if (imported.parsed.damaged && !declaration) return false;
    if (!declaration) return report(context, badImportedFile(path, file, stemOf(imported)));
    const { name } = declaration;
    const [other] = scope.own(name);
    if (other && other.declaration !== declaration) return report(context, importClash(path, name));
    checkAccess(declaration, path.span, context);
    unit.names.refer('lexical', name, path.span, {
      scope,
      entry: other ?? scope.add({ name, declaration, origin: `imported from ${file}` }),
    });
    return true;
  });
  return bound.length === importsOf(unit).length;
}
