// The commands that take a program: `run`, `check` and `parse`.
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  compile,
  drawingsOf,
  isError,
  languageNamed,
  MAX_UNATTENDED_MS,
  mediaAddress,
  nameOfSetting,
  newJournal,
  parse,
  run,
  svgOf,
} from '../interpreter';
import type { Host, Picture, Program, TreeNodeView } from '../interpreter';
import type { FileCommand } from './arguments';
import { errorLine, errorCode, EXIT, CommandError } from './exit';
import { openProgram, type ProgramOnDisk } from './files';
import type { Output } from './output';
import { Reporter } from './report';
import { inputLines } from './streams';

/** Returns the exit status. */
export async function perform(command: FileCommand, output: Output, maxResidentBytes: number): Promise<number> {
  let worst: number = EXIT.success;
  for (const file of command.name === 'check' ? command.files : [command.file]) {
    const status = await performOn(file, command, output, maxResidentBytes);
    if (status !== EXIT.success) worst = status;
  }
  return worst;
}

async function performOn(
  file: string,
  command: FileCommand,
  output: Output,
  maxResidentBytes: number,
): Promise<number> {
  try {
    const source = withPragmas(openProgram(file), command.pragmas);
    switch (command.name) {
      case 'run':
        return await runProgram(source, command.svg, output, maxResidentBytes);
      case 'check':
        return (await compileAndReport(source, output)) ? EXIT.success : EXIT.rejected;
      case 'parse':
        return await printParse(source, command.json, output);
    }
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    output.writeError(errorLine(error.message, file));
    return EXIT.rejected;
  }
}

function withPragmas(source: ProgramOnDisk, pragmas: readonly string[]): ProgramOnDisk {
  const language = languageNamed(source.project.language);
  const foreign = pragmas.map(nameOfSetting).find((name) => !language?.pragmas?.some((pragma) => pragma.name === name));
  if (foreign) throw new CommandError(`${language?.name} has no pragma \`${foreign}\`.`);
  return { ...source, project: { ...source.project, pragmas } };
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
  maxResidentBytes: number,
): Promise<number> {
  const program = await compileAndReport(source, output);
  if (!program) return EXIT.rejected;

  const lines = inputLines(() => output.flush());
  const host: Host = {
    write: (text, stream) => (stream === 'output' ? output.write(text) : output.writeError(text)),
    readLine: () => lines.next().value ?? null,
    now: Date.now,
    isShortOfMemory: () => process.memoryUsage.rss() > maxResidentBytes,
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
  const { reading, nodes, diagnostics } = await parse(source.project.language, text, source.project.pragmas);
  const rejected = diagnostics.some(isError);
  output.writeError(new Reporter(source).diagnostics(diagnostics.map((diagnostic) => ({ ...diagnostic, file: name }))));
  // A tree marks the parts that could not be read, but a reading of them would be a guess.
  if (json) for (const piece of treeAsJson(nodes)) output.write(piece);
  else if (!rejected && reading !== '') output.write(`${reading.trimEnd()}\n`);
  return rejected ? EXIT.rejected : EXIT.success;
}

function savePicture(picture: Picture, file: string, { readFile, folder, project }: ProgramOnDisk): void {
  const drawings = drawingsOf(picture);
  if (drawings.length === 0) throw new CommandError(`This program showed no canvas, so \`${file}\` was not written.`);
  if (existsSync(file) && realpathSync(file) === realpathSync(path.join(folder, project.main)))
    throw new CommandError('`--svg` names the program itself, so the picture was not written.');
  const svg = svgOf(drawings, (name) => mediaAddress(name, readFile(name)));
  try {
    writeFileSync(file, svg);
  } catch (error) {
    const reason = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : errorCode(error);
    throw new CommandError(`The picture could not be written to \`${file}\` (${reason}).`);
  }
}

// A sum of 5,000 terms is 5,000 deep, and indenting all the way would cost the square of that.
const MAX_INDENT = 40;

/** Nests a pre-order list of nodes, one to a line. `JSON.stringify` would overflow the stack on a deep tree. */
function* treeAsJson(nodes: readonly TreeNodeView[]): Generator<string> {
  const open: number[] = [];
  for (const [index, { parent, ...fields }] of nodes.entries()) {
    const isFirstChild = open.at(-1) === parent;
    while (open.length > 0 && open.at(-1) !== parent) {
      open.pop();
      yield ']}';
    }
    if (index > 0) yield `${isFirstChild ? '' : ','}\n${'  '.repeat(Math.min(open.length, MAX_INDENT))}`;
    yield `${JSON.stringify(fields).slice(0, -1)},"children":[`;
    open.push(index);
  }
  yield `${']}'.repeat(open.length)}\n`;
}
