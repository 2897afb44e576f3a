import {
  compile,
  isError,
  languageOfFile,
  newJournal,
  run,
  type Journal,
  type Program,
  type Project,
} from '../interpreter';

export const noFiles = (): undefined => undefined;

export const projectOf = (text: string, main: string): Project => ({
  language: languageOfFile(main)?.id ?? '',
  files: [{ name: main, text }],
  main,
});

export async function compileText(text: string, main = 'main.grace'): Promise<Program> {
  const { program, diagnostics } = await compile(projectOf(text, main));
  if (!program) throw new Error(`A program was rejected: ${diagnostics.find(isError)?.message}`);
  return program;
}

/** Loads a file's language and its library, by running an empty program if the language allows one. */
export async function load(main: string): Promise<void> {
  const { program } = await compile(projectOf('', main));
  if (program) runToEnd(program);
}

export function runToEnd(program: Program): { output: string; journal: Journal } {
  let output = '';
  const journal = newJournal();
  const host = {
    write: (text: string) => void (output += text),
    readLine: () => null,
    now: Date.now,
    readFile: noFiles,
  };
  const { ending } = run(program, host, journal);
  if (ending.kind === 'failed') throw new Error(`A program failed: ${ending.failure.diagnostic.message}`);
  return { output, journal };
}
