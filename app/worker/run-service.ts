import {
  compile,
  listerOf,
  newJournal,
  readerOf,
  run,
  type FileDiagnostic,
  type Host,
  type Journal,
  type Program,
  type Project,
  type RunResult,
} from '../../interpreter';
import { Reporter } from './reporter';

let loaded: { readonly project: Project; readonly program: Program } | undefined;

const hostFor = (project: Project, reporter: Pick<Reporter, 'write' | 'flushIfDue'>): Host => ({
  write: (text, stream) => reporter.write(text, stream),
  // The student's answers reach the run through its journal.
  readLine: () => undefined,
  now() {
    reporter.flushIfDue();
    return Date.now();
  },
  readFile: readerOf(project),
  listFolder: listerOf(project),
});

export const runService = {
  /** Downloads the language and starts its library, so that the first Run is as quick as the rest. */
  async warmUp(blank: Project): Promise<void> {
    const { program } = await compile(blank);
    if (program) run(program, hostFor(blank, { write() {}, flushIfDue() {} }), newJournal());
  },

  async load(project: Project): Promise<{ diagnostics: readonly FileDiagnostic[]; accepted: boolean }> {
    const { diagnostics, program } = await compile(project);
    loaded = program && { project, program };
    return { diagnostics, accepted: program !== undefined };
  },

  run(journal: Journal): RunResult {
    if (!loaded) throw new Error('No program has been loaded.');
    const reporter = new Reporter(journal, (progress) => postMessage({ progress }));
    try {
      return run(loaded.program, hostFor(loaded.project, reporter), journal);
    } finally {
      reporter.flush();
    }
  },
};
