import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { StyledToken } from '../../../interpreter';
import { useProject } from '../../stores/project-store';
import { pointAt, useSelection } from '../../stores/selection-store';
import { tokenAt } from '../../components/editor/tokens';

function tokenUnder(event: MouseEvent, view: EditorView): StyledToken | undefined {
  const element = (event.target as Element).closest('[class^="token-"]');
  const token = element && event.buttons === 0 ? tokenAt(view.state, view.posAtDOM(element)) : undefined;
  return token?.style === 'comment' ? undefined : token;
}

/** The token under the pointer lights its node and its entry in the other panes. */
export const pointing: Extension = EditorView.domEventObservers({
  mousemove(event, view) {
    const token = tokenUnder(event, view);
    if (token?.from === useSelection.getState().pointed?.span.from) return;
    pointAt(token && { file: useProject.getState().activeFile, span: { from: token.from, to: token.to } });
  },
  mouseleave: () => pointAt(undefined),
});
