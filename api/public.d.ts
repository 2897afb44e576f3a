// The types of `import … from 'grace-playground'`. This file is published as it is, and docs/api.md explains it.

export type Language = 'grace' | 'mother' | 'zimbu';

export interface ParseOptions {
  /** The default is the language of the extension of `name`, and otherwise Grace. */
  readonly language?: Language;
  /** The program's file name, for diagnostics and imports. The default is `main` with the language's extension. */
  readonly name?: string;
}

export interface CheckOptions extends ParseOptions {
  /** The other files that the program can import or read, by name, with `/` between folders. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface RunOptions extends CheckOptions {
  /** The whole of the standard input. */
  readonly input?: string;
  /** Stops the run after about this many milliseconds. The default is no limit. */
  readonly timeLimit?: number;
}

/** A stretch of the source in UTF-16 units. `to` is just past the last one. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Stays the same between releases, and is a heading in the manual's list of messages. */
  readonly code: string;
  /** Text between backticks is code. The wording may change between releases. */
  readonly message: string;
  readonly hint?: string;
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly span: Span;
}

export interface TreeNode {
  readonly kind: string;
  readonly label: string;
  readonly span: Span;
  readonly children: readonly TreeNode[];
}

export interface CheckResult {
  /** True if no diagnostic is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ParseResult extends CheckResult {
  /** The program with every grouping made explicit. Absent after a syntax error. */
  readonly reading?: string;
  /** After a syntax error, the parts that could not be parsed are error nodes. */
  readonly tree: TreeNode;
}

export interface RunResult {
  /** `rejected` means that the program has an error and never started. `stopped` means that it met a time limit. */
  readonly status: 'finished' | 'rejected' | 'failed' | 'stopped';
  /** Present if the program finished: 0, or the number that it exited with. */
  readonly exitCode?: number;
  readonly output: string;
  /** What the program wrote to its error stream. */
  readonly errorOutput: string;
  /** If the run failed, the last one says why. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Parses one file. Its names need not be declared. */
export function parse(source: string, options?: ParseOptions): Promise<ParseResult>;

/** Finds the mistakes in a program and its imports, without running it. */
export function check(source: string, options?: CheckOptions): Promise<CheckResult>;

/** Checks a program and, if it has no errors, runs it on the calling thread. */
export function run(source: string, options?: RunOptions): Promise<RunResult>;
