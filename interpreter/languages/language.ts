import type { Expansion } from '../analysis/expansion';
import type { Names } from '../analysis/names';
import type { Syntax } from '../analysis/syntax';
import type { Executable } from '../engine/execution';
import type { ParserSteps } from '../parsing/steps';
import type { FileReader } from '../project/project';
import type { FileDiagnostic } from '../source/diagnostic';

/** A file, read together with all that it imports. The parts that not every caller needs are made on demand. */
export interface Checked {
  readonly diagnostics: readonly FileDiagnostic[];
  syntax(): Syntax;
  /** Answers for any of the project's files that were read. */
  names(file: string): Names | undefined;
  /** Only for a program without errors. */
  lower(): Executable;
}

/** All that the rest of the interpreter asks of a language. */
export interface Language {
  parse(text: string): Syntax;
  /** How the parser reads the statement at the offset. Undefined only for a text with none. */
  parserSteps(text: string, offset: number): ParserSteps | undefined;
  check(file: string, text: string, readFile: FileReader): Promise<Checked>;
  /** Writes out the abbreviations in a text. Answers undefined if the text cannot be read. */
  expand?(text: string): Promise<Expansion | undefined>;
}
