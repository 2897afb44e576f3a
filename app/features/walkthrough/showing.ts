// Puts a note's moment on show: its run, its step, its panes and its selection.
import { journalOf, runOf, type Located, type Note, type NotedRun } from '../../../coursework';
import type { Journal } from '../../../interpreter';
import { announce } from '../../stores/announcement-store';
import { arrange, readArrangement, showPane, useArrangement, type Arrangement } from '../../stores/arrangement-store';
import { closeCompare } from '../../stores/compare-store';
import { sameProject, useProject } from '../../stores/project-store';
import { runProgram, stopProgram, useRun } from '../../stores/run/run-store';
import { pointAt, reveal } from '../../stores/selection-store';
import { goToStep, leave, pause } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { requestTreePart } from '../../stores/tree-part-store';
import { currentWalkthrough, isEditing, locate, useReading } from './walkthrough-store';

/** A run that its author had to stop is stopped after this long, or later if it has not got as far as the note. */
const ENDLESS_RUN_MS = 1000;
const LONGEST_RUN_MS = 16_000;

const startsWith = <Item>(all: readonly Item[], first: readonly Item[]): boolean =>
  JSON.stringify(all.slice(0, first.length)) === JSON.stringify(first);

/** Whether a run has taken from outside all that the noted one did. The clock's last reading may have been repeated since. */
const repeats = (journal: Journal, { seed, inputs, clock, events }: NotedRun): boolean =>
  journal.seed === seed &&
  startsWith(journal.inputs, inputs) &&
  startsWith(journal.clock, clock.slice(0, -1)) &&
  startsWith(journal.events, events);

/** Resolves once the steps of the run have been counted, or it turns out that they cannot be. */
const whenCounted = (): Promise<void> =>
  new Promise((resolve) => {
    function check(): void {
      const { availability, extent } = useTimeline.getState();
      if (availability === 'running' || (availability === 'ready' && !extent)) return;
      unsubscribe();
      resolve();
    }
    const unsubscribe = useTimeline.subscribe(check);
    check();
  });

/** Runs the program as the author did, unless that run is on the timeline already. Returns whether it gets to the step. */
async function openRun(noted: NotedRun, step: number, isWanted: () => boolean): Promise<boolean> {
  async function reaches(limitMs: number): Promise<boolean> {
    const id = useRun.getState().run?.id;
    const isRunning = (): boolean =>
      useRun.getState().run?.id === id && useRun.getState().run?.state.kind === 'running';
    const timer = setTimeout(() => isRunning() && stopProgram(), limitMs);
    await whenCounted();
    clearTimeout(timer);
    return (useTimeline.getState().extent?.steps ?? -1) >= step;
  }
  const { run } = useRun.getState();
  const isOpen = run && sameProject(run.project, useProject.getState().project) && repeats(run.journal, noted);
  const firstLimit = noted.stopped ? ENDLESS_RUN_MS : LONGEST_RUN_MS;
  if (isOpen && (await reaches(firstLimit))) return true;
  for (let limit = firstLimit; limit <= LONGEST_RUN_MS && isWanted(); limit *= 4) {
    runProgram(journalOf(noted));
    if (await reaches(limit)) return true;
  }
  return false;
}

/** The panes as they were before a note chose others. */
let ownArrangement: Arrangement | undefined;

/** A pane that a note has put away must not stay away once the walkthrough is closed. */
export function restoreArrangement(): void {
  if (ownArrangement) arrange({ ...ownArrangement, sizes: useArrangement.getState().sizes });
  ownArrangement = undefined;
}

function arrangeFor({ arrangement }: Note): void {
  ownArrangement ??= useArrangement.getState();
  const wanted = readArrangement(arrangement) ?? { away: [], pinned: [], views: {} };
  arrange({ ...wanted, sizes: useArrangement.getState().sizes });
}

function showInTree(located: Located & { kind: 'node' | 'move' }): void {
  const { file } = located.anchor;
  leave();
  showPane('Parse tree');
  const from = located.kind === 'move' ? located.parse.span.from : located.nodes[located.index].span.from;
  reveal({ file, span: { from, to: from } });
  requestTreePart({ ...located, file });
}

/** Counts requests, so that a slow one cannot undo a later one. */
let requests = 0;

/** With `inPlace`, the note's moment is on show already, and only needs to be found. */
export async function showNote(at: number, { inPlace = false } = {}): Promise<void> {
  const note = currentWalkthrough().notes.at(at);
  if (!note) return;
  const { id, project } = useProject.getState();
  const request = ++requests;
  const isWanted = (): boolean =>
    request === requests && useProject.getState().id === id && sameProject(project, useProject.getState().project);
  useReading.setState(({ at: before, shown }) => ({
    at,
    shown: at === before && !inPlace ? shown : undefined,
    isNew: inPlace,
  }));
  closeCompare();
  pause();
  const shown = await locate(project, note);
  if (!isWanted()) return;
  if ('problem' in shown) return useReading.setState({ shown, step: undefined });
  if (inPlace) return useReading.setState({ shown, step: shown.kind === 'step' ? shown.step : undefined });
  requestTreePart(undefined);
  if (shown.kind !== 'step') {
    arrangeFor(note);
    showInTree(shown);
    return useReading.setState({ shown, step: undefined });
  }

  const question = isEditing() ? undefined : shown.question;
  const isAsking = question !== undefined && useReading.getState().answers[at] === undefined;
  const step = question ? question[isAsking ? 'askedAt' : 'answeredAt'] : shown.step;
  const isThere = await openRun(runOf(note) as NotedRun, step, isWanted);
  if (!isWanted()) return;
  if (!isThere) return useReading.setState({ shown: { problem: 'The run did not get that far.' }, step: undefined });
  // A new run turns to Output, so the panes are arranged after it.
  arrangeFor(note);
  const { file, span, also } = shown.anchor;
  reveal({ file, span: also ?? { from: span.from, to: span.from } });
  goToStep(step, { frame: step === shown.step && note.pin.kind === 'step' ? note.pin.frame : 0 });
  pointAt(isAsking ? question.place : undefined);
  useReading.setState({ shown, step });
}

export function answerQuestion(answer: string): void {
  const { at, answers } = useReading.getState();
  if (at === undefined) return;
  useReading.setState({ answers: { ...answers, [at]: answer } });
  void showNote(at);
}

/** Next shows the answer to an open question before it moves on, so that a presenter needs only the one key. */
export function turn(direction: 1 | -1): void {
  const { at = -1, shown, answers } = useReading.getState();
  const isAsking = shown && 'question' in shown && shown.question && answers[at] === undefined && !isEditing();
  if (direction === 1 && isAsking) return answerQuestion('');
  if (currentWalkthrough().notes[at + direction]) void showNote(at + direction);
  else announce(direction === 1 ? 'That was the last note.' : 'This is the first note.');
}
