// The question "Where did this come from?", which the scopes, the diagram and an error can all ask.
import type { VariableId } from '../../../interpreter';
import { showPane } from '../arrangement-store';
import { askTimeline, pause } from './moves';
import { useTimeline } from './timeline-store';

export const WHERE_FROM = 'Where did this come from?';

type Subject =
  | { readonly kind: 'variable'; readonly variable: VariableId }
  | { readonly kind: 'object'; readonly serial: number }
  | { readonly kind: 'element'; readonly serial: number; readonly index: number }
  | { readonly kind: 'failure' };

/** The answer takes the focus, and gives it back to this when it is closed. */
let asker: Element | null = null;

/** Asks about the step on show, or else about the end of the run. */
export function askWhereFrom(subject: Subject, name?: string): void {
  const question = { name };
  const step = useTimeline.getState().step ?? Infinity;
  asker = document.activeElement;
  pause();
  showPane('Scope chain');
  useTimeline.setState({ provenance: question });
  askTimeline(
    'provenance',
    (timeline) => timeline.provenance(subject.kind === 'failure' ? subject : { ...subject, step }),
    (values) =>
      useTimeline.getState().provenance === question && useTimeline.setState({ provenance: { name, values } }),
  );
}

export function closeProvenance(): void {
  useTimeline.setState({ provenance: undefined });
  if (asker instanceof HTMLElement || asker instanceof SVGElement) asker.focus();
}
