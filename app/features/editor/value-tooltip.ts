// What a name or an expression was worth in the run. It is read from a replay, and never evaluated.
import type { EditorView, Tooltip } from '@codemirror/view';
import type { PointedValue, ValueQuery } from '../../../interpreter';
import { codeElement, element } from '../../components/editor/prose-element';
import { tokenAt } from '../../components/editor/tokens';
import { useProject } from '../../stores/project-store';
import { askTimeline } from '../../stores/timeline/moves';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';
import { fetchTreeAt } from '../../worker/analysis-client';

const LONGEST_QUOTATION = 40;

const fetchValue = (query: ValueQuery): Promise<PointedValue> =>
  new Promise((resolve) => askTimeline('value', (timeline) => timeline.valueAt(query), resolve));

const line = (verb: string, value: string, when: string, subject?: string): HTMLElement =>
  element(
    'div',
    '',
    ...(subject ? [codeElement(subject), ' '] : []),
    `${verb} `,
    codeElement(value, 'editor-value'),
    ' ',
    element('span', 'editor-aside', when),
  );

export async function valueTooltipAt(view: EditorView, position: number, side: -1 | 1): Promise<Tooltip | null> {
  const { doc } = view.state;
  const { extent, step, frame } = useTimeline.getState();
  const token = tokenAt(view.state, side < 0 ? position - 1 : position);
  if (!extent || !token || token.style === 'comment') return null;
  // Between two tokens an offset is ambiguous, and in the middle of one it is not.
  const offset = (token.from + token.to) / 2;
  const tree = await fetchTreeAt(offset);
  if (!tree) return null;
  const expression = tree.nodes[tree.selected].span;
  const file = useProject.getState().activeFile;
  const { now, last } = await fetchValue({ file, offset, expression, step: step ?? extent.steps, frame });
  if ((now === undefined && !last) || view.state.doc !== doc) return null;

  const dom = element('div', 'editor-hover');
  const end = extent.end === 'limit' ? 'where the timeline ends' : 'at the last step';
  if (now !== undefined) dom.append(line('Holds', now, step === undefined ? end : 'at this step'));
  if (last && last.text !== now) {
    const written = doc.sliceString(expression.from, expression.to);
    const subject =
      now === undefined && written.length <= LONGEST_QUOTATION && !written.includes('\n') ? written : undefined;
    dom.append(line(subject ? 'was' : 'Was', last.text, `here, at step ${numeral(last.step)}`, subject));
  }
  return { pos: token.from, end: token.to, above: true, create: () => ({ dom }) };
}
