import {
  compile,
  listerOf,
  LiveRun,
  MAX_HELD_BYTES,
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
import { EventLoop, type UserEvent } from './event-loop';
import { MemoryGauge, prepareMarkers } from './memory-gauge';
import { Reporter } from './reporter';

let loaded: { readonly project: Project; readonly program: Program } | undefined;
let loop: EventLoop | undefined;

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
    prepareMarkers();
    const { program } = await compile(blank);
    if (program) run(program, hostFor(blank, { write() {}, flushIfDue() {} }), newJournal());
  },

  async load(project: Project): Promise<{ diagnostics: readonly FileDiagnostic[]; accepted: boolean }> {
    prepareMarkers();
    const { diagnostics, program } = await compile(project);
    loaded = program && { project, program };
    return { diagnostics, accepted: program !== undefined };
  },

  /** For a program that listens for events, this returns only once it has stopped listening. */
  async run(journal: Journal): Promise<RunResult> {
    if (!loaded) throw new Error('No program has been loaded.');
    const reporter = new Reporter(journal, (progress) => postMessage({ progress }));
    const gauge = new MemoryGauge(MAX_HELD_BYTES);
    const host: Host = {
      ...hostFor(loaded.project, reporter),
      drew: (stage) => reporter.drew(stage),
      isShortOfMemory: (allocation) => gauge.isShortOfMemory(allocation),
    };
    const live = new LiveRun(loaded.program, host, journal, (failure, event) => reporter.failed({ failure, event }));
    loop = new EventLoop(live, journal, reporter);
    return live.result(await loop.ended);
  },

  deliver: (event: UserEvent): void => loop?.deliver(event),
};
