#!/usr/bin/env node
import { version } from '../package.json';
import { HELP, readCommand } from './arguments';
import { errorLine, EXIT, CommandError } from './exit';
import { STDERR, STDOUT, writeAll } from './streams';
import { supervise } from './supervise';

async function main(): Promise<number> {
  const command = readCommand(process.argv.slice(2));
  switch (command.name) {
    case 'help':
      writeAll(STDOUT, HELP);
      return EXIT.success;
    case 'version':
      writeAll(STDOUT, `${version}\n`);
      return EXIT.success;
    case 'serve': {
      const { serve } = await import('./serve');
      await serve(command.port);
      return EXIT.success;
    }
    case 'grade':
      return (await import('./grade/grade')).grade(command);
    case 'review':
      return (await import('./grade/review')).reviewExercises(command.files, command.pragmas);
    case 'repl':
      return (await import('./repl/repl')).repl(command);
    default:
      return supervise(command);
  }
}

function explain(error: unknown): number {
  const reason = error instanceof Error ? error.message : String(error);
  const refused = error instanceof CommandError;
  writeAll(
    STDERR,
    refused
      ? errorLine(reason, error.about)
      : errorLine(`The playground met an internal error, and it is not your fault: ${reason}`),
  );
  return refused ? EXIT.rejected : EXIT.failedRun;
}

void main()
  .catch(explain)
  .then((status) => (process.exitCode = status));
