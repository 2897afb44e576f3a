// Shades the code that the last run never reached.
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { Footprints } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Place, Span } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { notify } from '../../stores/notice-store';
import { askTimeline } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';

export const setUnreached = StateEffect.define<readonly Span[]>();

const attributes = { title: 'This never ran' };
const wholeLine = Decoration.line({ class: 'editor-unreached', attributes });
const partOfLine = Decoration.mark({ class: 'editor-unreached', attributes });

/** A statement that shares its line with other code is shaded alone. */
function shading(spans: readonly Span[], doc: Text): DecorationSet {
  let shadedTo = -1;
  const ranges = spans
    .toSorted((a, b) => a.from - b.from || b.to - a.to)
    .flatMap(({ from, to }) => {
      if (to <= shadedTo || from === to) return [];
      shadedTo = to;
      const first = doc.lineAt(from);
      if (doc.sliceString(first.from, from).trim() !== '') return [partOfLine.range(from, to)];
      const count = doc.lineAt(to).number - first.number + 1;
      return Array.from({ length: count }, (_, index) => wholeLine.range(doc.line(first.number + index).from));
    });
  return Decoration.set(ranges, true);
}

export const unreachedShading = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const spans: readonly Span[] | undefined = effects.findLast((effect) => effect.is(setUnreached))?.value;
    return spans ? shading(spans, newDoc) : docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

function show(unreached: readonly Place[] | undefined): void {
  useTimeline.setState({ unreached });
  if (unreached?.length) return;
  const text = unreached ? 'Every line ran.' : 'The run was too long to tell which lines never ran.';
  notify({ topic: 'coverage', isNews: true, text });
}

/** Once it is pressed, it shades after every run. */
export function CoverageButton(): ReactNode {
  const [isOn, setOn] = useState(false);
  const extent = useTimeline((state) => (state.availability === 'ready' ? state.extent : undefined));
  useEffect(() => {
    if (!isOn || !extent) return;
    let isWanted = true;
    askTimeline(
      'coverage',
      (timeline) => timeline.unreached(),
      (places) => isWanted && show(places),
    );
    return () => {
      isWanted = false;
      useTimeline.setState({ unreached: undefined });
    };
  }, [isOn, extent]);
  return (
    <IconButton
      small
      icon={Footprints}
      label="Shade the lines that never ran"
      aria-pressed={isOn}
      disabled={!extent && !isOn}
      onClick={() => setOn(!isOn)}
    />
  );
}
