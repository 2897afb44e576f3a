import {
  listerOf,
  loadPrompt,
  MAX_HELD_BYTES,
  readerOf,
  type Changes,
  type Entry,
  type Evaluation,
  type Host,
  type Journal,
  type Prompt,
  type PromptOrigin,
  type StepAndCall,
} from '../../interpreter';
import { MemoryGauge, prepareMarkers } from './memory-gauge';

/** An entry is for trying things out. A flood of output belongs in a run, whose pane is made for it. */
const MOST_OUTPUT = 20_000;

/** Output is also sent as it comes, so that an entry that never ends can be seen at work. This limits the messages. */
const MOST_EARLY_WRITES = 200;

export interface Answer {
  readonly evaluation: Evaluation;
  readonly journal: Journal;
  readonly output: string;
  readonly isOutputCut: boolean;
  readonly drawing?: Changes;
}

let current: { readonly prompt: Prompt; readonly files: Pick<Host, 'readFile' | 'listFolder'> } | undefined;

function opened(): NonNullable<typeof current> {
  if (!current) throw new Error('No prompt has been opened.');
  return current;
}

/** The worker's side of the prompt. The page asks one question at a time. */
export const promptService = {
  async open(origin: PromptOrigin, history: readonly Entry[]): Promise<void> {
    prepareMarkers();
    const files = { readFile: readerOf(origin.project), listFolder: listerOf(origin.project) };
    current = { files, prompt: await (await loadPrompt()).open(origin, { ...files, drew() {} }, history) };
  },

  async evaluate(entry: Entry, at: StepAndCall | undefined, onWrite: (text: string) => void): Promise<Answer> {
    const { prompt, files } = opened();
    const gauge = new MemoryGauge(MAX_HELD_BYTES);
    let output = '';
    let writes = 0;
    const host: Host = {
      ...files,
      write(text) {
        const kept = text.slice(0, MOST_OUTPUT + 1 - output.length);
        output += kept;
        if (++writes <= MOST_EARLY_WRITES && kept !== '') onWrite(kept);
      },
      readLine: () => undefined,
      now: Date.now,
      isShortOfMemory: (allocation) => gauge.isShortOfMemory(allocation),
    };
    const evaluation = await (at ? prompt.evaluateAt(at, entry, host) : prompt.evaluate(entry, host));
    const drawing = at ? undefined : prompt.takeChanges();
    return { evaluation, journal: entry.journal, output, isOutputCut: output.length > MOST_OUTPUT, drawing };
  },

  watch: (at: StepAndCall, text: string) => opened().prompt.watch(at, text),
  seek: (file: string, text: string) => opened().prompt.seek({ file, text }),
  analyse: (text: string, cursor: number, at?: StepAndCall) => opened().prompt.analyse(text, cursor, at),
  completionsAt: (text: string, offset: number, at?: StepAndCall) => opened().prompt.completionsAt(text, offset, at),
};
