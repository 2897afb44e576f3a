import { EditorState, type ChangeSet, type Extension, type Text } from '@codemirror/state';
import { notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';

/** A passage may be replaced whole, so an edit that covers all of it does not count. */
function cutsInto(passage: string, changes: ChangeSet, doc: Text): boolean {
  const start = doc.toString().lastIndexOf(passage);
  if (start < 0) return false;
  const end = start + passage.length;
  let cuts = false;
  changes.iterChangedRanges((from, to) => {
    const overlaps = from < end && to > start;
    const covers = from <= start && to >= end;
    cuts ||= overlaps && !covers;
  });
  return cuts;
}

/** Refuses an edit to locked text, because the edit could not be saved. */
export const lockedText = (file: string): Extension =>
  EditorState.changeFilter.of(({ changes, startState }) => {
    const lock = useProject.getState().locks?.get(file);
    if (!lock || changes.empty) return true;
    const refused = lock === true || cutsInto(lock, changes, startState.doc);
    if (refused)
      notify({ topic: 'locked', text: 'These lines belong to the check, and cannot be changed.', isNews: true });
    return !refused;
  });
