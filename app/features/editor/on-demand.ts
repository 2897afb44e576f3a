import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, type Command } from '@codemirror/view';

const slot = new Compartment();

/** Completion's timers outlive a change of file, and throw if the next file's state has no completion. */
let loaded: Extension | undefined;

/** Offline, the editor goes on without the aids. */
function addAids(view: EditorView, command?: 'openSearchPanel' | 'startCompletion'): void {
  const { doc } = view.state;
  import('./writing-aids').then(
    (aids) => {
      loaded = aids.writingAids;
      if (slot.get(view.state) !== aids.writingAids) view.dispatch({ effects: slot.reconfigure(aids.writingAids) });
      if (command) aids[command](view);
      // Completion starts on typing, and it has missed what was typed while it was on its way.
      else if (view.state.doc !== doc) view.dispatch({ userEvent: 'input.type' });
    },
    () => undefined,
  );
}

const onceLoaded =
  (command: Parameters<typeof addAids>[1]): Command =>
  (view) => {
    addAids(view, command);
    return true;
  };

/** Stands in for search and completion, and swaps itself for them at the first sign that they may be wanted. */
const standIn: Extension = [
  EditorView.domEventObservers({
    pointerenter: (_, view) => addAids(view),
    focus: (_, view) => addAids(view),
    keydown: (_, view) => addAids(view),
  }),
  keymap.of([
    { key: 'Mod-f', run: onceLoaded('openSearchPanel') },
    { key: 'Ctrl-Space', run: onceLoaded('startCompletion') },
  ]),
];

export const writingAidsOnDemand = (): Extension => slot.of(loaded ?? standIn);
