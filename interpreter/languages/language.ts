import type { Expansion } from '../analysis/expansion';
import type { Names } from '../analysis/names';
import type { Syntax } from '../analysis/syntax';
import type { Module, Site } from '../core/core';
import type { FileUpdate } from '../analysis/update';
import type { Executable } from '../engine/execution';
import type { Outcome, Value } from '../engine/values';
import type { ParserSteps } from '../parsing/steps';
import type { FileReader, Project } from '../project/project';
import type { FileDiagnostic } from '../source/diagnostic';

/** A file, read together with all that it imports. The parts that not every caller needs are made on demand. */
export interface Checked {
  readonly diagnostics: readonly FileDiagnostic[];
  syntax(): Syntax;
  /** Answers for any of the project's files that were read. */
  names(file: string): Names | undefined;
  /** Only for a program without errors. */
  lower(): Executable;
  /** In place of `lower`, for a program that a prompt will add entries to. It takes the same steps. */
  lowerForPrompt(): Promise<PromptProgram>;
}

export interface PromptProgram {
  readonly executable: Executable;
  readonly environment: Environment;
}

/**
 * Reads one entry of a prompt as if it stood at a site of the program. Without a site, it stands after the main file and
 * the earlier entries. Its declarations get a scope of their own, so they may hide older ones.
 */
export type Environment = (file: string, text: string, site?: Site) => Promise<CheckedEntry>;

export interface CheckedEntry extends Pick<Checked, 'diagnostics' | 'syntax'> {
  names(): Names;
  /** Only for an entry without errors. */
  lower(): LoweredEntry;
}

export interface LoweredEntry {
  /** The modules that must have run before it. Some may have run already. */
  readonly imports: readonly Module[];
  /** Its body gives the value of the last statement. It uses variables from around it, which it does not declare. */
  readonly module: Module;
  /** Gives the value as the language prints it. Absent if the last statement has no value worth showing. */
  readonly print?: (value: Value) => Outcome;
  /** For the entries that follow this one. */
  readonly next: Environment;
}

/**
 * How an exercise's check adds its own code to a program: at the end of a file, or as a new one. The code leaves its
 * verdict in a variable `name` of the main file's outermost scope. No text or file's name in the project contains `name`.
 * Where variables start with a default, the code also sets a Boolean, `name` and then `Reached`, once it has the verdict.
 */
export interface Probes {
  /** The verdict is the value of the expression. */
  value(project: Project, expression: string, name: string): Project;
  /**
   * The verdict is a string that lists the failures, and is empty if there are none. The run may fail instead, and with
   * `stopsAtError` it does if a test meets anything worse than a failed assertion.
   */
  tests(project: Project, code: string, name: string, stopsAtError?: boolean): Project | Promise<Project>;
  /**
   * For a language with assertions: a method that takes a number and a value, and returns the value. First it prints
   * `${name}Traced`, the number, a space, the value, and `${name}Traced;`.
   */
  tracer?(name: string): { readonly method: string; readonly declaration: string };
  /**
   * A method that returns its argument, and first prints `name` and then `AlwaysEqual` if the argument, or an element of it,
   * calls itself equal to unrelated values. A language whose types already forbid such a comparison needs none.
   */
  equalityGuard?(name: string): { readonly method: string; readonly declaration: string };
  /** A check's code as a text that parses, if it does not parse alone. */
  asProgram?(code: string, kind: 'value' | 'tests'): string;
  /** Shows an author what test code looks like. */
  readonly sampleTests: string;
}

/** What practice questions are made of. A link promises the same questions for ever, so changing one needs a new version of the link. */
export interface Vocabulary {
  /** The familiar ones come first. */
  readonly operators: readonly string[];
  /** Operands that have a grouping of their own, with `_` for a name or a number. The familiar ones come first. */
  readonly terms: readonly string[];
  /** What comes before an expression to make it a statement. */
  readonly start: string;
}

/** All that the rest of the interpreter asks of a language. */
export interface Language {
  /** `pragmas` are on although the text has no line for them. */
  parse(text: string, pragmas?: readonly string[]): Syntax;
  /** How the parser reads the statement at the offset. Undefined only for a text with none. */
  parserSteps(text: string, offset: number): ParserSteps | undefined;
  check(file: string, text: string, readFile: FileReader, pragmas?: readonly string[]): Promise<Checked>;
  /** The names of the methods that the language calls by itself, which therefore cannot be renamed. */
  readonly predefinedMethods?: RegExp;
  vocabulary(pragmas: readonly string[]): Vocabulary;
  readonly probes?: Probes;
  /** Rewrites the files that are in an older version of the language. */
  update?(project: Project): Promise<FileUpdate[]>;
  /** Writes out the abbreviations in a text. Answers undefined if the text cannot be read. */
  expand?(text: string): Promise<Expansion | undefined>;
}
