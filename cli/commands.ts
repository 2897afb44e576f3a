import { compile, isError, MAX_UNATTENDED_MS, newJournal, parse, run, type Host, type Program } from '../interpreter';
import type { FileCommand } from './arguments';
import { complaint, EXIT, Refusal } from './exit';
import { openProgram, type ProgramOnDisk } from './files';
import type { Output } from './output';
import { savePicture } from './picture';
import { Reporter } from './report';
import { inputLines } from './streams';
import { treeAsJson } from './tree-json';

/** Answers the exit status. */
export async function perform(command: FileCommand, output: Output, mostResident: number): Promise<number> {
  let worst: number = EXIT.success;
  for (const file of command.name === 'check' ? command.files : [command.file]) {
    const status = await performOn(file, command, output, mostResident);
    if (status !== EXIT.success) worst = status;
  }
  return worst;
}

async function performOn(file: string, command: FileCommand, output: Output, mostResident: number): Promise<number> {
  try {
    const source = openProgram(file);
    switch (command.name) {
      case 'run':
        return await runProgram(source, command.svg, output, mostResident);
      case 'check':
        return (await compileAndReport(source, output)) ? EXIT.success : EXIT.rejected;
      case 'parse':
        return await printParse(source, command.json, output);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    output.writeError(complaint(error.message, file));
    return EXIT.rejected;
  }
}

async function compileAndReport(source: ProgramOnDisk, output: Output): Promise<Program | undefined> {
  const { diagnostics, program } = await compile(source.project, source.readFile);
  output.writeError(new Reporter(source).diagnostics(diagnostics));
  return program;
}

async function runProgram(
  source: ProgramOnDisk,
  svg: string | undefined,
  output: Output,
  mostResident: number,
): Promise<number> {
  const program = await compileAndReport(source, output);
  if (!program) return EXIT.rejected;

  const lines = inputLines(() => output.flush());
  const host: Host = {
    write: (text, stream) => (stream === 'output' ? output.write(text) : output.writeError(text)),
    readLine: () => lines.next().value ?? null,
    now: Date.now,
    isShortOfMemory: () => process.memoryUsage.rss() > mostResident,
    readFile: source.readFile,
    listFolder: source.listFolder,
  };
  const { ending, picture, cutShort } = run(program, host, newJournal());
  if (cutShort)
    output.writeError(
      `An animation was still going after ${MAX_UNATTENDED_MS / 1000} seconds of its own time, so it was stopped.\n`,
    );
  if (ending.kind === 'failed') output.writeError(new Reporter(source).failure(ending.failure));
  if (svg !== undefined && (picture || ending.kind === 'finished')) savePicture(picture ?? [], svg, source);
  return ending.kind === 'finished' ? ending.status : EXIT.failedRun;
}

async function printParse(source: ProgramOnDisk, json: boolean, output: Output): Promise<number> {
  const [{ name, text }] = source.project.files;
  const { reading, nodes, diagnostics } = await parse(source.project.language, text);
  const rejected = diagnostics.some(isError);
  output.writeError(new Reporter(source).diagnostics(diagnostics.map((diagnostic) => ({ ...diagnostic, file: name }))));
  // A tree marks the parts that could not be read, but a reading of them would be a guess.
  if (json) for (const piece of treeAsJson(nodes)) output.write(piece);
  else if (!rejected && reading !== '') output.write(`${reading.trimEnd()}\n`);
  return rejected ? EXIT.rejected : EXIT.success;
}
