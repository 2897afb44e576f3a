import type { ReactNode } from 'react';
import type { CallView } from '../../../interpreter';
import { withDirectionMarks } from '../../components/bidi';
import { Code } from '../../components/code';
import { numeral } from '../../stores/timeline/timeline-store';
import { edgeTo, type Box, type Figure } from './call-layout';
import type { ShownItem } from './shown-calls';

const length = (units: number): string => `calc(${units} * var(--call-unit))`;

export const elementId = ({ key }: ShownItem): string => `call-${key.replace(' ', '-')}`;

/** A result belongs to the caller's next step, but an exception leaves in the call's own last one. */
const hasEnded = ({ lastStep, outcome }: CallView, step: number): boolean =>
  lastStep !== undefined && step >= lastStep + (outcome?.kind === 'exception' ? 0 : 1);

function describeOutcome({ outcome, lastStep }: CallView): string {
  if (!outcome) return lastStep === undefined ? 'never finished' : 'was left by a return';
  if (outcome.kind === 'exception') return `was left by ${outcome.text}`;
  return outcome.text ? `returned ${outcome.text}` : 'finished';
}

function describe(item: ShownItem, step: number, isRunning: boolean): string {
  if (item.kind === 'gap') return `Show ${item.text} calls`;
  const { call } = item;
  const waiting = isRunning ? 'is running' : 'is waiting';
  const state = step === Infinity || hasEnded(call, step) ? describeOutcome(call) : waiting;
  const folded = item.isFolded ? `, with ${numeral(call.inside)} more inside` : '';
  return `${call.text}${call.receiver ? ` on ${call.receiver}` : ''} ${state}${folded}`;
}

interface CallFigureProps {
  readonly figure: Figure;
  /** Those of its boxes whose calls have begun. */
  readonly boxes: readonly Box[];
  /** Infinity away from the timeline. */
  readonly step: number;
  readonly running: number | undefined;
  readonly active: string | undefined;
  onChoose(item: ShownItem): void;
  onToggle(item: ShownItem): void;
}

export function CallFigure({ figure, boxes, step, running, active, onChoose, onToggle }: CallFigureProps): ReactNode {
  const { width, height } = figure;

  function draw({ item, labels, ...box }: Box): ReactNode {
    const call = item.kind === 'call' ? item.call : undefined;
    const isRunning = call !== undefined && call.id === running;
    const isOver = call !== undefined && hasEnded(call, step);
    const description = describe(item, step, isRunning);
    const isUnfolded = item.children.length > 0;
    return (
      <div
        key={item.key}
        id={elementId(item)}
        className="call-box"
        role="treeitem"
        aria-label={description}
        aria-level={item.level}
        aria-selected={item.key === active}
        aria-expanded={call && call.inside > 0 ? isUnfolded : undefined}
        aria-current={isRunning ? 'step' : undefined}
        data-form={box.form}
        data-state={!call ? 'gap' : isOver ? (call.outcome?.kind ?? 'left') : 'waiting'}
        title={withDirectionMarks(description)}
        style={{ left: length(box.x), top: length(box.y), width: length(box.width), height: length(box.height) }}
        onClick={({ target }) => ((target as Element).closest('.call-fold') ? onToggle(item) : onChoose(item))}
      >
        {labels.receiver && (
          <code className="call-receiver">
            <Code text={labels.receiver} />
          </code>
        )}
        <code className="call-text">
          <Code text={labels.call} />
        </code>
        {labels.outcome && isOver && (
          <code className="call-outcome">
            <Code text={labels.outcome} />
          </code>
        )}
        {labels.folded && <code className="call-fold">{labels.folded}</code>}
        {isUnfolded && <span className="call-fold call-fold-handle" title="Fold" />}
      </div>
    );
  }

  return (
    <div className="call-figure" role="none" style={{ width: length(width), height: length(height) }}>
      <svg aria-hidden viewBox={`0 0 ${width} ${height}`}>
        <path d={boxes.map(edgeTo).join('')} />
      </svg>
      {boxes.map(draw)}
    </div>
  );
}
