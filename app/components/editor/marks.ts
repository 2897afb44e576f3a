import { StateEffect, StateField, type EditorState, type Extension, type StateEffectType } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../../interpreter';

interface Mark {
  readonly set: StateEffectType<Span | undefined>;
  readonly extension: Extension;
  /** The effect that lights this span, or none if that would change nothing. */
  moveTo(span: Span | undefined, state: EditorState): StateEffect<unknown>[];
}

/** A single lit span, which goes out when the text is edited. */
function defineMark(className: string): Mark {
  const set = StateEffect.define<Span | undefined>();
  const decoration = Decoration.mark({ class: className });
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, docChanged }) {
      const effect = effects.findLast((candidate) => candidate.is(set));
      if (!effect) return docChanged ? Decoration.none : marks;
      const span: Span | undefined = effect.value;
      return span && span.from < span.to ? Decoration.set(decoration.range(span.from, span.to)) : Decoration.none;
    },
    // As the outermost decoration it is one box, and not one for each token.
    provide: (field) => EditorView.outerDecorations.from(field),
  });
  function moveTo(span: Span | undefined, state: EditorState): StateEffect<unknown>[] {
    const lit = state.field(extension).iter();
    const isSame = lit.value ? lit.from === span?.from && lit.to === span.to : !span;
    return isSame ? [] : [set.of(span)];
  }
  return { set, extension, moveTo };
}

export const pointedMark = defineMark('editor-pointed');

export const failureMark = defineMark('editor-failure');

export const stepMark = defineMark('editor-step');
