// Shared by the tests that run whole programs.
import { compile, languageOfFile, LineMap, newJournal, readerOf, run } from './index';
import type { FileDiagnostic, Host, Journal, Mode, Program, Project } from './index';

export interface Trial {
  readonly output: string;
  /** Those of the analysis, then the failure of the run if there was one. */
  readonly diagnostics: readonly (FileDiagnostic & { readonly line: number })[];
  readonly program?: Program;
  readonly journal: Journal;
}

export const projectOf = (text: string, name = 'main.grace', others: Record<string, string> = {}): Project => ({
  language: languageOfFile(name)?.id ?? 'grace',
  main: name,
  files: Object.entries({ ...others, [name]: text }).map(([name, text]) => ({ name, text })),
});

/** Compiles and runs a project, with a fixed seed and a clock that gains a millisecond at each reading. */
export async function attempt(project: Project, mode: Mode = 'fast', input: readonly string[] = []): Promise<Trial> {
  const readFile = readerOf(project);
  const { program, diagnostics } = await compile(project);
  const journal = newJournal(1);
  const lines = [...input];
  let output = '';
  let clock = Date.UTC(2026, 0, 1);
  const host: Host = {
    write: (text) => (output += text),
    readLine: () => lines.shift() ?? null,
    now: () => clock++,
    readFile,
  };
  const ending = program && run(program, host, journal, mode).ending;
  const all = ending?.kind === 'failed' ? [...diagnostics, ending.failure.diagnostic] : diagnostics;
  const located = all.map((each) => ({
    ...each,
    line: new LineMap(readFile(each.file) ?? '').position(each.span.from).line,
  }));
  return { output, diagnostics: located, program, journal };
}
