import { compile, isError, newJournal, run, type Journal, type Program } from '../interpreter';

export const noFiles = (): undefined => undefined;

export async function compileText(text: string): Promise<Program> {
  const main = 'main.grace';
  const { program, diagnostics } = await compile({ language: 'grace', files: [{ name: main, text }], main });
  if (!program) throw new Error(`A program was rejected: ${diagnostics.find(isError)?.message}`);
  return program;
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
