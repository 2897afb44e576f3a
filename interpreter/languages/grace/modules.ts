// Finds, reads and resolves a module and all that it imports.
import { importOutsideProject, unreadableModule } from '../../analysis/name-messages';
import type { Source } from '../../core/core';
import type { Instance } from '../../engine/values';
import { resolvePath, UnreadableFile, type FileReader } from '../../project/project';
import { isError, type Diagnostic } from '../../source/diagnostic';
import { LineMap } from '../../source/span';
import { dialectChecks } from './dialects/checks';
import { leftOutModule } from './grace2016/left-out';
import { offeringGrace2016 } from './grace2016/offer';
import { loadOlderRuntime, OLDER_NAMES, olderText, type OlderRuntime } from './grace2016/library';
import { isExcused } from './grace2016/names';
import { libraryNames, libraryTexts, nativeModules } from './library';
import { isStandard } from './names/control';
import { importCycle, moduleNotFound } from './names/messages/declarations';
import { resolve, type Resolved } from './names/resolve';
import type { ModuleContext, Scope } from './names/scope';
import type * as ast from './syntax/ast';
import { parse, type Parsed } from './syntax/parser';

export interface Unit {
  readonly source: Source;
  readonly parsed: Parsed;
  readonly resolved: Resolved;
  readonly dialect: Unit | undefined;
  readonly imports: ReadonlyMap<ast.Import, Unit>;
  readonly nativeImports: ReadonlyMap<ast.Import, Instance>;
  /** Runs the hooks of a dialect that has them. */
  readonly dialectRunner: Instance | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Only for a file under `#pragma grace2016`. */
  readonly older?: {
    readonly runtime: OlderRuntime;
    /** The module whose names surround its dialect's. */
    readonly names: Unit | undefined;
    /** The messages that it is spared. */
    readonly excused: readonly Diagnostic[];
  };
}

const EXTENSION = /\.(grace|grc)$/i;

const filesCalled = (path: string): string[] =>
  EXTENSION.test(path) ? [path] : ['grace', 'GRACE', 'Grace', 'grc'].map((ending) => `${path}.${ending}`);

const withPlainExtension = (file: string): string => file.replace(EXTENSION, (ending) => ending.toLowerCase());

/** A library module means the same in every project, so each is read once. */
const libraries = new Map<string, Promise<Unit>>();

function library(name: string, isFor2016 = false): Promise<Unit> | undefined {
  const older = isFor2016 ? olderText(name) : undefined;
  const load = older ?? libraryTexts.get(name);
  if (!load) return undefined;
  const key = older ? `grace2016/${name}` : name;
  if (!libraries.has(key)) {
    const unit = load().then((text) => new Loader(() => undefined).read(`${name}.grace`, text, true));
    // A download that failed is tried again the next time.
    unit.catch(() => libraries.delete(key));
    libraries.set(key, unit);
  }
  return libraries.get(key);
}

function dialectDiagnostics(dialect: Unit | undefined, tree: ast.Module, text: string): Diagnostic[] {
  const name = dialect?.resolved.scope.name;
  if (!dialect?.source.library || name === undefined || name === 'standard') return [];

  return dialectChecks.get(name)?.(tree, text) ?? [];
}

const moduleContext = (
  source: Source,
  { rules }: ast.Module,
  imports: Unit['imports'],
  diagnostics: Diagnostic[],
): ModuleContext => ({
  name: source.file.replace(EXTENSION, ''),
  source,
  rules,
  diagnostics,
  scopes: new Map(),
  imports: new Map([...imports].map(([node, unit]) => [node, unit.resolved.scope])),
});

function diagnosticsOf(parsed: Parsed, ofNames: readonly Diagnostic[], dialect: Unit | undefined): Diagnostic[] {
  // What could not be read makes names go missing, so their messages would only mislead.
  const readable = !parsed.diagnostics.some(isError);
  const kept = parsed.tree.rules.has('grace2016') ? ofNames.filter((each) => !isExcused(each)) : ofNames;
  const later = readable ? [...kept, ...dialectDiagnostics(dialect, parsed.tree, parsed.text)] : [];
  return [...parsed.diagnostics, ...later].sort((a, b) => a.span.from - b.span.from);
}

const dialectInEntry = ({ span }: ast.Dialect): Diagnostic => ({
  code: 'not-at-the-prompt',
  severity: 'error',
  span,
  message: 'The prompt uses the dialect of the program, and cannot change it.',
  hint: 'Put this line at the top of the program, and run it.',
});

const includesStandardNames = (dialect: Unit | undefined): boolean =>
  [...(dialect?.resolved.scope.composition?.features.values() ?? [])].some(({ definition }) => isStandard(definition));

export class Loader {
  /** The project's own files, each after those that it imports. */
  readonly units = new Map<string, Unit>();
  private readonly underWay: string[] = [];

  /** `pragmas` are on in every file that it reads, but not in the library. */
  constructor(
    private readonly readFile: FileReader,
    private readonly pragmas: readonly string[] = [],
    /** Whether an older file's errors give way to one offer of its pragma. */
    private readonly offersPragma = true,
  ) {}

