import type { Extension } from '@codemirror/state';
import { closeHoverTooltips, EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import type { HoverView, StyledToken } from '../../../interpreter';
import { aboutTopic } from '../../components/editor/help-link';
import { tokenAt } from '../../components/editor/tokens';
import { notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';
import { pointAt, reveal, useSelection } from '../../stores/selection-store';
import { fetchHoverAt } from '../../worker/analysis-client';
import { codeElement, element, proseElement } from '../../components/editor/prose-element';
import { valueTooltipAt } from './value-tooltip';

function card(
  view: EditorView,
  { signature, description, comment, declaration }: HoverView,
  about: readonly Node[],
): HTMLElement {
  const dom = element('div', 'editor-hover', codeElement(signature), proseElement(description, 'editor-aside'));
  if (comment) dom.append(proseElement(comment));
  dom.append(...about);
  if (declaration) {
    const link = element('button', 'button button-link', 'Go to declaration');
    link.onclick = () => {
      view.dispatch({ effects: closeHoverTooltips });
      reveal(declaration, { focus: true });
    };
    dom.append(link);
  }
  return dom;
}

async function tooltipAt(view: EditorView, offset: number): Promise<Tooltip | null> {
  const { doc } = view.state;
  const found = await fetchHoverAt(offset);
  const about = await aboutTopic(found?.topic);
  if (!found || view.state.doc !== doc) return null;
  return { pos: found.span.from, end: found.span.to, above: true, create: () => ({ dom: card(view, found, about) }) };
}

async function goToDeclaration(offset: number): Promise<void> {
  const found = await fetchHoverAt(offset);
  if (found?.declaration) reveal(found.declaration, { focus: true });
  else if (found) notify({ topic: 'declaration', isNews: true, text: `\`${found.signature}\`: ${found.description}` });
}

export const hover: Extension = [
  hoverTooltip(valueTooltipAt, { hideOnChange: true }),
  hoverTooltip(tooltipAt, { hideOnChange: true }),
  keymap.of([
    {
      key: 'F12',
      run({ state }) {
        void goToDeclaration(state.selection.main.head);
        return true;
      },
    },
  ]),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const offset = event.button === 0 && (event.ctrlKey || event.metaKey) ? view.posAtCoords(event) : null;
      if (offset !== null) void goToDeclaration(offset);
      return offset !== null;
    },
  }),
];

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
