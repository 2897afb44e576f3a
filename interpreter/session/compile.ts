import type { Expansion } from '../analysis/expansion';
import type { Names } from '../analysis/names';
import { completionsAt, hoverAt, scopesAt } from '../analysis/scopes';
import { flatten, outlineOf, readingOf, treeAt } from '../analysis/tree';
import type { FileUpdate } from '../analysis/update';
import { usesAt } from '../analysis/uses';
import type { Analysis, TreeNodeView, WhyNotView } from '../analysis/views';
import { whyNot } from '../parsing/why-not';
import type { Executable } from '../engine/execution';
import type { Checked } from '../languages/language';
import { loadLanguage } from '../languages/load';
import type { ParserSteps } from '../parsing/steps';
import { readerOf, type FileReader, type Project } from '../project/project';
import { isError, type Diagnostic, type FileDiagnostic } from '../source/diagnostic';
import type { Span } from '../source/span';

/** Ready to run, as often as is wanted. */
export interface Program extends Executable {
  readonly names: Checked['names'];
}

export interface Compilation {
  readonly diagnostics: readonly FileDiagnostic[];
  /** Absent if any of the diagnostics is an error. */
  readonly program?: Program;
}

export interface Parse {
  readonly reading: string;
  readonly nodes: readonly TreeNodeView[];
  readonly diagnostics: readonly Diagnostic[];
}

async function check(project: Project, file: string, readFile: FileReader): Promise<Checked> {
  const language = await loadLanguage(project.language);
  return language.check(file, readerOf(project)(file) ?? '', readFile, project.pragmas);
}

/** Reads only the syntax, so undeclared names are not errors. */
export async function parse(language: string, text: string, pragmas?: readonly string[]): Promise<Parse> {
  const { tree, diagnostics } = (await loadLanguage(language)).parse(text, pragmas);
  return {
    diagnostics,
    reading: readingOf(tree),
    get nodes() {
      return flatten(tree);
    },
  };
}

export async function parserSteps(language: string, text: string, offset: number): Promise<ParserSteps | undefined> {
  return (await loadLanguage(language)).parserSteps(text, offset);
}

export async function whyNotGrouped(language: string, text: string, selection: Span): Promise<WhyNotView | undefined> {
  return whyNot((await loadLanguage(language)).parse, text, selection);
}

/** Returns undefined for a language that has no expansion, and for a text with a syntax error. */
export async function expand(language: string, text: string): Promise<Expansion | undefined> {
  return (await loadLanguage(language)).expand?.(text);
}

/** Returns an entry for each file that is in an older version of the language. */
export async function bringUpToDate(project: Project): Promise<FileUpdate[]> {
  return (await (await loadLanguage(project.language)).update?.(project)) ?? [];
}

export async function analyse(project: Project, file: string = project.main): Promise<Analysis> {
  const readFile = readerOf(project);
  const text = readFile(file);
  const checked = await check(project, file, readFile);
  const syntax = checked.syntax();
  const { tree } = syntax;
  const names = checked.names(file) as Names;
  return {
    diagnostics: checked.diagnostics,
    get tokens() {
      return syntax.tokens;
    },
    table: syntax.table,
    treeAt: (offset) => treeAt(tree, offset),
    outline: () => outlineOf(tree),
    scopesAt: (offset) => scopesAt(names, offset, text),
    usesAt: (offset) => usesAt(names, offset, text ?? ''),
    hoverAt: (offset) => hoverAt(names, offset),
    completionsAt: (offset, held) => completionsAt(names, offset, text, held),
  };
}

/** `readFile` finds the files that the main one imports, if they are not all in the project. */
export async function compile(project: Project, readFile: FileReader = readerOf(project)): Promise<Compilation> {
  const checked = await check(project, project.main, readFile);
  const { diagnostics } = checked;
  if (diagnostics.some(isError)) return { diagnostics };
  const described = new Map<string, Names | undefined>();
  const names = (file: string): Names | undefined =>
    described.get(file) ?? described.set(file, checked.names(file)).get(file);
  return { diagnostics, program: { ...checked.lower(), names } };
}