  /** Reads an entry of a prompt. It keeps the dialect and the rules of the unit that it stands in. */
  async readEntry(file: string, text: string, around: Scope, { dialect, older, resolved: outer }: Unit): Promise<Unit> {
    const source: Source = { file, lines: new LineMap(text), library: false };
    const parsed = parse(text, outer.tree.settings);
    const { tree } = parsed;
    const found = tree.dialect ? [dialectInEntry(tree.dialect)] : [];
    const { imports, nativeImports } = await this.importsOf(tree, source, found);
    const resolved = resolve(tree, { ...moduleContext(source, tree, imports, found), around }, undefined);
    const diagnostics = diagnosticsOf(parsed, found, dialect);
    return { source, parsed, resolved, dialect, imports, nativeImports, dialectRunner: undefined, diagnostics, older };
  }

  async read(file: string, text: string, isLibrary = false): Promise<Unit> {
    const source: Source = { file, lines: new LineMap(text), library: isLibrary };
    const parsed = parse(text, this.pragmas);
    const { tree } = parsed;
    const is2016 = tree.rules.has('grace2016');
    const found: Diagnostic[] = [];

    this.underWay.push(file);
    const noDialect = tree.dialect?.path.value === 'none';
    const dialect = noDialect
      ? undefined
      : await (tree.dialect ? this.find(tree.dialect.path, source, found, is2016) : library('standard'));
    const { imports, nativeImports } = await this.importsOf(tree, source, found);
    this.underWay.pop();

    const module = moduleContext(source, tree, imports, found);
    const names = is2016 && !isLibrary && includesStandardNames(dialect) ? await library(OLDER_NAMES, true) : undefined;
    const resolved = resolve(tree, module, noDialect ? 'none' : dialect?.resolved.scope, names?.resolved.scope);
    const excused = is2016 ? [...parsed.excused, ...found.filter(isExcused)] : [];
    const older = is2016 ? { runtime: await loadOlderRuntime(), names, excused } : undefined;
    const hasHooks = resolved.scope.parent?.composition?.features.has('thisDialect');
    const dialectRunner = hasHooks ? await nativeModules.get('dialect')?.() : undefined;

    const diagnostics = diagnosticsOf(parsed, found, dialect);
    const unit = { source, parsed, resolved, dialect, imports, nativeImports, dialectRunner, diagnostics, older };
    const reread = (): Promise<Unit> => new Loader(this.readFile, [...this.pragmas, 'grace2016']).read(file, text);
    const offered =
      is2016 || isLibrary || !this.offersPragma
        ? unit
        : { ...unit, diagnostics: await offeringGrace2016(unit, reread) };
    this.units.set(file, offered);
    return offered;
  }

  private async importsOf(
    tree: ast.Module,
    source: Source,
    found: Diagnostic[],
  ): Promise<Pick<Unit, 'imports' | 'nativeImports'>> {
    const imports = new Map<ast.Import, Unit>();
    const nativeImports = new Map<ast.Import, Instance>();
    for (const node of tree.body.filter((statement) => statement.kind === 'import')) {
      const native = source.library && nativeModules.get(/^native:(.*)/.exec(node.path.value)?.[1] ?? '');
      if (native) nativeImports.set(node, await native());
      const unit = native ? undefined : await this.find(node.path, source, found, tree.rules.has('grace2016'));
      if (unit) imports.set(node, unit);
    }
    return { imports, nativeImports };
  }

  /**
   * Looks beside the importer, then at the top of the project, then in the library. A file that is waiting for this very
   * import does not hide a library module of its name.
   */
  private async find(
    path: ast.StringLiteral,
    from: Source,
    found: Diagnostic[],
    is2016: boolean,
  ): Promise<Unit | undefined> {
    const refuse = (diagnostic: Diagnostic): undefined => void found.push(diagnostic);
    const base = resolvePath(path.value, from.file);
    if (base === undefined) return refuse(importOutsideProject(path.span, path.value));
    const libraryName = path.value.replace(EXTENSION, '');
    for (const file of new Set([base, resolvePath(path.value) ?? base].flatMap(filesCalled))) {
      // Some disks ignore case, so `logo.GRACE` and `logo.grace` count as one file.
      const position = this.underWay.findIndex((each) => withPlainExtension(each) === withPlainExtension(file));
      if (position >= 0 && libraryNames.includes(libraryName)) continue;
      const cycle = this.underWay.slice(position);
      if (position >= 0) return refuse(importCycle(path, [...cycle, cycle[0]]));
      try {
        const text = this.units.has(file) ? undefined : this.readFile(file);
        const unit = text === undefined ? this.units.get(file) : await this.read(file, text);
        if (unit) return unit;
      } catch (error) {
        if (error instanceof UnreadableFile) return refuse(unreadableModule(path.span, error.message));
        throw error;
      }
    }
    return (
      (await library(libraryName, is2016)) ?? refuse(leftOutModule(path) ?? moduleNotFound(path, base, libraryNames))
    );
  }
}
