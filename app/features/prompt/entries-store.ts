// The entries that have been made since the last Run, each with its answer.
import { proxy } from 'comlink';
import { create } from 'zustand';
import {
  newJournal,
  type Evaluation,
  type Journal,
  type Project,
  type Sought,
  type StepAndCall,
} from '../../../interpreter';
import { announce } from '../../stores/announcement-store';
import { useProject } from '../../stores/project-store';
import { setPromptStop, showPromptTree } from '../../stores/prompt-store';
import { receiveChanges } from '../../stores/run/drawing-store';
import { useRun } from '../../stores/run/run-store';
import { useSelection } from '../../stores/selection-store';
import { goToStep } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { ask, chosenStep, endWorker, forgetEntries, remember, replayableRun, type RemotePrompt } from './evaluator';
import { spokenAnswer } from './messages';

export type Outcome =
  Evaluation | Sought | { readonly kind: 'busy' | 'stopped' | 'crashed' } | { readonly kind: 'too-soon' }; // The program was still running.

export interface ShownEntry {
  readonly file: string;
  readonly text: string;
  /** The project whose files its messages may point into. */
  readonly project: Project;
  readonly at?: StepAndCall;
  readonly journal: Journal;
  readonly output: string;
  readonly isOutputCut?: boolean;
  readonly outcome: Outcome;
}

/** Older entries keep their effects, but leave the page. */
const MOST_SHOWN = 200;

export const useEntries = create<{ readonly entries: readonly ShownEntry[] }>(() => ({ entries: [] }));

let count = 0;
let underWay = 0;

const find = (file: string): ShownEntry | undefined => useEntries.getState().entries.find((each) => each.file === file);

function change(file: string, changed: Partial<ShownEntry>): void {
  useEntries.setState(({ entries }) => ({
    entries: entries.map((each) => (each.file === file ? { ...each, ...changed } : each)),
  }));
}

function add(text: string, at: StepAndCall | undefined, outcome: Outcome): ShownEntry {
  const project = replayableRun()?.project ?? useProject.getState().project;
  const entry = { file: `entry ${++count}`, text, project, at, journal: newJournal(), output: '', outcome };
  // An entry that was left waiting for input has had no effect, and this one must not come before it.
  const settled = (each: ShownEntry): ShownEntry =>
    each.outcome.kind === 'waiting' ? { ...each, outcome: { kind: 'stopped' } } : each;
  useEntries.setState(({ entries }) => ({ entries: [...entries.slice(1 - MOST_SHOWN).map(settled), entry] }));
  return entry;
}

/** Does the work of an entry, during which Stop is enabled. A Run that comes first cancels it. */
async function settle(file: string, work: (prompt: RemotePrompt) => Promise<Partial<ShownEntry>>): Promise<void> {
  underWay += 1;
  setPromptStop(endWorker);
  const changed = await ask(async (prompt) => find(file) && work(prompt)).catch((error: unknown) => {
    console.error(error);
    return { outcome: { kind: 'crashed' } } as const;
  });
  if (--underWay === 0) setPromptStop(undefined);
  change(file, changed ?? { outcome: { kind: 'stopped' } });
  const entry = find(file);
  if (entry) announce(spokenAnswer(entry));
}

function proceed({ file, text, at, journal, output: before }: ShownEntry): Promise<void> {
  function onWrite(more: string): void {
    const entry = find(file);
    if (entry?.outcome.kind === 'busy') change(file, { output: entry.output + more });
  }
  return settle(file, async (prompt) => {
    const { evaluation, output, drawing, ...rest } = await prompt.evaluate({ file, text, journal }, at, proxy(onWrite));
    const isOutOfMemory = evaluation.kind === 'failed' && evaluation.failure.diagnostic.code === 'out-of-memory';
    // Ending the worker frees the memory. That waits until this answer has been taken.
    if (isOutOfMemory) setTimeout(endWorker);
    const hasRun = evaluation.kind !== 'rejected' && evaluation.kind !== 'waiting' && !isOutOfMemory;
    if (hasRun && !at) remember({ file, text, journal: rest.journal });
    if (hasRun && drawing) receiveChanges(drawing);
    return { ...rest, output: before + output, outcome: evaluation };
  });
}

export function evaluate(text: string): void {
  const at = chosenStep();
  const kind = useRun.getState().run?.state.kind;
  const isTooSoon = !at && (kind === 'running' || kind === 'waiting');
  const entry = add(text, at, { kind: isTooSoon ? 'too-soon' : 'busy' });
  if (isTooSoon) announce(spokenAnswer(entry));
  else void proceed(entry);
}

/** Gives a waiting entry its line. */
export function answerEntry(entry: ShownEntry, line: string): void {
  const journal = { ...entry.journal, inputs: [...entry.journal.inputs, line] };
  const changed = { journal, output: `${entry.output}${line}\n`, outcome: { kind: 'busy' } } as const;
  change(entry.file, changed);
  void proceed({ ...entry, ...changed });
}

/** Goes to the first step at which the condition holds. */
export function seek(text: string): void {
  const { file } = add(text, undefined, { kind: 'busy' });
  void settle(file, async (prompt) => {
    const outcome = await prompt.seek(file, text);
    if (outcome.kind === 'found' && outcome.step !== undefined) goToStep(outcome.step);
    return { outcome };
  });
}

function clear(): void {
  useEntries.setState({ entries: [] });
  forgetEntries();
  showPromptTree(undefined);
}

useRun.subscribe(({ run }, before) => run?.id !== before.run?.id && clear());
useProject.subscribe(({ id, project }, before) => {
  if (id !== before.id || project.language !== before.project.language) clear();
  else if (project !== before.project) showPromptTree(undefined);
});
useSelection.subscribe(({ cursor }, before) => cursor !== before.cursor && showPromptTree(undefined));
useTimeline.subscribe(({ step }, before) => step !== before.step && showPromptTree(undefined));
