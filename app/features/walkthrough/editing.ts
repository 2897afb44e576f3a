// An author's changes. The notes are part of the project, so each change is saved as an edit of the program is.
import {
  followEdits,
  occurrenceOf,
  writeWalkthrough,
  type DescribedMark,
  type Note,
  type Problem,
  type Walkthrough,
} from '../../../coursework';
import { dismiss, notify } from '../../stores/notice-store';
import { editProject, fileNamed, useProject } from '../../stores/project-store';
import { openNotes } from './opening';
import { showNote } from './showing';
import type { Target } from './target';
import { currentWalkthrough, notesOf, programOf, replay, useReading } from './walkthrough-store';

export function changeWalkthrough(change: Partial<Walkthrough>): void {
  const { project, activeFile } = useProject.getState();
  const changed = followEdits({ ...currentWalkthrough(), editing: true, ...change }, project);
  const walkthrough = changed.notes.length > 0 ? writeWalkthrough(changed) : undefined;
  if (walkthrough !== project.walkthrough) editProject({ ...project, walkthrough }, activeFile);
}

export function changeNote(at: number, change: Partial<Note>): void {
  const { notes } = currentWalkthrough();
  changeWalkthrough({ notes: notes.with(at, { ...notes[at], ...change }) });
}

async function pinTo(target: Target): Promise<Omit<Note, 'caption'> | Problem> {
  const { project, arrangement } = target;
  const textOf = (file: string): string => fileNamed(project, file)?.text ?? '';
  if (target.kind !== 'step') {
    const { kind, file, index } = target;
    const parts = kind === 'node' ? target.nodes : target.parse.steps;
    const { from } = kind === 'node' ? target.nodes[0].span : target.parse.span;
    const { span, kind: role } = parts[index];
    const anchor = { file, text: textOf(file), span: { from: span.from, to: span.to }, also: { from, to: from } };
    return { anchor, pin: { kind, role, occurrence: occurrenceOf(parts, index) }, arrangement };
  }
  const { run, step, frame, selected } = target;
  if (step === 0)
    return {
      anchor: { file: project.main, text: '', span: { from: 0, to: 0 } },
      pin: { kind: 'start', run },
      arrangement,
    };
  const mark = await replay<DescribedMark>(async (service) => service.markStep(programOf(project), run, step));
  if ('problem' in mark) return mark;
  const { file, span, role, occurrence, sentence } = mark;
  const anchor = { file, text: textOf(file), span, also: selected?.file === file ? selected.span : undefined };
  return { anchor, pin: { kind: 'step', role, occurrence, run, frame, sentence }, arrangement };
}

/** Calls `keep` unless another project has been opened by then. */
async function withPin(target: Target, keep: (pinned: Omit<Note, 'caption'>) => void): Promise<void> {
  const { id, project } = useProject.getState();
  const isUnreadable = typeof notesOf(project) === 'string';
  const pinned = isUnreadable ? { problem: 'It would replace notes that cannot be read here.' } : await pinTo(target);
  if (id !== useProject.getState().id) return;
  if ('problem' in pinned) return notify({ topic: 'note', text: `The note could not be pinned. ${pinned.problem}` });
  dismiss('note');
  keep(pinned);
}

/** The new note follows the one that is on show. */
export const addNote = (target: Target): Promise<void> =>
  withPin(target, (pinned) => {
    const { notes } = currentWalkthrough();
    const at = Math.min(notes.length, (useReading.getState().at ?? Infinity) + 1);
    useReading.setState({ previewing: false, answers: {} });
    changeWalkthrough({ notes: notes.toSpliced(at, 0, { caption: '', ...pinned }) });
    openNotes();
    void showNote(at, { inPlace: true });
  });

export const pinAgain = (at: number, target: Target): Promise<void> =>
  withPin(target, ({ pin, ...pinned }) => {
    const before = currentWalkthrough().notes.at(at)?.pin;
    if (!before) return;
    changeNote(at, {
      ...pinned,
      pin: pin.kind === 'step' && before.kind === 'step' ? { ...pin, ask: before.ask } : pin,
    });
    void showNote(at, { inPlace: true });
  });

export function moveNote(at: number, to: number): void {
  const { notes } = currentWalkthrough();
  if (!notes[to]) return;
  changeWalkthrough({ notes: notes.with(at, notes[to]).with(to, notes[at]) });
  useReading.setState({ at: to, answers: {}, isNew: false });
}

export function deleteNote(at: number): void {
  const { id } = useProject.getState();
  const { title, notes } = currentWalkthrough();
  useReading.setState({ answers: {} }, true);
  changeWalkthrough({ notes: notes.toSpliced(at, 1) });
  function undo(): void {
    dismiss('note');
    if (id !== useProject.getState().id) return;
    const now = currentWalkthrough();
    useReading.setState({ answers: {} }, true);
    changeWalkthrough({ title: now.title || title, notes: now.notes.toSpliced(at, 0, notes[at]) });
  }
  notify({
    topic: 'note',
    isNews: true,
    text: `Note ${at + 1} was deleted.`,
    action: { label: 'Undo', perform: undo },
  });
}
