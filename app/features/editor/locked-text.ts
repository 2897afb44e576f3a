import { EditorState, type Extension } from '@codemirror/state';
import { notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';

/** Text that is only on show, by the name of its file. `true` locks all of a file. */
export type Locks = ReadonlyMap<string, string | true>;

let locked: { readonly projectId: number; readonly locks: Locks } | undefined;

/** They hold until another project is opened. */
export function lockText(locks: Locks): void {
  locked = { projectId: useProject.getState().id, locks };
}

/** Refuses an edit inside a locked passage, because it could not be kept. The passage may still be replaced whole. */
export const lockedText = (file: string): Extension =>
  EditorState.changeFilter.of(({ changes, startState }) => {
    const lock = locked?.projectId === useProject.getState().id && locked.locks.get(file);
    if (!lock || changes.empty) return true;
    let refused = lock === true;
    if (lock !== true) {
      const start = startState.doc.toString().lastIndexOf(lock);
      const end = start + lock.length;
      changes.iterChangedRanges((from, to) => {
        refused ||= start >= 0 && from < end && to > start && (from > start || to < end);
      });
    }
    if (refused) notify({ topic: 'locked', text: 'These lines are the check’s, and cannot be changed.', isNews: true });
    return !refused;
  });
