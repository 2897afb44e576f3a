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
let loading: Promise<unknown> | undefined;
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
    const { diagnostics, program } = await (loading = compile(project));
    loading = undefined;
    loaded = program && { project, program };
    return { diagnostics, accepted: program !== undefined };
  },

  /**
   * It may be called straight after `load`, and returns undefined if that rejects the program. For a program that listens
   * for events, it returns only once that has stopped listening.
   */
  async run(journal: Journal): Promise<RunResult | undefined> {
    // A run may never end, so the diagnostics are given time to leave first.
    if (loading) await loading.then(() => new Promise((resolve) => setTimeout(resolve)));
    if (!loaded) return undefined;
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
