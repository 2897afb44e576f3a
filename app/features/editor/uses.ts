// Lights the declaration and the uses of the name at the cursor.
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import type { UseView } from '../../../interpreter';
import { fetchUsesAt } from '../../worker/analysis-client';

// They light only once the cursor rests, so that typing stays quick and nothing flickers.
const REST_MS = 250;

const setUses = StateEffect.define<readonly UseView[]>();
const use = Decoration.mark({ class: 'editor-use' });
const declaration = Decoration.mark({ class: 'editor-use editor-declaration' });

const litUses = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const uses: readonly UseView[] | undefined = effects.findLast((effect) => effect.is(setUses))?.value;
    if (!uses) return docChanged ? Decoration.none : marks;
    return Decoration.set(
      uses.map(({ from, to, isDeclaration }) => (isDeclaration ? declaration : use).range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

const followCursor = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  async function light(): Promise<void> {
    const { doc, selection } = view.state;
    const uses = view.hasFocus && selection.main.empty ? await fetchUsesAt(selection.main.head) : [];
    const isNews = uses.length > 0 || view.state.field(litUses, false)?.size;
    if (isNews && view.state.doc === doc && view.state.selection.eq(selection))
      view.dispatch({ effects: setUses.of(uses) });
  }
  return {
    update({ selectionSet, docChanged, focusChanged }) {
      if (!selectionSet && !docChanged && !focusChanged) return;
      clearTimeout(timer);
      timer = setTimeout(() => void light(), REST_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});

export const uses: Extension = [litUses, followCursor];
