// The open project's notes, and where the reader is among them.
import { create } from 'zustand';
import { readWalkthrough, type Located, type Note, type Problem, type Walkthrough } from '../../../coursework';
import type { Project } from '../../../interpreter';
import { useProject } from '../../stores/project-store';
import { Checker, type CheckService } from '../../worker/checker';

interface Reading {
  /** The index of the note on show. There is none until the reader starts. */
  readonly at?: number;
  /** Where that note is. Absent while it is being found. */
  readonly shown?: Located | Problem;
  /** The step that it has put on show. */
  readonly step?: number;
  /** For each question that has been tried, by its note's index: the answer, which is empty if it was skipped. */
  readonly answers: Readonly<Record<number, string>>;
  /** Whether the author is looking at it as a reader would. */
  readonly previewing?: boolean;
  /** Whether the note on show has just been added, and waits for its caption. */
  readonly isNew?: boolean;
}

export const useReading = create<Reading>(() => ({ answers: {} }));

useProject.subscribe(({ id }, before) => id !== before.id && useReading.setState({ answers: {} }, true));

let lastRead: { readonly text: string; readonly read: ReturnType<typeof readWalkthrough> } | undefined;

/** Returns the same object for as long as the notes are the same. */
export function notesOf({ walkthrough: text }: Project): ReturnType<typeof readWalkthrough> | undefined {
  if (text === undefined) return undefined;
  if (lastRead?.text !== text) lastRead = { text, read: readWalkthrough(text) };
  return lastRead.read;
}

export function currentWalkthrough(): Walkthrough {
  const read = notesOf(useProject.getState().project);
  return typeof read === 'object' ? read : { title: '', notes: [] };
}

export const isEditing = (): boolean => currentWalkthrough().editing === true && !useReading.getState().previewing;

/** The part of a caption below a line of dashes is kept until its question has been answered. */
export function partsOf({ caption }: Note): { readonly before: string; readonly after: string } {
  const [before, ...rest] = caption.split(/^-{3,}[ \t]*$/m);
  return { before, after: rest.join('---') };
}

// A loop that takes no steps would keep a replay busy for ever.
const MAX_REPLAY_MS = 20_000;

const TOO_SLOW: Problem = { problem: 'The run takes too long to get there. Does a loop never end?' };
const BROKEN: Problem = { problem: 'The playground could not replay the run. Check your connection, and try again.' };

const replayer = new Checker();

export async function replay<Result>(
  request: (service: CheckService) => Promise<Result | Problem>,
): Promise<Result | Problem> {
  const result = await replayer.ask((service) =>
    replayer.within<Result | Problem>(MAX_REPLAY_MS, request(service), TOO_SLOW),
  );
  return result ?? BROKEN;
}

/** The notes themselves have no bearing on where one is, and would only slow the message. */
export const programOf = ({ walkthrough, ...program }: Project): Project => program;

const found = new WeakMap<Project['files'], Map<string, Promise<Located | Problem>>>();

export function locate(project: Project, note: Note): Promise<Located | Problem> {
  const known = found.get(project.files) ?? new Map<string, Promise<Located | Problem>>();
  found.set(project.files, known);
  const key = JSON.stringify([project.language, project.main, note.anchor, note.pin]);
  const located = known.get(key) ?? replay<Located>(async (service) => service.locateNote(programOf(project), note));
  known.set(key, located);
  void located.then((result) => result === BROKEN && known.delete(key));
  return located;
}
